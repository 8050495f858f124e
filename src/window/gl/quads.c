#include "quads.h"

#include "io/assets.h"

#include <cglm/cam.h>

void quads_init(Quads *quads) {
    *quads = (Quads){.programs = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL),
                     .corners = g_array_new(FALSE, FALSE, sizeof(vec2))};
    glGenVertexArrays(1, &quads->array);
    glBindVertexArray(quads->array);
    glGenBuffers(1, &quads->buffer);
    glBindBuffer(GL_ARRAY_BUFFER, quads->buffer);
    glVertexAttribPointer(0, 2, GL_FLOAT, GL_FALSE, 0, NULL);
    glEnableVertexAttribArray(0);
    glBlendFunc(GL_ONE, GL_ONE_MINUS_SRC_ALPHA);
    glDisable(GL_DITHER);
}

/* GL's own objects go with the context. */
void quads_clear(Quads *quads) {
    g_clear_pointer(&quads->programs, g_hash_table_unref);
    g_clear_pointer(&quads->corners, g_array_unref);
    g_clear_error(&quads->error);
}

void quads_begin_frame(Quads *quads, int width, int height, Colour ground) {
    quads->width = width;
    quads->height = height;
    glViewport(0, 0, width, height);
    glClearColor(ground.r, ground.g, ground.b, 1);
    glClear(GL_COLOR_BUFFER_BIT);
}

static void attach(Quads *quads, GLuint program, GLenum kind, const char *name,
                   const char *definitions) {
    g_autofree char *path = g_strconcat("shaders/", name, NULL);
    const char *parts[] = {"#version 330 core\n", definitions, asset_text(path)};
    GLuint shader = glCreateShader(kind);
    GLint compiled = 0;
    char log[1024] = "";
    glShaderSource(shader, G_N_ELEMENTS(parts), parts, NULL);
    glCompileShader(shader);
    glGetShaderiv(shader, GL_COMPILE_STATUS, &compiled);
    glGetShaderInfoLog(shader, sizeof log, NULL, log);
    if (!compiled && !quads->error)
        (void)refuse(&quads->error, "the graphics driver refused %s: %s", path, log);
    glAttachShader(program, shader);
    glDeleteShader(shader);
}

static GLuint build(Quads *quads, const char *shader, const char *definitions) {
    GLuint program = glCreateProgram();
    GLint linked = 0;
    char log[1024] = "";
    attach(quads, program, GL_VERTEX_SHADER, "quad.vert", "");
    attach(quads, program, GL_FRAGMENT_SHADER, shader, definitions);
    glLinkProgram(program);
    glGetProgramiv(program, GL_LINK_STATUS, &linked);
    glGetProgramInfoLog(program, sizeof log, NULL, log);
    if (!linked && !quads->error)
        (void)refuse(&quads->error, "the graphics driver could not link %s: %s", shader, log);
    return program;
}

void quads_use(Quads *quads, const char *shader, const char *definitions) {
    g_autofree char *key = g_strconcat(shader, definitions, NULL);
    quads->program = GPOINTER_TO_UINT(g_hash_table_lookup(quads->programs, key));
    if (!quads->program) {
        quads->program = build(quads, shader, definitions);
        g_hash_table_insert(quads->programs, g_steal_pointer(&key),
                            GUINT_TO_POINTER(quads->program));
    }
    mat4 to_clip;
    glm_ortho(0, (float)quads->width, (float)quads->height, 0, -1, 1, to_clip);
    glUseProgram(quads->program);
    glUniformMatrix4fv(quads_uniform(quads, "to_clip"), 1, GL_FALSE, (const float *)to_clip);
}

void quads_set_colours(const Quads *quads, const char *name, const Colour *colours, int count) {
    g_autofree float *channels = g_new(float, 4 * (size_t)count);
    float *next = channels;
    for (int i = 0; i < count; i++) {
        Colour shown = look_fill(quads->look, colours[i]);
        *next++ = shown.r;
        *next++ = shown.g;
        *next++ = shown.b;
        *next++ = shown.a;
    }
    glUniform4fv(quads_uniform(quads, name), count, channels);
}

void quads_add(Quads *quads, Box box) {
    float left = (float)box.x;
    float top = (float)box.y;
    float right = (float)(box.x + box.width);
    float bottom = (float)(box.y + box.height);
    const vec2 corners[] = {{left, top},    {right, top}, {left, bottom},
                            {left, bottom}, {right, top}, {right, bottom}};
    g_array_append_vals(quads->corners, corners, G_N_ELEMENTS(corners));
}

void quads_draw(Quads *quads, bool blended) {
    (blended ? glEnable : glDisable)(GL_BLEND);
    glBufferData(GL_ARRAY_BUFFER, (GLsizeiptr)(quads->corners->len * sizeof(vec2)),
                 quads->corners->data, GL_STREAM_DRAW);
    glDrawArrays(GL_TRIANGLES, 0, (GLsizei)quads->corners->len);
    g_array_set_size(quads->corners, 0);
}

GLuint texture_new(void) {
    GLuint texture = 0;
    glGenTextures(1, &texture);
    glBindTexture(GL_TEXTURE_2D, texture);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
    return texture;
}
