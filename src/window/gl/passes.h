/* The two things that GL draws itself. Lenses here are in pixels. */
#pragma once

#include "core/draw/picture.h"
#include "core/field/field.h"
#include "quads.h"

typedef struct {
    Field field;
    GLuint texture;
    int texture_width, texture_height;
} FieldTexture;

void field_texture_upload(FieldTexture *layer);

void sphere_pass(Quads *quads, const Lens *lens, bool glass);

/* `layers` has one entry for each of the pane's. */
void field_pass(Quads *quads, const Pane *pane, const FieldTexture *layers, double scale);
