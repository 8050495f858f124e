#include "typesetter.h"

#define SERIF "STIXGeneral, STIX Two Text, Times New Roman, DejaVu Serif, serif"
#define SANS "Inter, Helvetica Neue, Segoe UI, DejaVu Sans, sans-serif"

enum { REMEMBERED = 1000 };

struct Typesetter {
    PangoContext *context;
    double scale;
    bool raster;
    TextFaults *faults;
    GHashTable *recent, *older; /* the cache of layouts; see layout_for */
};

static GHashTable *generation_new(void) {
    return g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_object_unref);
}

Typesetter *typesetter_new(double scale) {
    Typesetter *type = g_new0(Typesetter, 1);
    type->raster = scale > 0;
    type->scale = type->raster ? scale : 1;
    type->context = pango_font_map_create_context(pango_cairo_font_map_get_default());
    cairo_font_options_t *options = cairo_font_options_create();
    cairo_font_options_set_antialias(options, CAIRO_ANTIALIAS_GRAY);
    cairo_font_options_set_hint_style(options, type->raster ? CAIRO_HINT_STYLE_SLIGHT
                                                            : CAIRO_HINT_STYLE_NONE);
    cairo_font_options_set_hint_metrics(options, type->raster ? CAIRO_HINT_METRICS_ON
                                                              : CAIRO_HINT_METRICS_OFF);
    pango_cairo_context_set_font_options(type->context, options);
    cairo_font_options_destroy(options);
    pango_context_set_round_glyph_positions(type->context, type->raster);
    pango_context_set_language(type->context, pango_language_from_string("en"));
    type->recent = generation_new();
    type->older = generation_new();
    return type;
}

void typesetter_free(Typesetter *type) {
    if (!type) return;
    g_hash_table_unref(type->recent);
    g_hash_table_unref(type->older);
    g_object_unref(type->context);
    g_free(type);
}

void typesetter_watch(Typesetter *type, TextFaults *faults) { type->faults = faults; }

static void mark(PangoAttrList *attributes, PangoAttribute *attribute, size_t from, size_t to) {
    attribute->start_index = (guint)from;
    attribute->end_index = (guint)to;
    pango_attr_list_change(attributes, attribute);
}

static void set_glyphs(PangoLayout *layout, PangoAttrList *attributes, const Glyph *glyphs,
                       double size) {
    g_autoptr(GString) shown = g_string_new(NULL);
    for (size_t i = 0; i < arrlenu(glyphs); i++) {
        Glyph glyph = glyphs[i];
        size_t from = shown->len;
        g_string_append_unichar(shown, glyph.character);
        if (glyph.italic)
            mark(attributes, pango_attr_style_new(PANGO_STYLE_ITALIC), from, shown->len);
        if (glyph.drop != 0)
            mark(attributes, pango_attr_rise_new((int)(-glyph.drop * size * PANGO_SCALE)), from,
                 shown->len);
        if (!glyph.symbolic) continue;
        mark(attributes, pango_attr_scale_new(glyph.scale), from, shown->len);
        mark(attributes, pango_attr_family_new(SERIF), from, shown->len);
        mark(attributes,
             pango_attr_weight_new(glyph.bold ? PANGO_WEIGHT_BOLD : PANGO_WEIGHT_NORMAL), from,
             shown->len);
    }
    pango_layout_set_text(layout, shown->str, -1);
}

static PangoLayout *lay_out(const Typesetter *type, TextStyle style, const char *text) {
    double size = style.size * type->scale;
    PangoLayout *layout = pango_layout_new(type->context);
    PangoFontDescription *font = pango_font_description_new();
    pango_font_description_set_family_static(font, style.face == FACE_SERIF ? SERIF : SANS);
    pango_font_description_set_weight(font, style.face == FACE_STRONG ? PANGO_WEIGHT_SEMIBOLD
                                                                      : PANGO_WEIGHT_NORMAL);
    pango_font_description_set_absolute_size(font, size * PANGO_SCALE);
    pango_layout_set_font_description(layout, font);
    pango_font_description_free(font);

    PangoAttrList *attributes = pango_attr_list_new();
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    AUTO_ARRAY Glyph *glyphs = text_glyphs(style, valid);
    set_glyphs(layout, attributes, glyphs, size);
    pango_attr_list_insert(attributes, pango_attr_insert_hyphens_new(FALSE));
    pango_layout_set_attributes(layout, attributes);
    pango_attr_list_unref(attributes);

    pango_layout_set_auto_dir(layout, FALSE);
    if (style.width > 0)
        pango_layout_set_width(layout, (int)(style.width * type->scale * PANGO_SCALE));
    if (style.wraps) pango_layout_set_wrap(layout, PANGO_WRAP_WORD_CHAR);
    else pango_layout_set_ellipsize(layout, PANGO_ELLIPSIZE_END);
    return layout;
}

/* The cache has two generations. A layout that is used goes into the recent one. When that is
 * full it becomes the older one, and what was there is dropped. */
static PangoLayout *layout_for(Typesetter *type, TextStyle style, const char *text) {
    g_autofree char *key = g_strdup_printf("%d %d %d %s",
                                           (int)style.face * 8 + style.is_authors * 4 +
                                               style.wraps * 2 + style.verbatim,
                                           (int)(style.size * 16), (int)style.width, text);
    void *layout = g_hash_table_lookup(type->recent, key);
    if (layout) return layout;
    layout = g_hash_table_lookup(type->older, key);
    layout = layout ? g_object_ref(layout) : lay_out(type, style, text);
    if (g_hash_table_size(type->recent) >= REMEMBERED) {
        g_hash_table_unref(type->older);
        type->older = type->recent;
        type->recent = generation_new();
    }
    g_hash_table_insert(type->recent, g_steal_pointer(&key), layout);
    return layout;
}

static double line_width(PangoLayoutLine *line) {
    PangoRectangle extent;
    pango_layout_line_get_extents(line, NULL, &extent);
    return (double)extent.width / PANGO_SCALE;
}

Point typesetter_measure(Typesetter *type, TextStyle style, const char *text) {
    Point size = {0, 0};
    for (GSList *line = pango_layout_get_lines_readonly(layout_for(type, style, text)); line;
         line = line->next)
        size = (Point){fmax(size.x, line_width(line->data) / type->scale),
                       size.y + style.size * LINE_HEIGHT};
    return size;
}

static void draw_line(const Typesetter *type, cairo_t *cr, TextStyle style, PangoLayoutLine *line,
                      Point origin) {
    if (type->raster) origin = (Point){round(origin.x), round(origin.y)};
    if (style.halo) {
        cairo_move_to(cr, origin.x, origin.y);
        pango_cairo_layout_line_path(cr, line);
        set_colour(cr, style.halo_colour);
        cairo_set_line_width(cr, HALO_WIDTH * type->scale);
        cairo_set_line_join(cr, CAIRO_LINE_JOIN_ROUND);
        cairo_set_dash(cr, NULL, 0, 0);
        cairo_stroke(cr);
    }
    cairo_move_to(cr, origin.x, origin.y);
    set_colour(cr, style.colour);
    pango_cairo_show_layout_line(cr, line);
    cairo_new_path(cr);
}

/* Whether the line's ink reaches past the clip, or past the surface. The two are compared on the
 * device, where the clip is upright even if the text is not. */
static bool is_clipped(const Typesetter *type, cairo_t *cr, PangoLayoutLine *line, Point origin) {
    PangoRectangle ink;
    pango_layout_line_get_extents(line, &ink, NULL);
    if (ink.width == 0) return false;
    /* The extents are rounded outwards, so a sliver of them may be lost unseen. */
    Box box = box_grown((Box){origin.x + pango_units_to_double(ink.x),
                              origin.y + pango_units_to_double(ink.y),
                              pango_units_to_double(ink.width), pango_units_to_double(ink.height)},
                        -fmax(1, type->scale));
    Point low;
    Point high;
    cairo_save(cr);
    cairo_identity_matrix(cr);
    cairo_clip_extents(cr, &low.x, &low.y, &high.x, &high.y);
    cairo_restore(cr);
    for (int k = 0; k < 4; k++) {
        Point corner = {box.x + (k % 2 ? box.width : 0), box.y + (k < 2 ? 0 : box.height)};
        cairo_user_to_device(cr, &corner.x, &corner.y);
        if (corner.x < low.x || corner.x > high.x || corner.y < low.y || corner.y > high.y)
            return true;
    }
    return false;
}

/* Line by line, since subscripts would make Pango's own leading uneven. */
void typesetter_draw(Typesetter *type, cairo_t *cr, TextStyle style, const char *text, Point anchor,
                     double align) {
    double scale = type->scale;
    double baseline = anchor.y + text_baseline(style, 0);
    PangoLayout *layout = layout_for(type, style, text);
    bool is_cut = false;
    cairo_save(cr);
    cairo_scale(cr, 1 / scale, 1 / scale);
    for (GSList *line = pango_layout_get_lines_readonly(layout); line; line = line->next) {
        Point origin = {anchor.x * scale - align * line_width(line->data), baseline * scale};
        draw_line(type, cr, style, line->data, origin);
        is_cut |= type->faults && is_clipped(type, cr, line->data, origin);
        baseline += style.size * LINE_HEIGHT;
    }
    cairo_restore(cr);
    if (!type->faults) return;
    if (is_cut || pango_layout_is_ellipsized(layout))
        text_faults_add(type->faults, TEXT_IS_CUT, text);
    if (pango_layout_get_unknown_glyphs_count(layout) > 0)
        text_faults_add(type->faults, TEXT_HAS_BOXES, text);
}

static void add_flat_path(Canvas *canvas, cairo_t *cr) {
    cairo_path_t *path = cairo_copy_path_flat(cr);
    for (int i = 0; i < path->num_data; i += path->data[i].header.length) {
        const cairo_path_data_t *step = &path->data[i];
        if (step->header.type == CAIRO_PATH_CLOSE_PATH) path_close(canvas);
        else
            (step->header.type == CAIRO_PATH_MOVE_TO ? path_move : path_line)(
                canvas, (Point){step[1].point.x, step[1].point.y});
    }
    cairo_path_destroy(path);
}

double outline_pattern_word(Canvas *canvas) {
    enum { SIZE = 200 };
    Typesetter *type = typesetter_new(0);
    cairo_surface_t *surface = cairo_image_surface_create(CAIRO_FORMAT_A8, 1, 1);
    cairo_t *cr = cairo_create(surface);
    pango_cairo_layout_path(
        cr, layout_for(type, (TextStyle){FACE_STRONG, SIZE, .verbatim = true}, PATTERN_WORD));
    double left;
    double top;
    double right;
    double bottom;
    cairo_path_extents(cr, &left, &top, &right, &bottom);
    double height = fmax(1, bottom - top);
    cairo_translate(cr, (left + right) / 2, (top + bottom) / 2);
    cairo_scale(cr, height, height);
    add_flat_path(canvas, cr);
    cairo_destroy(cr);
    cairo_surface_destroy(surface);
    typesetter_free(type);
    return (right - left) / height;
}
