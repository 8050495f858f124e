/* What a feature is called, and how well that fits a wish. */
#pragma once

#include "features.h"

/* Adds a text property, in the form of Feature's `properties`. */
void properties_append(GString *properties, const char *key, const char *value);

/* Gives each feature the title from the property that best tells them apart. */
void features_choose_titles(GArray *features);

/* From the surest. A feature's number comes between an alias and a title. */
typedef enum { MATCH_NAME, MATCH_ID, MATCH_ALIAS, MATCH_TITLE, MATCH_PROPERTY, MATCH_NONE } Match;

/* The wish is folded. A property matches by its value, or as KEY=VALUE. */
Match feature_match(const Feature *feature, const char *query);

/* 0 if a name contains the folded wish, and more for ever less of a likeness. */
int feature_distance(const Feature *feature, const char *query);
