#pragma once

#include "scene.h"

#define SCENE_FORMAT "sphbary-scene"

/* Adds to a text the scene's file, which reads back exactly. */
void scene_write_json(const Scene *scene, Text *json);
