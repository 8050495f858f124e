/* The choices of the Export dialog. A front end adds the preview. The window adds its folders and
 * formats too, and so only the page gets a format and a button from here. */
#include "core/controller/exporting.h"
#include "describing.h"

static void choose_format(Controller *controller, size_t has_pixels, NO_TEXT) {
    controller->exporting.has_pixels = has_pixels;
}

static void choose_width(Controller *controller, size_t index, NO_TEXT) {
    static const char *const WIDTHS[] = {"", "8.5cm", "17.5cm"};
    controller_end_refusal(controller, "Width of the figure");
    controller_set(controller, "width", WIDTHS[index]);
}

/* A field that does not apply keeps its place, and says why. */
static void add_field(Controls *controls, const char *setting, const char *obstacle) {
    if (obstacle) add_text(controls, TONE_NOTE, obstacle);
    else add_setting(controls, setting, DEFAULT_LOOK);
}

static void describe_size(Controls *controls) {
    static const char *const WIDTHS[] = {"Natural size", "One column, 8.5cm",
                                         "Two columns, 17.5cm"};
    const Controller *controller = controls->controller;
    Exporting choices = controller->exporting;
    add_row(controls, "Width");
    add_field(controls, "width", choices.as_window ? "That of the screen’s picture" : NULL);
    for (size_t k = 0; k < COUNT_OF(WIDTHS) && !choices.as_window; k++)
        add_choice(controls, WIDTHS[k], NULL, (Action){.run = choose_width, .index = k});
    if (!choices.as_window)
        add_control(controls,
                    (Control){CONTROL_MENU, "Usual widths", "", .is_compact = true, .current = -1});
    add_row(controls, "Lettering");
    add_field(controls, "font-size",
              has_real_size(&controller->scene, exporting_framing(controller))
                  ? NULL
                  : "Its size needs a width");
    add_row(controls, "dpi");
    add_field(controls, "dpi", choices.has_pixels ? NULL : "For a PNG");
}

/* For a switch whose default depends on other settings. It goes back to following them when it
 * agrees with that default. */
static void add_override(Controls *controls, const char *setting, Override now, bool usual) {
    const char *label = setting_named(setting)->label;
    bool is_on = overridden(now, usual);
    add_control(controls, (Control){CONTROL_CHECK, label, label, .is_on = is_on,
                                    .action = set_to(setting, is_on != usual ? "null"
                                                              : is_on        ? "false"
                                                                             : "true")});
}

static void toggle(Controller *controller, size_t offset, NO_TEXT) {
    *(bool *)((char *)&controller->exporting + offset) ^= true;
}

static void describe_choice(Controls *controls, size_t offset, const char *label, const char *tip) {
    add_row(controls, NULL);
    add_control(
        controls,
        (Control){CONTROL_CHECK, label, label, tip,
                  .is_on = *(const bool *)((const char *)&controls->controller->exporting + offset),
                  .action = {.run = toggle, .index = offset}});
}

static void describe_switches(Controls *controls) {
    const Controller *controller = controls->controller;
    const Scene *scene = &controller->scene;
    bool is_captioned = controller->exporting.as_window ||
                        (scene->legend && !has_real_size(scene, exporting_framing(controller)));
    add_row(controls, NULL);
    add_override(controls, "titles", scene->titles, scene->labels);
    add_override(controls, "names", scene->names, scene->labels);
    add_setting(controls, "legend", DEFAULT_LOOK);
    add_row(controls, NULL);
    add_override(controls, "caption", scene->caption, is_captioned);
    add_setting(controls, "letters", (Control){.tip = "On the panels"});
    describe_choice(controls, offsetof(Exporting, transparent), "Transparent background", NULL);
    describe_choice(controls, offsetof(Exporting, as_window), "Framed as on the screen",
                    "Otherwise it is cropped close, with lettering for print");
    describe_choice(
        controls, offsetof(Exporting, omits_scene), "Leave the scene out",
        "The picture then holds no coordinates or settings, and cannot be opened again");
}

static void ask(Controller *controller, size_t request, NO_TEXT) {
    controller->request = (Request)request;
}

void describe_export(Controls *controls) {
    const Controller *controller = controls->controller;
    if (controller->front_end.is_page) {
        add_row(controls, "Format");
        add_choice(controls, "SVG", "Lines, and text that can be edited",
                   (Action){.run = choose_format, .index = false});
        add_choice(controls, "PNG", "Pixels", (Action){.run = choose_format, .index = true});
        add_control(controls, (Control){CONTROL_SEGMENTS, "Format",
                                        .current = controller->exporting.has_pixels});
    }
    describe_size(controls);
    add_row(controls, "Theme");
    add_setting(controls, "theme", SEGMENTS);
    add_setting_row(controls, "title");
    add_setting_row(controls, "colors");
    describe_switches(controls);
    if (!controller->front_end.is_page) return;
    add_row(controls, NULL);
    add_control(controls, (Control){CONTROL_BUTTON, "Caption to copy", "Copy caption",
                                    "What the picture shows, in words to go beneath it",
                                    .action = {.run = ask, .index = REQUEST_COPY_CAPTION}});
    add_control(controls, (Control){CONTROL_BUTTON, "Download", "Download", .tone = TONE_MAIN,
                                    .action = {.run = ask, .index = REQUEST_DOWNLOAD}});
}
