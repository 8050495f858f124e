/* Shortcuts, and the help that lists them. */
#include "app.h"

#include <string.h>

static const char *const HELP[][2] = {
    {NULL, "Pointer"},
    {"Drag a vertex", "Move it"},
    {"Drag elsewhere", "Turn the sphere"},
    {"Wheel", "Zoom towards the pointer"},
    {"Click a vertex", "Show its ψ, and select it"},
    {"Click inside", "Pin the point x; then drag it"},
    {"Double-click an edge", "Add a vertex"},
    {NULL, "Files"},
    {"Ctrl+O, or drop a file", "Open a file"},
    {"Ctrl+R", "Another feature, or part"},
    {"Ctrl+V", "Open pasted coordinates"},
    {"Ctrl+S, Ctrl+Shift+S", "Save; save as"},
    {"Ctrl+E", "Export the picture"},
    {"Ctrl+Z, Ctrl+Shift+Z", "Undo; redo"},
    {"Ctrl+Q", "Quit"},
    {NULL, "Coordinates"},
    {"1, 2, 3", "NC, CC, CF"},
    {"M, W", "Mean value; Wachspress"},
    {"[ and ]", "Previous and next ψ"},
    {"Delete", "Remove the selected vertex"},
    {"Tab", "Next cell of the table"},
    {"C", "Test the paper’s claims"},
    {"Esc", "Close, leave or unpin"},
    {NULL, "View"},
    {"F", "Fit the polygon"},
    {"+ and −", "Zoom"},
    {"F11", "Full screen"},
    {"P", "Presentation mode"},
    {"T", "Start or leave the tour"},
    {"Arrows, PgUp, PgDn", "Step through the tour"},
};

void help_dialog(App *app) {
    enum { PER_COLUMN = G_N_ELEMENTS(HELP) / 2 };
    Ui *ui = &app->ui;
    bool closed;
    Box inside = ui_dialog(ui, "Help", 780, 536, &closed);
    Box column = ui_scroll_begin(ui, inside, &app->dialog_scroll);
    ui_paragraph(ui, &column, UI_TEXT(MUTED),
                 "A point x of a spherical polygon is a combination Σψᵢvᵢ of the vertices. The "
                 "picture shows where one coordinate ψᵢ takes which values. "
                 "NC is the construction of Aitelhad, arXiv:2204.12923; CC is that of Langer, "
                 "Belyaev and Seidel; CF is our reading of Floater’s.");
    for (int i = 0; i < 2 * PER_COLUMN; i++) {
        int side = i / PER_COLUMN;
        Box row = {column.x + side * column.width / 2, column.y + i % PER_COLUMN * 26,
                   column.width / 2 - 12, 26};
        if (HELP[i][0]) ui_text(ui, cut_left(&row, 150), UI_VERBATIM(ACCENT), HELP[i][0], 0);
        ui_text(ui, row, HELP[i][0] ? UI_TEXT(INK) : UI_STRONG(INK), HELP[i][1], 0);
    }
    ui_scroll_end(ui, inside, &app->dialog_scroll, column.y + PER_COLUMN * 26);
    bool asks_again = ui->input.text[0] == '?' && !ui->input.repeats && ui_take(ui, INPUT_TEXT);
    if (closed || asks_again || ui_take_key(ui, SDLK_F1)) app->dialog = DIALOG_NONE;
}

/* X11 hands over a long text in pieces, which SDL2 cannot tell from no text at all. */
static void paste(App *app) {
    char *text = SDL_GetClipboardText();
    if (*text) open_text(app, text, "pasted text");
    else if (strcmp(SDL_GetCurrentVideoDriver(), "x11") == 0)
        app_say(app, NOTE_WARNING,
                "Nothing was pasted: the clipboard holds no text, or too much. On X11, save text "
                "of more than 256 KiB as a file, and open that (Ctrl+O).");
    else app_say(app, NOTE_PLAIN, "The clipboard holds no text.");
    SDL_free(text);
}

static void control_key(App *app, Input input) {
    switch (input.key) {
    case SDLK_z: app_undo(app, input.shift ? 1 : -1); break;
    case SDLK_y: app_undo(app, 1); break;
    case SDLK_o: app_show_dialog(app, DIALOG_OPEN); break;
    case SDLK_r: open_again(app); break;
    case SDLK_e: app_show_dialog(app, DIALOG_EXPORT); break;
    case SDLK_v: paste(app); break;
    case SDLK_s:
        if (input.shift) app_show_dialog(app, DIALOG_SAVE);
        else save_scene(app);
        break;
    default: break;
    }
}

/* One thing at a time, the most recent kind first. */
static void escape(App *app) {
    Scene *scene = &app->scene;
    if (app->drag.grip.kind != GRIP_NONE) {
        app->drag.grip.kind = GRIP_NONE;
        scene_assign(scene, &app->history->steps[app->history->current]);
    } else if (app->message.text) {
        g_clear_pointer(&app->message.text, g_free);
    } else if (app->presents) {
        app->presents = false;
    } else if (touring(app)) {
        tour_leave(app);
    } else if (SDL_GetWindowFlags(app->display.window) & SDL_WINDOW_FULLSCREEN) {
        app_toggle_full_screen(app);
    } else if (scene->view != view_named("construction") && !scene_has(scene, IS_SPATIAL)) {
        scene->has_probe = false;
    }
}

static void plain_key(App *app, SDL_Keycode key) {
    Family family = app->scene.family;
    switch (key) {
    case SDLK_1:
    case SDLK_2:
    case SDLK_3: app_set_family(app, (Family){key - SDLK_1, family.weights}); break;
    case SDLK_m: app_set_family(app, (Family){family.method, SPHBARY_MV}); break;
    case SDLK_w: app_set_family(app, (Family){family.method, SPHBARY_WC}); break;
    case SDLK_DELETE:
    case SDLK_BACKSPACE: app_remove_vertex(app); break;
    case SDLK_f: app_fit(app); break;
    case SDLK_c: app_show_dialog(app, DIALOG_CLAIMS); break;
    case SDLK_p: app->presents = !app->presents; break;
    case SDLK_t: (touring(app) ? tour_leave : tour_start)(app); break;
    case SDLK_F1: app_show_dialog(app, DIALOG_HELP); break;
    case SDLK_ESCAPE: escape(app); break;
    case SDLK_RIGHT:
    case SDLK_DOWN:
    case SDLK_PAGEDOWN: tour_go(app, app->tour.step + 1); break;
    case SDLK_LEFT:
    case SDLK_UP:
    case SDLK_PAGEUP: tour_go(app, app->tour.step - 1); break;
    default: break;
    }
}

/* Punctuation goes by what is typed, since it is on other keys in each layout. */
static bool typed(App *app, char character) {
    switch (character) {
    case '[': app_step_vertex(app, -1); break;
    case ']': app_step_vertex(app, 1); break;
    case '+':
    case '=': app_zoom(app, 1.5); break;
    case '-': app_zoom(app, 1 / 1.5); break;
    case '?': app_show_dialog(app, DIALOG_HELP); break;
    default: return false;
    }
    return true;
}

/* Only steps that another key takes back. Nothing that removes, toggles or writes. */
static bool may_repeat(Input input) {
    if (input.kind == INPUT_TEXT) return strchr("[]+=-", input.text[0]) != NULL;
    if (input.control) return input.key == SDLK_z || input.key == SDLK_y;
    return input.key == SDLK_LEFT || input.key == SDLK_RIGHT || input.key == SDLK_UP ||
           input.key == SDLK_DOWN || input.key == SDLK_PAGEUP || input.key == SDLK_PAGEDOWN;
}

void keys_input(App *app, Input input) {
    if (input.kind != INPUT_KEY && input.kind != INPUT_TEXT) return;
    if (input.repeats && !may_repeat(input)) return;
    if (input.control && input.key == SDLK_q) app->quits = true;
    if (input.key == SDLK_F11) app_toggle_full_screen(app);
    if (app->ui.live != DEPTH_BASE || (app->ui.focus && !input.control)) return;
    if (typed(app, input.text[0])) return;
    if (input.control) control_key(app, input);
    else plain_key(app, input.key);
}
