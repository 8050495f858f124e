/* Writes the web page: one HTML file that holds the whole program and needs no network. It fills
 * in the template web/page.html with the built script and style, the scene or the lesson, and a
 * still image to show until the script runs. The hashes of script and style are for the page's
 * content security policy. */

#include "core/base/decimal.h"
#include "core/draw/composition.h"
#include "core/draw/full_caption.h"
#include "drawing.h"
#include "io/assets.h"
#include "io/lesson_file.h"
#include "io/scene_file.h"

#include <string.h>

/* The outline of the word that the deformation bends, since a browser cannot give a glyph's
 * outline. It is a list of rings, each with x and y by turns. */
static void write_pattern_word(Text *json) {
    Canvas canvas = {0};
    outline_pattern_word(&canvas);
    for (const PathStep *step = canvas.path; step < canvas.path + arrlen(canvas.path); step++)
        if (step->verb != PATH_CLOSE)
            text_append(json, "%s%s,%s",
                        step == canvas.path       ? "[["
                        : step->verb == PATH_MOVE ? "],["
                                                  : ",",
                        decimal(round(step->at.x * 1e4) / 1e4).text,
                        decimal(round(step->at.y * 1e4) / 1e4).text);
    text_append(json, canvas.path ? "]]" : "[]");
    arrfree(canvas.path);
}

/* What the page opens on, as JSON, which web/module/entries.c reads. Every "<" is escaped, so no
 * text can end the element that holds it. */
static char *page_data(const Scene *scene, const Lesson *own, const char *start) {
    AUTO_TEXT json = {0};
    text_append(&json, "{\"start\":\"%s\",\"automatic\":%u,\"outline\":", start, scene->automatic);
    write_pattern_word(&json);
    text_append(&json, ",\"scene\":");
    scene_write_json(scene, NULL, &json);
    if (own) {
        text_append(&json, ",\"lesson\":");
        lesson_write_json(own, &json);
    }
    g_auto(GStrv) pieces = g_strsplit(json.chars, "<", -1);
    g_autofree char *safe = g_strjoinv("\\u003c", pieces);
    return g_strconcat(safe, "}", NULL);
}

static char *hash_of(const char *text) {
    guint8 digest[32];
    gsize size = sizeof digest;
    g_autoptr(GChecksum) sum = g_checksum_new(G_CHECKSUM_SHA256);
    g_checksum_update(sum, (const guchar *)text, -1);
    g_checksum_get_digest(sum, digest, &size);
    return g_base64_encode(digest, size);
}

/* Replaces each placeholder by its text. It takes one pass, so a placeholder within a user's
 * text stays as it is. */
static void fill_in(GString *html, const char *template, const char *const parts[][2],
                    size_t count) {
    for (const char *at = template; *at;) {
        size_t k = 0;
        while (k < count && !g_str_has_prefix(at, parts[k][0])) k++;
        if (k < count) g_string_append(html, parts[k][1]);
        else g_string_append_c(html, *at);
        at += k < count ? strlen(parts[k][0]) : 1;
    }
}

/* The page opens on the scene, or else starts the lesson. `key` is the name of a built-in
 * lesson, and null for the user's own. */
static bool fill_page(const Scene *scene, const Lesson *lesson, const char *key, GString *html,
                      GError **error) {
    const char *script = built_text("web/page.js");
    const char *style = built_text("web/page.css");
    if (!script)
        return refuse(error, "this build has no web page; install clang, lld, wasi-libc, "
                             "libclang-rt-dev-wasm32 and esbuild, and build again");
    AUTO(picture_clear) Picture picture = {0};
    g_autoptr(GString) png = g_string_new(NULL);
    picture_update(&picture, lesson ? &lesson->steps->scene : scene, (Box){0, 0, 1, 1}, false);
    if (!draw_png(&picture,
                  (ExportOptions){.width = STILL_FRAMING.width, .height = STILL_FRAMING.height},
                  png, error))
        return false;
    AUTO_TEXT caption = {0};
    caption_write(&picture, &caption);
    const char *name = lesson ? lesson->title.chars : *scene->title ? scene->title : scene->name;
    g_autofree char *title =
        g_markup_printf_escaped("%s%ssphbary", name ? name : "", name && *name ? " - " : "");
    g_autofree char *description = g_markup_escape_text(caption.chars, -1);
    g_autofree char *still = g_base64_encode((const guchar *)png->str, png->len);
    g_autofree char *data = page_data(scene, key ? NULL : lesson,
                                      key      ? key
                                      : lesson ? PAGES_OWN_LESSON
                                               : "");
    g_autofree char *script_hash = hash_of(script);
    g_autofree char *style_hash = hash_of(style);
    const char *const parts[][2] = {{"@TITLE@", title},
                                    {"@DESCRIPTION@", description},
                                    {"@STILL@", still},
                                    {"@DATA@", data},
                                    {"@SCRIPT_HASH@", script_hash},
                                    {"@STYLE_HASH@", style_hash},
                                    {"@SCRIPT@", script},
                                    {"@STYLE@", style}};
    fill_in(html, asset_text("src/web/page.html"), parts, COUNT_OF(parts));
    return true;
}

bool write_page(Export *export, GError **error) {
    compose_export(export, export->scene); /* for its warnings */
    return fill_page(export->scene, NULL, NULL, export->bytes, error);
}

/* Whoever leaves the lesson finds the paper's polygon. */
bool write_lesson_page(Export *export, GError **error) {
    AUTO(scene_clear) Scene scene = {0};
    progress_stage(export->options.progress, 1, SURVEY_POINTS + TRACE_POINTS);
    return preset_load("paper", &scene, error) &&
           fill_page(&scene, export->lesson, export->built_in_name, export->bytes, error);
}
