/* Making documents of presets, files and texts. */
#pragma once

#include "documents.h"

/* Notes where the first scene came from. */
void open_launched(Documents *documents, const ViewerOptions *options);
void open_draft(Documents *documents);
void open_preset(Documents *documents, const char *name);

/* A lesson starts, or is edited if one is being made, and anything else becomes a document. */
bool open_import(Documents *documents, Import *import, LoadOptions options, GError **error);
