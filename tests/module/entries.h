/* What the page's module exports, as web/script/core.ts lists it. The build also includes this in
 * the module's own files, so the compiler refuses any difference. */
#pragma once

#include "core/draw/picture.h"
#include "web/module/host.h"

void *web_allocate(size_t size);
void web_start(char *data);
void web_resize(int width, int height, double scale);
void web_open_link(char *text);
void web_point(double x, double y, bool shift, bool control, bool finger);
void web_press(int clicks);
void web_release(void);
void web_cancel_drag(void);
void web_zoom(double factor);
bool web_key(char *name, bool repeats);
const char *web_use(char *name, int line, int choice, char *typed, bool adjusts);
void web_scroll_table(int first_line);
void web_say(char *text, NoteKind kind);
double web_frame(void);
void web_forget_pixels(void);
const char *web_report(void);
const char *web_link(void);
const char *web_scene_file(void);
void web_draw_export(void);
const char *web_runs(char *text, Face face, bool verbatim);
