/* The writers of PNG, SVG, PDF and EPS. Each makes its kind of Cairo surface, has drawing.c draw on
 * it, and then mends in the bytes what Cairo gives no control over. */
#include "drawing.h"
#include "io/pattern.h"
#include "quick_png.h"

#include <cairo-pdf.h>
#include <cairo-ps.h>
#include <cairo-svg.h>
#include <string.h>

static cairo_status_t append(void *bytes, const unsigned char *data, unsigned size) {
    g_string_append_len(bytes, (const char *)data, size);
    return CAIRO_STATUS_SUCCESS;
}

bool draw_png(Picture *picture, ExportOptions options, GString *bytes, GError **error) {
    cairo_surface_t *image = draw_image(picture, options, error);
    bool is_quick = image && is_film(&options.film) && !options.transparent;
    if (is_quick) quick_png_append(bytes, image);
    bool written =
        is_quick ||
        (image && check_drawn(cairo_surface_write_to_png_stream(image, append, bytes), error));
    cairo_surface_destroy(image);
    return written;
}

bool write_png(Export *export, GError **error) {
    const Scene *scene = export->scene;
    compose_export(export, scene);
    if (!draw_png(export->picture, export->options, export->bytes, error)) return false;
    int dpi = recorded_dpi(scene, framing_of(export->options));
    if (dpi) png_set_dpi(export->bytes, dpi);
    return true;
}

/* Takes over a surface that writes to a stream. Its bytes are complete once it is finished. */
static bool draw_and_finish(Export *export, cairo_surface_t *surface, Viewport viewport,
                            GError **error) {
    bool drawn = draw_picture(export->picture, surface, viewport, export->options, error);
    cairo_surface_finish(surface);
    drawn = drawn && check_drawn(cairo_surface_status(surface), error);
    cairo_surface_destroy(surface);
    return drawn;
}

/* Cairo writes the points of a path with six decimals, but computes them to 1/256 of a unit.
 * Three decimals lose nothing, and make the file smaller. */
static void shorten_paths(GString *svg) {
    char *to = svg->str;
    bool in_path = false;
    int decimals = -1;
    for (const char *from = svg->str; *from; from++) {
        if (*from == '"') in_path = to - svg->str > 3 && strncmp(to - 3, " d=", 3) == 0;
        decimals = *from == '.' ? 0 : decimals >= 0 && g_ascii_isdigit(*from) ? decimals + 1 : -1;
        if (!in_path || decimals <= 3) *to++ = *from;
    }
    g_string_truncate(svg, to - svg->str);
}

static gboolean append_number(const GMatchInfo *match, GString *result, void *numbers) {
    g_autofree char *old = g_match_info_fetch(match, 0);
    if (!g_hash_table_contains(numbers, old))
        g_hash_table_insert(numbers, g_strdup(old),
                            g_strdup_printf("%u", g_hash_table_size(numbers) + 1));
    g_string_append(result, g_hash_table_lookup(numbers, old));
    return FALSE;
}

/* Cairo numbers an SVG's surfaces by all that the process has made, so the bytes would depend on
 * what was drawn before. This numbers them from 1. Lettering is drawn as paths, so no text of the
 * user's can match the pattern. */
static void renumber_surfaces(GString *svg) {
    const GRegex *id = pattern_compiled("(?:id=\"|#)(?:surface|source-)\\K\\d+", G_REGEX_RAW);
    g_autoptr(GHashTable) numbers = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
    g_autofree char *renumbered =
        g_regex_replace_eval(id, svg->str, (gssize)svg->len, 0, 0, append_number, numbers, NULL);
    if (renumbered) g_string_assign(svg, renumbered);
}

bool write_svg(Export *export, GError **error) {
    compose_export(export, export->scene);
    Viewport viewport = fit_picture(export->picture, false, export->options);
    cairo_surface_t *surface = cairo_svg_surface_create_for_stream(
        append, export->bytes, viewport.size.x, viewport.size.y);
    cairo_svg_surface_set_document_unit(surface, export->picture->at_real_size ? CAIRO_SVG_UNIT_PT
                                                                               : CAIRO_SVG_UNIT_PX);
    if (!draw_and_finish(export, surface, viewport, error)) return false;
    shorten_paths(export->bytes);
    renumber_surfaces(export->bytes);
    return true;
}

/* Version 1.5 is what pdfLaTeX takes. With a date of creation, no two files would be alike. */
cairo_surface_t *pdf_surface_new(Point size, GString *bytes) {
    cairo_surface_t *surface = cairo_pdf_surface_create_for_stream(append, bytes, size.x, size.y);
    cairo_pdf_surface_restrict_to_version(surface, CAIRO_PDF_VERSION_1_5);
    cairo_pdf_surface_set_metadata(surface, CAIRO_PDF_METADATA_CREATOR, "sphbary");
    cairo_pdf_surface_set_metadata(surface, CAIRO_PDF_METADATA_CREATE_DATE, "");
    return surface;
}

bool write_pdf(Export *export, GError **error) {
    compose_export(export, export->scene);
    Viewport viewport = fit_picture(export->picture, false, export->options);
    return draw_and_finish(export, pdf_surface_new(viewport.size, export->bytes), viewport, error);
}

/* Cairo writes the date, and a box around the ink in whole points. */
static void mend_eps_header(GString *eps, Point size) {
    const GRegex *lines = pattern_compiled("^%%(CreationDate|BoundingBox|PageBoundingBox):.*\\n",
                                           G_REGEX_RAW | G_REGEX_MULTILINE);
    g_autofree char *rest =
        g_regex_replace_literal(lines, eps->str, (gssize)eps->len, 0, "", 0, NULL);
    if (!rest) return;
    g_string_assign(eps, rest);
    /* The picture hangs from the top of a page of whole points. */
    g_autofree char *boxes = g_strdup_printf(
        "%%%%BoundingBox: 0 0 %.0f %.0f\n%%%%HiResBoundingBox: 0 %s %s %.0f\n", ceil(size.x),
        ceil(size.y), fixed(ceil(size.y) - size.y, 3).text, fixed(size.x, 3).text, ceil(size.y));
    g_string_insert(eps, (gssize)strcspn(eps->str, "\n") + 1, boxes);
}

bool write_eps(Export *export, GError **error) {
    compose_export(export, export->scene);
    Viewport viewport = fit_picture(export->picture, false, export->options);
    cairo_surface_t *surface = cairo_ps_surface_create_for_stream(
        append, export->bytes, ceil(viewport.size.x), ceil(viewport.size.y));
    cairo_ps_surface_set_eps(surface, true);
    if (!draw_and_finish(export, surface, viewport, error)) return false;
    mend_eps_header(export->bytes, viewport.size);
    return true;
}
