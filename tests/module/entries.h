/* What the page's module exports, as web/script/core.ts lists it. The build also includes this in
 * the module's own files, so the compiler refuses any difference. */
#pragma once

#include "core/draw/picture.h"
#include "web/module/host.h"

void *web_allocate(size_t size);
void web_start(char *data);
void web_resize(int width, int height, double scale);
void web_point(double x, double y, bool shift, bool control, bool finger);
void web_press(int clicks);
void web_release(void);
void web_cancel_drag(void);
void web_zoom(double factor);
bool web_key(char *name, bool repeats);
const char *web_use(char *name, int line, int choice, char *typed, bool adjusts);
void web_scroll_table(int first_line);
void web_say(char *text, NoteKind kind, bool lasts);
double web_frame(void);
void web_forget_pixels(bool has_webgl);
const char *web_report(void);
const char *web_runs(char *text);
int web_revision(void);
const char *web_session(void);
bool web_resume(char *session);
bool web_open_link(char *text);
const char *web_link(void);
const char *web_link_obstacle(void);
bool web_link_holds_all(void);
bool web_in_lesson(void);
void web_leave_lesson(void);
void web_offer_lesson(char *key, char *json);
bool web_drag_turns(void);
const char *web_lesson_file(void);
const char *web_work_file(void);
const char *web_draw_still(void);
void web_open_text(char *text, char *name);
const char *web_scene_file(void);
const char *web_preview(int pixels);
const char *web_write_svg(void);
const char *web_draw_pixels(void);
void web_finish_png(char *png, size_t size);
const char *web_file_bytes(void);
size_t web_file_size(void);
