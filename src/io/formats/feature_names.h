/* What a feature is called, and how well that fits a query such as --feature brazil. Queries are
 * folded first, with name_folded. */
#pragma once

#include "features.h"

/* Adds a text property, in the form of Feature's `properties`. */
void properties_append(GString *properties, const char *key, const char *value);

/* Gives each feature without a name a title. It is the value of the one property that best tells
 * the features apart. */
void features_choose_titles(GArray *features);

/* The best first. A feature's number ranks between an alias and a title. */
typedef enum { MATCH_NAME, MATCH_ID, MATCH_ALIAS, MATCH_TITLE, MATCH_PROPERTY, MATCH_NONE } Match;

/* A property matches by its value, or as KEY=VALUE. */
Match feature_match(const Feature *feature, const char *query);

/* For suggestions: 0 if the name or id contains the query, and otherwise their edit distance
 * from it. */
int feature_distance(const Feature *feature, const char *query);
