#include "export_panel.h"

#include "core/scene/settings.h"
#include "window/ui/editor.h"

#define CHECK_HEIGHT 19.0

/* The settings that have a text field. */
enum { WIDTH, LETTERING, DPI, TITLE, COLOURS };
static const char *const FIELDS[EXPORT_FIELDS] = {"width", "font-size", "dpi", "title", "colors"};

static bool change(ExportPanel *panel, const char *setting, const char *text) {
    AUTO_TEXT refusal = {0};
    return setting_change(setting_named(setting), text, &panel->scene, &refusal);
}

static Box panel_row(Ui *ui, Box *column, const char *label) {
    Box row = cut_top(column, ROW_HEIGHT);
    ui_row_label(ui, &row, label);
    return row;
}

static void forget_refused(ExportPanel *panel) {
    for (int k = 0; k < EXPORT_FIELDS; k++) g_clear_pointer(&panel->refused[k], g_free);
}

void export_panel_start(ExportPanel *panel, const Controller *controller) {
    scene_assign(&panel->scene, &controller->scene);
    panel->window = (Point){controller->picture.box.width, controller->picture.box.height};
    panel->scroll = (Scroll){.bar_outside = true};
    forget_refused(panel);
    preview_reset(&panel->preview);
}

void export_panel_clear(ExportPanel *panel) {
    forget_refused(panel);
    preview_clear(&panel->preview);
    scene_clear(&panel->scene);
}

static ExportOptions options_of(const ExportPanel *panel) {
    return (ExportOptions){.transparent = panel->transparent,
                           .omits_scene = panel->omits_scene,
                           .window = panel->as_window ? panel->window : (Point){0, 0}};
}

ExportJob export_panel_job(const ExportPanel *panel, const ExportFormat *format) {
    return export_job(&panel->scene, format, options_of(panel));
}

char *export_panel_problem(const ExportPanel *panel, const Ui *ui) {
    for (int k = 0; k < EXPORT_FIELDS; k++)
        if (panel->refused[k] && !(ui && ui_is_typing_in(ui, FIELDS[k])))
            return g_strdup_printf("“%s” cannot be used. %s", excerpt(panel->refused[k]).text,
                                   setting_named(FIELDS[k])->advice);
    return NULL;
}

static void take_text(ExportPanel *panel, int field, const char *text) {
    g_clear_pointer(&panel->refused[field], g_free);
    if (!change(panel, FIELDS[field], text)) panel->refused[field] = g_strdup(text);
}

static void show_field(ExportPanel *panel, Ui *ui, Box box, int field) {
    const char *name = FIELDS[field];
    AUTO_TEXT value = setting_text(setting_named(name), &panel->scene);
    const char *text = panel->refused[field]                            ? panel->refused[field]
                       : field != TITLE && is_word(value.chars, "none") ? ""
                                                                        : value.chars;
    const char *typed = ui_field(ui, box, name, *text ? text : setting_named(name)->hint, text,
                                 FIELD_LIVE | (*text ? 0 : FIELD_HINTS));
    if (typed) take_text(panel, field, typed);
    if (panel->refused[field] && !ui_is_typing_in(ui, name)) ui_box(ui, box, NO_COLOUR, FAULT, 5);
}

/* A field that does not apply keeps its place, and says why. */
static void offer_field(ExportPanel *panel, Ui *ui, Box box, int field, const char *obstacle) {
    if (!obstacle) show_field(panel, ui, box, field);
    else ui_text(ui, box, UI_SMALL(MUTED), obstacle, 0);
    if (obstacle) g_clear_pointer(&panel->refused[field], g_free);
}

static void size_controls(ExportPanel *panel, Ui *ui, Box *column, const ExportFormat *format) {
    static const char *const NAMES[] = {"Natural size", "One column, 8.5cm", "Two columns, 17.5cm",
                                        NULL};
    static const char *const WIDTHS[] = {"", "8.5cm", "17.5cm"};
    Box row = panel_row(ui, column, "Width");
    int ready = panel->as_window
                    ? -1
                    : ui_menu(ui, cut_right(&row, 24), (Menu){"widths", "", NAMES, .current = -1});
    if (ready >= 0) take_text(panel, WIDTH, WIDTHS[ready]);
    offer_field(panel, ui, row, WIDTH, panel->as_window ? "That of the window" : NULL);
    row = panel_row(ui, column, "Lettering");
    offer_field(panel, ui, cut_left(&row, 88), LETTERING,
                export_has_real_size(&panel->scene, options_of(panel)) ? NULL : "Needs a width");
    ui_text(ui, cut_left(&row, 26), UI_TEXT(MUTED), "dpi", 1);
    Word pixels_only = word("%s only", export_formats_listed(format_has_pixels, AS_LABELS).text);
    offer_field(panel, ui, row, DPI, format->has_pixels ? NULL : pixels_only.text);
}

/* A check box for something whose default depends on other settings. It goes back to AS_USUAL
 * when it agrees with that default. */
static void override_check(ExportPanel *panel, Ui *ui, Box box, const char *setting, Override now,
                           bool usual) {
    bool on = overridden(now, usual);
    if (ui_check(ui, box, setting_named(setting)->label, &on, NULL))
        change(panel, setting, on == usual ? "null" : on ? "true" : "false");
}

static void switches(ExportPanel *panel, Ui *ui, Box *column) {
    const Scene *scene = &panel->scene;
    bool legend = scene->legend;
    bool letters = scene->letters;
    bool captioned =
        panel->as_window || (scene->legend && !export_has_real_size(scene, options_of(panel)));
    Box row = cut_top(column, CHECK_HEIGHT);
    override_check(panel, ui, cut_left(&row, 74), "titles", scene->titles, scene->labels);
    override_check(panel, ui, row, "names", scene->names, scene->labels);
    row = cut_top(column, CHECK_HEIGHT);
    if (ui_check(ui, cut_left(&row, 74), "Legend", &legend, NULL))
        change(panel, "legend", legend ? "true" : "false");
    override_check(panel, ui, cut_left(&row, 80), "caption", scene->caption, captioned);
    if (ui_check(ui, row, "Letters", &letters, "(a), (b), … on the panels"))
        change(panel, "letters", letters ? "true" : "false");
    ui_check(ui, cut_top(column, CHECK_HEIGHT), "Transparent background", &panel->transparent,
             NULL);
    ui_check(ui, cut_top(column, CHECK_HEIGHT), "Framed as in the window", &panel->as_window,
             "Otherwise it is cropped close, with lettering for print");
    ui_check(ui, cut_top(column, CHECK_HEIGHT), "Leave the scene out", &panel->omits_scene,
             "The picture then holds no coordinates or settings, and cannot be opened here");
}

void export_panel_show_controls(ExportPanel *panel, Ui *ui, Box box, const ExportFormat *format) {
    if (!format->is_picture) {
        forget_refused(panel);
        ui_paragraph(ui, &box, UI_TEXT(MUTED), format->summary);
        return;
    }
    Box column = ui_scroll_begin(ui, box, &panel->scroll);
    size_controls(panel, ui, &column, format);
    int theme = ui_segments(ui, panel_row(ui, &column, "Theme"),
                            (const char *[]){"Light", "Print", "Dark", NULL}, NULL,
                            (int)panel->scene.theme);
    if (theme >= 0) change(panel, "theme", setting_named("theme")->keyword(theme).key);
    show_field(panel, ui, panel_row(ui, &column, "Title"), TITLE);
    offer_field(panel, ui, panel_row(ui, &column, "Colours"), COLOURS,
                setting_has_effect(setting_named("colors"), &panel->scene) ? NULL
                                                                           : "For bands and maps");
    switches(panel, ui, &column);
    ui_scroll_end(ui, box, &panel->scroll, column.y - SPACING);
}

const PreviewImage *export_panel_preview(ExportPanel *panel, const ExportFormat *format) {
    ExportJob job = export_panel_job(panel, format);
    const PreviewImage *image = format->is_picture ? preview_follow(&panel->preview, &job) : NULL;
    panel->awaits_preview = image && panel->preview.busy;
    return image;
}

void export_panel_show_preview(const ExportPanel *panel, Ui *ui, Box box,
                               const PreviewImage *image) {
    ui_box(ui, box, HOVERED, NO_COLOUR, 5);
    Box inside = box_grown(box, -8);
    ui_text(ui, cut_bottom(&inside, 14), UI_SMALL(MUTED),
            panel->awaits_preview
                ? word("Drawing… about %d%%", progress_percent(&panel->preview.progress)).text
                : image->size.text,
            0.5);
    if (!image->surface || inside.height < 1) return;
    Point size = {cairo_image_surface_get_width(image->surface),
                  cairo_image_surface_get_height(image->surface)};
    double scale = fmin(inside.width / size.x, inside.height / size.y);
    Box sheet = box_around(box_centre(inside), size.x * scale, size.y * scale);
    ui_box(ui, box_grown(sheet, 1), NO_COLOUR, FAINT, 0);
    ui_image(ui, sheet, image->surface, image->serial);
}
