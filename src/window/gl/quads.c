#include "quads.h"

#include "io/assets.h"

/* OpenGL's own objects are freed with the context. */
void quads_clear(Quads *quads) {
    g_clear_pointer(&quads->programs, g_hash_table_unref);
    arrfree(quads->gpu.corners);
    g_clear_error(&quads->error);
}

void quads_begin_frame(Quads *quads, Colour ground) {
    glViewport(0, 0, quads->gpu.width, quads->gpu.height);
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

static void use(Gpu *gpu, const char *shader, const char *definitions) {
    Quads *quads = (Quads *)gpu;
    g_autofree char *key = g_strconcat(shader, definitions, NULL);
    quads->program = GPOINTER_TO_UINT(g_hash_table_lookup(quads->programs, key));
    if (!quads->program) {
        quads->program = build(quads, shader, definitions);
        g_hash_table_insert(quads->programs, g_steal_pointer(&key),
                            GUINT_TO_POINTER(quads->program));
    }
    glUseProgram(quads->program);
}

static void set(Gpu *gpu, const char *name, const float *values, int width, int count) {
    GLint place = glGetUniformLocation(((Quads *)gpu)->program, name);
    if (width == 16) glUniformMatrix4fv(place, count, GL_FALSE, values);
    else
        (width == 1   ? glUniform1fv
         : width == 2 ? glUniform2fv
         : width == 3 ? glUniform3fv
                      : glUniform4fv)(place, count, values);
}

static void upload(Gpu *gpu, int index, const Field *field, int room_width, int room_height) {
    Texture *texture = &((Quads *)gpu)->fields[index];
    if (!texture->name) texture->name = texture_new();
    glBindTexture(GL_TEXTURE_2D, texture->name);
    if (field->width > texture->width || field->height > texture->height) {
        *texture = (Texture){texture->name, room_width, room_height};
        glTexImage2D(GL_TEXTURE_2D, 0, GL_R32F, room_width, room_height, 0, GL_RED, GL_FLOAT, NULL);
    }
    glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, field->width, field->height, GL_RED, GL_FLOAT,
                    field->values);
}

static void bind_field(Gpu *gpu, const char *sampler, int unit, int texture) {
    Quads *quads = (Quads *)gpu;
    glActiveTexture(GL_TEXTURE0 + unit);
    glBindTexture(GL_TEXTURE_2D, quads->fields[texture].name);
    glUniform1i(glGetUniformLocation(quads->program, sampler), unit);
}

static void draw(MAYBE_UNUSED Gpu *gpu, const float *corners, int count, bool blended) {
    (blended ? glEnable : glDisable)(GL_BLEND);
    glBufferData(GL_ARRAY_BUFFER, (GLsizeiptr)(sizeof(float[2]) * count), corners, GL_STREAM_DRAW);
    glDrawArrays(GL_TRIANGLES, 0, count);
}

void quads_init(Quads *quads) {
    static const GpuCalls CALLS = {use, set, upload, bind_field, draw};
    *quads = (Quads){{.calls = &CALLS},
                     .programs = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL)};
    glGenVertexArrays(1, &quads->array);
    glBindVertexArray(quads->array);
    glGenBuffers(1, &quads->buffer);
    glBindBuffer(GL_ARRAY_BUFFER, quads->buffer);
    glVertexAttribPointer(0, 2, GL_FLOAT, GL_FALSE, 0, NULL);
    glEnableVertexAttribArray(0);
    glBlendFunc(GL_ONE, GL_ONE_MINUS_SRC_ALPHA);
    glDisable(GL_DITHER);
}

GLuint texture_new(void) {
    GLuint texture = 0;
    glGenTextures(1, &texture);
    glBindTexture(GL_TEXTURE_2D, texture);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
    return texture;
}
