/* A scene as JSON, which is its file. What is written reads back exactly.
 *
 * `shared` is a growing array of the polygons that a file lists once for all its scenes, or null. A
 * polygon that is among them is written as its number. */
#pragma once

#include "core/base/json.h"
#include "settings.h"

/* The value of "format" in a scene's file. */
#define SCENE_FORMAT "sphbary-scene"
enum { SCENE_VERSION = 3 };

/* Adds it to a text. */
void scene_write_json(const Scene *scene, Shape *const *shared, Text *json);

/* Whether they have the same file. A scene that was read back does, though its polygon is a copy.
 */
bool scene_reads_as(const Scene *a, const Scene *b);

/* The parts of that: a polygon's number from 1, or else 0; a member such as "vertices"; and the
 * list of vertices itself. */
int shared_shape_number(Shape *const *shared, const Shape *shape);
void shape_write_member(const char *key, const Shape *shape, Shape *const *shared, Text *json);
void shape_write_json(const Shape *shape, bool with_names, Text *json);

/* Adds the member "polygons", with a comma before it, for those from `first` on; if there are any.
 */
void shared_shapes_write(Shape *const *shared, int first, Text *json);

/* scene_json_reading.c. On failure these leave the scene as it is. */

/* A whole file, with its format and version. */
bool scene_read_file(const Json *root, Scene *scene, Text *reason);

/* The members of a scene, over the defaults. */
bool scene_read_json(const Json *object, Shape *const *shared, Scene *scene, JsonFault *fault);

/* Only those members that are settings, over the scene's own. It may change them in part. */
bool settings_read_json(const Json *object, Scene *scene, JsonFault *fault);

/* The member with that key: a list of vertices, or a shared polygon's number. Null on failure. */
Shape *shape_read_member(const Json *object, const char *key, Shape *const *shared,
                         JsonFault *fault);

/* Adds those of the member "polygons" to `shared`. Release them even on failure. */
bool shared_shapes_read(const Json *object, Shape ***shared, JsonFault *fault);
void shared_shapes_release(Shape ***shared);

/* The built-in polygons, in the panel's order. Null past the last. */
const char *preset_name(int index);
bool preset_read(const char *name, Scene *scene, Text *reason);
