/* Families as options, scenes and text fields spell them. Each function leaves the family as it is
 * if it fails, and then adds the reason to a text. */
#pragma once

#include "family.h"

/* "nc", "cc" or "cf". Null past the last. */
const char *method_key(int method);

/* "mv", "wc" and so on, up to "p=" and "c=", which a parameter follows. Null past the last. */
const char *weights_choice(int index);

/* "mv", "p=0.5" or "c=t*sin(t)". The method stays, even if it has no such weights. */
bool weights_read(const char *text, Family *family, Text *reason);

/* "cc-dh", "nc-p=3" or "c=t". A method or weights alone take the rest from the family. */
bool family_read(const char *text, Family *family, Text *reason);

/* Just the formula after "c=". */
bool function_read(const char *text, Family *family, Text *reason);

/* False if the method has no such weights. */
bool family_check(Family family, Text *reason);

/* Adds the reason why a formula c takes no method. Returns false, for the caller to pass on. */
bool function_has_no_method(Text *reason);

/* Keys between commas, or "all" for the paper's six. Returns how many; 0 for failure. */
int families_read(const char *text, Family *families, int most, Text *reason);
