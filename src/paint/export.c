#include "export.h"

#include "core/controller/task.h"
#include "core/draw/composition.h"
#include "core/draw/full_caption.h"
#include "io/files.h"
#include "io/lines.h"
#include "unused_settings.h"

/* To add a format, write its ExportWriter, declare that at the foot of export.h, and add an
 * entry here. The command line, its messages and the Export dialog then follow. */
const ExportFormat EXPORT_FORMATS[] = {
    {"png", "PNG", write_png, .is_picture = true, .has_pixels = true, .embeds_scene = true},
    {"svg", "SVG", write_svg, .is_picture = true, .embeds_scene = true},
    {"pdf", "PDF", write_pdf, .lesson_label = "Slides", .write_lesson = write_slides,
     .is_picture = true, .embeds_scene = true, .has_pages = true},
    {"eps", "EPS", write_eps, .is_picture = true, .embeds_scene = true},
    {"gif", "GIF", .is_picture = true, .has_pixels = true, .video = &GIF_VIDEO},
    {"mp4", "MP4", .is_picture = true, .has_pixels = true, .video = &MP4_VIDEO},
    {"webm", "WebM", .is_picture = true, .has_pixels = true, .video = &WEBM_VIDEO},
    {"geojson", "Contour lines", write_contours, "The contour lines, as GeoJSON for a GIS.",
     .is_data = true, .lists_contours = true},
    {"html", "Web page", write_page,
     "One file that shows this scene in any browser, with its controls and the lessons.",
     .lesson_label = "Web page", .write_lesson = write_lesson_page, .fills_window = true},
    {"csv", "Section", write_plot_csv, "The values along the section, as a CSV table.",
     .is_data = true, .needs_section = true},
    {.extension = NULL}};

const ExportFormat *export_format_of(const char *path) {
    const ExportFormat *format = EXPORT_FORMATS;
    while (format->extension && !path_has_extension(path, format->extension)) format++;
    return format;
}

bool export_format_suits(const ExportFormat *format, const Scene *scene) {
    return !format->needs_section || scene_variant(scene)->series;
}

Word export_formats_listed(bool (*test)(const ExportFormat *format), ListStyle style) {
    const char *names[COUNT_OF(EXPORT_FORMATS)];
    int count = 0;
    for (int data = false; data <= true; data++)
        for (const ExportFormat *format = EXPORT_FORMATS; format->extension; format++)
            if (format->is_data == data && (test ? test(format) : !format->video))
                names[count++] = style == AS_LABELS ? format->label : format->extension;
    Word list = {""};
    for (int i = 0; i < count; i++) {
        const char *joint = style == AS_CHOICES ? "|" : i + 1 < count ? ", " : " or ";
        list = word("%s%s%s%s", list.text, i > 0 ? joint : "", style == AS_ENDINGS ? "." : "",
                    names[i]);
    }
    return list;
}

static bool holds_lesson(const ExportFormat *format) { return format->write_lesson; }

bool export_check_name(const char *path, bool for_lesson, GError **error) {
    const ExportFormat *format = export_format_of(path);
    if (for_lesson ? format->write_lesson != NULL : format->extension != NULL) return true;
    return refuse(error, "%s: %sthe name must end in %s", path,
                  for_lesson ? "a lesson becomes slides or a web page, so " : "",
                  export_formats_listed(for_lesson ? holds_lesson : NULL, AS_ENDINGS).text);
}

/* Hands on the picture's warnings; a film names the frames that have any. A real-size figure leaves
 * its caption to the document too. */
static void report_picture(const Export *export, const ExportFormat *format) {
    const Picture *picture = export->picture;
    for (const Note *note = picture->notes; note < picture->notes + picture->note_count; note++)
        if (note->kind != NOTE_PLAIN && !picture->steadiness)
            notice(export->notices, "warning: %s", note->text);
    if (!picture->at_real_size || !format->is_picture) return;
    if (picture_is_cramped(picture)) notice(export->notices, "warning: " CRAMPED_WARNING);
    if (export->options.caption && picture->caption.height == 0)
        caption_write(picture, export->options.caption);
}

static bool embeds(const Export *export, const ExportFormat *format) {
    return format->embeds_scene && !export->options.omits_scene;
}

bool export_bytes(Export *export, const ExportFormat *format, GError **error) {
    return format->write_scene(export, error) &&
           (!embeds(export, format) ||
            embed_scene(export->bytes, export->scene, framing_of(export->options), error));
}

void export_report(const Export *export, const ExportFormat *format) {
    unused_settings_report(export, format);
    report_picture(export, format);
    text_faults_report(export->options.text_faults, export->notices);
}

bool export_scene(const Scene *scene, const char *path, ExportOptions options, GPtrArray *notices,
                  GError **error) {
    if (!export_check_name(path, false, error)) return false;
    const ExportFormat *format = export_format_of(path);
    g_auto(TextFaults) text_faults = {0};
    options.text_faults = &text_faults;
    if (!format->write_scene) return refuse(error, "%s: a video needs a film", path);
    AUTO(picture_clear) Picture picture = {0};
    g_autoptr(GString) bytes = g_string_new(NULL);
    Export export = {scene, .options = options, .picture = &picture, .bytes = bytes,
                     .notices = notices};
    if (!export_bytes(&export, format, error)) return prefix_error(error, "%s: ", path);
    if (!progress_write(options.progress, path, bytes, error)) return false;
    if (embeds(&export, format) && bytes->len > LARGEST_FILE)
        notice(notices,
               "warning: at over %d MiB, this picture is too large to be opened as a scene",
               LARGEST_FILE >> 20);
    export_report(&export, format);
    return true;
}

bool export_lesson(const Lesson *lesson, const char *built_in_name, const char *path,
                   Progress *progress, GPtrArray *notices, GError **error) {
    if (!export_check_name(path, true, error)) return false;
    for (int i = 0; i < lesson->count; i++) {
        progress_watch(progress, &lesson->steps[i].scene);
        progress_watch(progress, &lesson->steps[i].end);
        progress_watch(progress, &lesson->steps[i].work);
    }
    AUTO_TEXT warning = {0};
    if (lesson_warning(lesson, &warning)) notice(notices, "warning: %s", warning.chars);
    AUTO(picture_clear) Picture picture = {0};
    g_autoptr(GString) bytes = g_string_new(NULL);
    g_auto(TextFaults) text_faults = {0};
    ExportOptions options = {.progress = progress, .text_faults = &text_faults};
    Export export = {NULL, lesson, built_in_name, options, &picture, bytes, notices};
    if (!export_format_of(path)->write_lesson(&export, error))
        return prefix_error(error, "%s: ", path);
    text_faults_report(&text_faults, notices);
    return progress_write(progress, path, bytes, error);
}
