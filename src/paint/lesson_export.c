#include "lesson_export.h"

#include "drawing.h"
#include "io/scene_file.h"
#include "page_file.h"
#include "slides.h"

static bool write_page(const Lesson *lesson, const char *key, Progress *progress, GString *html,
                       GError **error) {
    AUTO(scene_clear) Scene scene = {0};
    progress_stage(progress, 1, SURVEY_POINTS + TRACE_POINTS);
    return preset_load("paper", &scene, error) && page_write(&scene, lesson, key, html, error);
}

bool export_lesson(const Lesson *lesson, const char *key, const char *path, Progress *progress,
                   GError **error) {
    g_autoptr(GString) bytes = g_string_new(NULL);
    for (int i = 0; i < lesson->count; i++) {
        progress_watch(progress, &lesson->steps[i].scene);
        progress_watch(progress, &lesson->steps[i].end);
    }
    if (format_of(path) == FORMAT_HTML ? write_page(lesson, key, progress, bytes, error)
                                       : slides_draw(lesson, progress, bytes, error))
        return progress_write(progress, path, bytes, error);
    g_prefix_error(error, "%s: ", path);
    return false;
}
