/* The choices of the Export dialog. A front end adds the preview. The window adds its folders and
 * formats too, and so only the page gets a format and a button from here. */
#include "core/base/decimal.h"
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

_Static_assert(USUAL_STEPS == 60 && USUAL_FRAME_RATE == 20, "the fields' hints say so");

enum { FILM_OVER, FILM_STEPS, FILM_SECONDS };

static void set_film(Controller *controller, size_t which, const char *typed) {
    static FilmReader *const READERS[] = {film_read_over, film_read_steps, film_read_seconds};
    AUTO_TEXT reason = {0};
    controller_dismiss(controller);
    controller->exporting.film_is_implied = false;
    if (!READERS[which](&controller->exporting.film, typed, &reason))
        controller_say_why(controller, NOTE_WARNING, "Film", reason.chars);
}

static void choose_motion(Controller *controller, size_t index, NO_TEXT) {
    static const char *const MOTIONS[] = {"", USUAL_FILM, "p=-1:3", "to=other.csv"};
    controller_end_refusal(controller, "What moves");
    set_film(controller, FILM_OVER, MOTIONS[index]);
}

static void add_film_field(Controls *controls, const char *name, size_t which, const char *text,
                           const char *hint) {
    add_control(controls, (Control){CONTROL_FIELD, name, text, .text = text, .hint = hint,
                                    .action = {.run = set_film, .index = which}});
}

/* A film needs threads, many files or ffmpeg, and the page has none of those. */
static void describe_film(Controls *controls) {
    static const char *const MOTIONS[] = {"No film", "The polygon shrinks", "The power p grows",
                                          "To another polygon’s file"};
    const Exporting *choices = &controls->controller->exporting;
    const Film *film = &choices->film;
    if (controls->controller->front_end.is_page) {
        add_paragraph(controls, TONE_NOTE, "The desktop program also makes PDF, EPS and films.");
        return;
    }
    add_row(controls, "Film");
    add_film_field(controls, "What moves", FILM_OVER, film->over, "None");
    for (size_t k = 0; k < COUNT_OF(MOTIONS); k++)
        add_choice(controls, MOTIONS[k], NULL, (Action){.run = choose_motion, .index = k});
    add_control(controls,
                (Control){CONTROL_MENU, "Usual films", "", .is_compact = true, .current = -1});
    if (!is_film(film)) return;
    add_row(controls, "Steps");
    add_film_field(controls, "Steps of the film", FILM_STEPS,
                   film->steps ? word("%d", film->steps).text : "", "60");
    add_control(controls,
                (Control){CONTROL_CHECK, "And back", "And back", "The film returns to its start",
                          .is_on = film->bounces,
                          .action = {.run = toggle, .index = offsetof(Exporting, film.bounces)}});
    add_row(controls, "Seconds");
    if (!choices->takes_seconds) add_text(controls, TONE_NOTE, "For GIF, MP4 or WebM");
    else
        add_film_field(controls, "Seconds of the film", FILM_SECONDS,
                       film->seconds > 0 ? decimal(film->seconds).text : "",
                       "20 frames to a second");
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
    describe_film(controls);
    if (!controller->front_end.is_page) return;
    add_row(controls, NULL);
    add_control(controls, (Control){CONTROL_BUTTON, "Caption to copy", "Copy caption",
                                    "What the picture shows, in words to go beneath it",
                                    .action = {.run = ask, .index = REQUEST_COPY_CAPTION}});
    add_control(controls, (Control){CONTROL_BUTTON, "Download", "Download", .tone = TONE_MAIN,
                                    .action = {.run = ask, .index = REQUEST_DOWNLOAD}});
}
