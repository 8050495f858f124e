/* The claims and the help. */
#pragma once

#include "form.h"

/* `open` is REQUEST_CLAIMS, REQUEST_HELP or REQUEST_NONE, which it becomes when the dialog closes.
 */
void dialog_show(Form *form, Request *open);
