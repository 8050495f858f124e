#include "form.h"

#include "core/scene/setting_text.h"
#include "window/panel/controls.h"
#include "window/ui/editor.h"

#define CHECK_HEIGHT 19.0

enum { WIDTH, LETTERING, DPI, TITLE, COLOURS };

static const struct {
    const char *setting, *empty, *advice;
} FIELDS[FORM_FIELDS] = {
    {"width", "Natural size",
     "Write the width with its unit, from 3cm to 100cm: mm, cm, in or pt."},
    {"font-size", "9pt", "Write the lettering’s size with its unit, from 7pt to 36pt."},
    {"dpi", "Usual", "Write the dpi as a whole number from 30 to 2400."},
    {"title", "The usual", "A title is one line of plain text, of up to 255 bytes."},
    {"colors", "The usual", "Write up to 32 colours between commas, such as navy,#e69f00."}};

static void forget_refused(ExportForm *form) {
    for (int k = 0; k < FORM_FIELDS; k++) g_clear_pointer(&form->refused[k], g_free);
}

void form_start(ExportForm *form, const Controller *controller) {
    scene_assign(&form->scene, &controller->scene);
    form->window = (Point){controller->picture.box.width, controller->picture.box.height};
    form->scroll = (Scroll){.bar_outside = true};
    forget_refused(form);
    if (!form->preview) form->preview = preview_new();
    preview_reset(form->preview);
}

void form_clear(ExportForm *form) {
    forget_refused(form);
    preview_free(form->preview);
    scene_clear(&form->scene);
}

static ExportOptions options_of(const ExportForm *form) {
    return (ExportOptions){.transparent = form->transparent,
                           .omits_scene = form->omits_scene,
                           .window = form->as_window ? form->window : (Point){0, 0}};
}

ExportJob form_job(const ExportForm *form, Format format) {
    return export_job(&form->scene, format, options_of(form));
}

char *form_problem(const ExportForm *form, const Ui *ui) {
    for (int k = 0; k < FORM_FIELDS; k++)
        if (form->refused[k] && !(ui && ui_is_typing_in(ui, FIELDS[k].setting)))
            return g_strdup_printf("“%s” cannot be used. %s", excerpt(form->refused[k]).text,
                                   FIELDS[k].advice);
    return NULL;
}

static void take_text(ExportForm *form, int field, const char *text) {
    const Setting *setting = setting_named(FIELDS[field].setting);
    AUTO_ARRAY char *reason = NULL;
    g_clear_pointer(&form->refused[field], g_free);
    if (!setting->read((Entry){setting, *text || field == TITLE ? text : "none", &reason},
                       &form->scene))
        form->refused[field] = g_strdup(text);
}

static void show_field(ExportForm *form, Ui *ui, Box box, int field) {
    const char *name = FIELDS[field].setting;
    AUTO_ARRAY char *value = setting_text(setting_named(name), &form->scene);
    const char *text = form->refused[field]                       ? form->refused[field]
                       : field != TITLE && is_word(value, "none") ? ""
                                                                  : value;
    const char *typed = ui_field(ui, box, name, *text ? text : FIELDS[field].empty, text,
                                 FIELD_LIVE | (*text ? 0 : FIELD_HINTS));
    if (typed) take_text(form, field, typed);
    if (form->refused[field] && !ui_is_typing_in(ui, name)) ui_box(ui, box, NO_COLOUR, FAULT, 5);
}

/* A field that does not apply keeps its place, and says why. */
static void offer_field(ExportForm *form, Ui *ui, Box box, int field, const char *obstacle) {
    if (!obstacle) show_field(form, ui, box, field);
    else ui_text(ui, box, UI_SMALL(MUTED), obstacle, 0);
    if (obstacle) g_clear_pointer(&form->refused[field], g_free);
}

static void page_controls(ExportForm *form, Ui *ui, Box *column, Format format) {
    static const char *const NAMES[] = {"Natural size", "One column, 8.5cm", "Two columns, 17.5cm",
                                        NULL};
    static const char *const WIDTHS[] = {"", "8.5cm", "17.5cm"};
    Box row = panel_row(ui, column, "Width");
    int ready = form->as_window ? -1 : ui_menu(ui, cut_right(&row, 24), "widths", "", NAMES, -1);
    if (ready >= 0) take_text(form, WIDTH, WIDTHS[ready]);
    offer_field(form, ui, row, WIDTH, form->as_window ? "That of the window" : NULL);
    row = panel_row(ui, column, "Lettering");
    offer_field(form, ui, cut_left(&row, 88), LETTERING,
                export_is_page(&form->scene, options_of(form)) ? NULL : "Needs a width");
    ui_text(ui, cut_left(&row, 26), UI_TEXT(MUTED), "dpi", 1);
    offer_field(form, ui, row, DPI, format == FORMAT_PNG ? NULL : "PNG only");
}

static void override_check(Ui *ui, Box box, const char *label, Override *override, bool usual) {
    bool on = overridden(*override, usual);
    if (ui_check(ui, box, label, &on, NULL))
        *override = on == usual ? AS_USUAL : on ? SWITCHED_ON : SWITCHED_OFF;
}

static void switches(ExportForm *form, Ui *ui, Box *column) {
    Scene *scene = &form->scene;
    bool captioned = form->as_window || (scene->legend && !export_is_page(scene, options_of(form)));
    Box row = cut_top(column, CHECK_HEIGHT);
    override_check(ui, cut_left(&row, 74), "Titles", &scene->titles, scene->labels);
    override_check(ui, row, "Vertex names", &scene->names, scene->labels);
    row = cut_top(column, CHECK_HEIGHT);
    ui_check(ui, cut_left(&row, 74), "Legend", &scene->legend, NULL);
    override_check(ui, cut_left(&row, 80), "Caption", &scene->caption, captioned);
    ui_check(ui, row, "Letters", &scene->letters, "(a), (b), … on the panels");
    ui_check(ui, cut_top(column, CHECK_HEIGHT), "Transparent background", &form->transparent, NULL);
    ui_check(ui, cut_top(column, CHECK_HEIGHT), "Framed as in the window", &form->as_window,
             "Otherwise it is cropped close, with lettering for a printed page");
    ui_check(ui, cut_top(column, CHECK_HEIGHT), "Leave the scene out", &form->omits_scene,
             "The picture then holds no coordinates or settings, and cannot be opened here");
}

void form_show_controls(ExportForm *form, Ui *ui, Box box, Format format) {
    if (!format_is_picture(format)) {
        forget_refused(form);
        ui_paragraph(ui, &box, UI_TEXT(MUTED),
                     format == FORMAT_CSV    ? "The values along the section, as a CSV table."
                     : format == FORMAT_HTML ? "One file that shows this scene in any browser, "
                                               "with its controls and the lessons."
                                             : "The contour lines, as GeoJSON for a GIS.");
        return;
    }
    Box column = ui_scroll_begin(ui, box, &form->scroll);
    page_controls(form, ui, &column, format);
    int theme = ui_segments(ui, panel_row(ui, &column, "Theme"), THEME_LABELS, THEME_TIPS,
                            (int)form->scene.theme);
    if (theme >= 0) form->scene.theme = theme;
    show_field(form, ui, panel_row(ui, &column, "Title"), TITLE);
    offer_field(form, ui, panel_row(ui, &column, "Colours"), COLOURS,
                setting_has_effect(setting_named("colors"), &form->scene) ? NULL
                                                                          : "For bands and maps");
    switches(form, ui, &column);
    ui_scroll_end(ui, box, &form->scroll, column.y - SPACING);
}

const Proof *form_proof(ExportForm *form, Format format) {
    ExportJob job = form_job(form, format);
    const Proof *proof = format_is_picture(format) ? preview_follow(form->preview, &job) : NULL;
    form->awaits_preview = proof && preview_is_pending(form->preview);
    return proof;
}

void form_show_proof(const ExportForm *form, Ui *ui, Box box, const Proof *proof) {
    ui_box(ui, box, HOVERED, NO_COLOUR, 5);
    Box inside = box_grown(box, -8);
    ui_text(ui, cut_bottom(&inside, 14), UI_SMALL(MUTED),
            form->awaits_preview ? word("Drawing… about %d%%", preview_percent(form->preview)).text
                                 : proof->size.text,
            0.5);
    if (!proof->image || inside.height < 1) return;
    Point size = {cairo_image_surface_get_width(proof->image),
                  cairo_image_surface_get_height(proof->image)};
    double scale = fmin(inside.width / size.x, inside.height / size.y);
    Box sheet = box_around(box_centre(inside), size.x * scale, size.y * scale);
    ui_box(ui, box_grown(sheet, 1), NO_COLOUR, FAINT, 0);
    ui_image(ui, sheet, proof->image, proof->serial);
}
