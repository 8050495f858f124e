/* A scene as the fragment of a web address, such as view=gradient&vertices=0,0;9,0;0,9. The keys
 * are the settings' names, and also name, vertices, values, vertex-names and cage.
 *
 * To read one, split it into pairs, take any keys that are the caller's own, and pass the rest to
 * link_read_scene. */
#pragma once

#include "scene.h"

typedef struct {
    const char *key, *value; /* the key is null once it has been taken */
} LinkPair;

typedef struct {
    Text decoded;
    LinkPair *pairs; /* a growing array */
} Link;

/* Adds a pair to a text. */
void link_append(Text *link, const char *key, const char *value);

/* Adds a list of places, spelt as "vertices" is. */
void link_append_places(Text *link, const char *key, const Vertex *vertices, size_t count);

/* Reads such a list into a growing array. `key` is for the reason. */
bool link_read_places(const char *key, const char *text, size_t most, Vertex **vertices,
                      Text *reason);

/* A link that we write lies between these two words, which have no values. Then one that has the
 * first and not the second has been cut short, and yet its keys can be edited by hand. A link needs
 * neither. */
#define LINK_OPENING "begin"
#define LINK_CLOSING "end"

/* Adds the camera, what is not the default, and the polygon unless it is that of `usual`, which may
 * be null. */
void link_append_scene(Text *link, const Scene *scene, const Scene *usual);

/* The text may come from anyone. If this or link_read_scene refuses it, they add why to
 * `reason`. */
bool link_split(const char *text, Link *link, Text *reason);
void link_clear(Link *link);

/* Returns the key's value, and marks the key as used. Null if there is no such key. */
const char *link_take(Link *link, const char *key);
bool link_has_more(const Link *link);

typedef struct {
    const Scene *usual; /* for its polygon, where the link has none; or null */
    size_t most_vertices;
} LinkReader;

/* Reads all keys that are left, over the defaults. */
bool link_read_scene(Link *link, LinkReader reader, Scene *scene, Text *reason);
