#include "core/draw/text.h"

#include <string.h>

#define SERIF "STIXGeneral, STIX Two Text, Times New Roman, DejaVu Serif, serif"
#define SANS "Inter, Helvetica Neue, Segoe UI, DejaVu Sans, sans-serif"
#define LINE_HEIGHT 1.36
#define CAPITAL_HEIGHT 0.7

enum { REMEMBERED = 1000 };

struct Typesetter {
    PangoContext *context;
    double scale;
    bool raster;
    GHashTable *recent, *older; /* what is not used for two generations is forgotten */
};

static const cairo_user_data_key_t IN_GREY;

void draw_in_grey(cairo_t *cr) { cairo_set_user_data(cr, &IN_GREY, cr, NULL); }

Colour colour_on(cairo_t *cr, Colour colour) {
    return cairo_get_user_data(cr, &IN_GREY) ? greyed(colour) : colour;
}

void set_colour(cairo_t *cr, Colour colour) {
    colour = colour_on(cr, colour);
    cairo_set_source_rgba(cr, colour.r, colour.g, colour.b, colour.a);
}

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

/* The ordinary character that a subscript one stands for, or 0. */
static gunichar lowered(gunichar c) {
    if (c >= 0x2080 && c <= 0x2089) return '0' + (c - 0x2080);
    return c == 0x1D62   ? 'i'
           : c == 0x2C7C ? 'j'
           : c == 0x2099 ? 'n'
           : c == 0x208A ? '+'
           : c == 0x208B ? 0x2212
                         : 0;
}

static bool is_latin(gunichar c) { return c < 0x80 && g_ascii_isalnum(c); }

static bool is_symbol(gunichar before, gunichar c, gunichar after) {
    if (c >= 0x3B1 && c <= 0x3C9) return true;
    if (!is_latin(c) || g_ascii_isdigit(c) || is_latin(before) || is_latin(after) || before == '+')
        return false;
    return lowered(after) || after == 0x2032 || strchr("xPQO", (int)c);
}

static void mark(PangoAttrList *attributes, PangoAttribute *attribute, size_t from, size_t to) {
    attribute->start_index = (guint)from;
    attribute->end_index = (guint)to;
    pango_attr_list_change(attributes, attribute);
}

static void set_symbols(PangoLayout *layout, PangoAttrList *attributes, const char *text,
                        double size, bool serif) {
    GString *shown = g_string_new(NULL);
    gunichar before = ' ';
    for (const char *at = text; *at; at = g_utf8_next_char(at)) {
        gunichar c = g_utf8_get_char(at);
        gunichar low = lowered(c);
        size_t from = shown->len;
        g_string_append_unichar(shown, low ? low : c);
        bool italic = low ? low == 'i' || low == 'j' || low == 'n'
                          : is_symbol(before, c, g_utf8_get_char(g_utf8_next_char(at)));
        if (italic) mark(attributes, pango_attr_style_new(PANGO_STYLE_ITALIC), from, shown->len);
        if (low)
            mark(attributes, pango_attr_rise_new((int)(-0.2 * size * PANGO_SCALE)), from,
                 shown->len);
        if (low || italic || c == 0x3A3) {
            /* The serif face is the smaller of the two. */
            mark(attributes, pango_attr_scale_new((serif ? 1 : 1.17) * (low ? 0.72 : 1)), from,
                 shown->len);
            mark(attributes, pango_attr_family_new(SERIF), from, shown->len);
            mark(attributes, pango_attr_weight_new(PANGO_WEIGHT_NORMAL), from, shown->len);
        }
        before = c;
    }
    pango_layout_set_text(layout, shown->str, -1);
    g_string_free(shown, TRUE);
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
    if (style.verbatim) pango_layout_set_text(layout, valid, -1);
    else set_symbols(layout, attributes, valid, size, style.face == FACE_SERIF);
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

static PangoLayout *layout_for(Typesetter *type, TextStyle style, const char *text) {
    g_autofree char *key =
        g_strdup_printf("%d %d %d %s", (int)style.face * 4 + style.wraps * 2 + style.verbatim,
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

Point text_size(Typesetter *type, TextStyle style, const char *text) {
    Point size = {0, 0};
    for (GSList *line = pango_layout_get_lines_readonly(layout_for(type, style, text)); line;
         line = line->next)
        size = (Point){fmax(size.x, line_width(line->data) / type->scale),
                       size.y + style.size * LINE_HEIGHT};
    return size;
}

static void draw_line(Canvas canvas, TextStyle style, PangoLayoutLine *line, Point origin) {
    cairo_t *cr = canvas.cr;
    if (canvas.type->raster) origin = (Point){round(origin.x), round(origin.y)};
    if (style.halo) {
        cairo_move_to(cr, origin.x, origin.y);
        pango_cairo_layout_line_path(cr, line);
        set_colour(cr, faded(PAPER, 0.85F));
        cairo_set_line_width(cr, 3.4 * canvas.type->scale);
        cairo_set_line_join(cr, CAIRO_LINE_JOIN_ROUND);
        cairo_stroke(cr);
    }
    cairo_move_to(cr, origin.x, origin.y);
    set_colour(cr, style.colour);
    pango_cairo_show_layout_line(cr, line);
    cairo_new_path(cr);
}

/* Line by line, since subscripts would make Pango's own leading uneven. */
void text_draw(Canvas canvas, TextStyle style, const char *text, Point anchor, double align) {
    double scale = canvas.type->scale;
    double baseline =
        anchor.y + style.size * (CAPITAL_HEIGHT + (style.wraps ? LINE_HEIGHT : 0)) / 2;
    cairo_save(canvas.cr);
    cairo_scale(canvas.cr, 1 / scale, 1 / scale);
    for (GSList *line = pango_layout_get_lines_readonly(layout_for(canvas.type, style, text)); line;
         line = line->next) {
        draw_line(canvas, style, line->data,
                  (Point){anchor.x * scale - align * line_width(line->data), baseline * scale});
        baseline += style.size * LINE_HEIGHT;
    }
    cairo_restore(canvas.cr);
}

cairo_path_t *text_outline(const char *text, double *width) {
    enum { SIZE = 200 };
    Typesetter *type = typesetter_new(0);
    cairo_surface_t *surface = cairo_image_surface_create(CAIRO_FORMAT_A8, 1, 1);
    cairo_t *cr = cairo_create(surface);
    pango_cairo_layout_path(
        cr, layout_for(type, (TextStyle){FACE_STRONG, SIZE, .verbatim = true}, text));
    double left;
    double top;
    double right;
    double bottom;
    cairo_path_extents(cr, &left, &top, &right, &bottom);
    double height = fmax(1, bottom - top);
    *width = (right - left) / height;
    cairo_translate(cr, (left + right) / 2, (top + bottom) / 2);
    cairo_scale(cr, height, height);
    cairo_path_t *path = cairo_copy_path_flat(cr);
    cairo_destroy(cr);
    cairo_surface_destroy(surface);
    typesetter_free(type);
    return path;
}
