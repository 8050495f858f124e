#include "chooser.h"

#include "io/files.h"
#include "io/polygon_file.h"
#include "paint/film.h"
#include "paint/reel.h"
#include "window/say.h"
#include "window/ui/editor.h"
#include "window/ui/focus.h"

#include <string.h>

/* The extension that the Export dialog starts with. */
#define USUAL_EXPORT ".pdf"

/* The formats for TO_SAVE, in the order of list_formats. */
enum { SAVE_SCENE, SAVE_CSV };

static const char *const TITLES[] = {[TO_OPEN] = "Open a polygon, a scene or a lesson",
                                     [TO_SAVE] = "Save as",
                                     [TO_EXPORT] = "Export",
                                     [TO_SAVE_LESSON] = "Save the lesson as",
                                     [TO_SAVE_WORK] = "Save my work as",
                                     [TO_EXPORT_SLIDES] = "Export the lesson"};

void chooser_clear(Chooser *chooser) {
    char *texts[] = {chooser->name, chooser->problem, chooser->replacing, chooser->copied};
    for (size_t i = 0; i < G_N_ELEMENTS(texts); i++) g_free(texts[i]);
    arrfree(chooser->labels);
    arrfree(chooser->extensions);
    folder_clear(&chooser->folder);
    preview_clear(&chooser->panel.preview);
    scene_clear(&chooser->exported);
}

static void enter_folder(Chooser *chooser, const char *path) {
    g_autoptr(GError) error = NULL;
    folder_enter(&chooser->folder, path, &error);
    replace_text(&chooser->problem, error ? worded_for(FOR_WINDOW, error->message) : NULL);
}

static void add_format(Chooser *chooser, const char *label, const char *extension) {
    arrput(chooser->labels, label);
    arrput(chooser->extensions, extension);
}

static void list_formats(Chooser *chooser, const Scene *scene) {
    Purpose purpose = chooser->purpose;
    arrfree(chooser->labels);
    arrfree(chooser->extensions);
    if (purpose == TO_SAVE_LESSON || purpose == TO_SAVE_WORK) add_format(chooser, "Lesson", "json");
    if (purpose == TO_SAVE) {
        add_format(chooser, "Scene", "json");
        add_format(chooser, "Polygon as CSV", "csv");
        add_format(chooser, "Polygon as GeoJSON", "geojson");
    }
    for (const ExportFormat *format = EXPORT_FORMATS; format->extension; format++) {
        if (purpose == TO_EXPORT && export_format_suits(format, scene))
            add_format(chooser, format->label, format->extension);
        if (purpose == TO_EXPORT_SLIDES && format->write_lesson)
            add_format(chooser, format->lesson_label, format->extension);
    }
    arrput(chooser->labels, NULL);
    for (const ExportFormat *format = EXPORT_FORMATS; format->extension; format++)
        if (purpose == TO_EXPORT && !export_format_suits(format, scene))
            arrput(chooser->extensions, format->extension);
}

const ExportFormat *chooser_export_format(const Chooser *chooser) {
    return export_format_of(word(".%s", chooser->extensions[chooser->format]).text);
}

static int format_in_name(const Chooser *chooser, const char *name) {
    for (int format = 0; format < arrlen(chooser->extensions); format++)
        if (path_has_extension(name, chooser->extensions[format])) return format;
    return -1;
}

static void set_format(Chooser *chooser, int format) {
    if (format_in_name(chooser, chooser->name) >= 0) *strrchr(chooser->name, '.') = '\0';
    replace_text(&chooser->name,
                 g_strconcat(chooser->name, ".", chooser->extensions[format], NULL));
    chooser->format = format;
}

/* The file that a film goes to is looked for in the dialog's folder. */
ExportJob chooser_job(const Chooser *chooser, const Controller *controller) {
    ExportJob job = export_panel_job(controller, chooser_export_format(chooser));
    char *over = job.options.film.over;
    g_autofree char *path =
        g_str_has_prefix(over, "to=") ? folder_path_of(&chooser->folder, over + 3) : NULL;
    if (path) g_strlcpy(over + 3, path, sizeof job.options.film.over - 3);
    return job;
}

bool chooser_settle_name(Chooser *chooser, const Controller *controller) {
    if (format_in_name(chooser, chooser->name) < 0) set_format(chooser, chooser->format);
    if (chooser->purpose != TO_EXPORT) return true;
    ExportJob job = chooser_job(chooser, controller);
    if (is_film(&job.options.film) && !job.format->video && !job.format->has_pages &&
        !path_is_numbered(chooser->name)) {
        *strrchr(chooser->name, '.') = '\0';
        replace_text(&chooser->name,
                     g_strconcat(chooser->name, "-%03d.", job.format->extension, NULL));
    }
    g_autoptr(GError) error = NULL;
    if (film_check(&job.scene, chooser->name, job.options, &error) &&
        (!job.format->video || video_can_be_made(&error)))
        return true;
    replace_text(&chooser->problem, worded_for(FOR_WINDOW, error->message));
    return false;
}

static bool is_for_lesson(Purpose purpose) {
    return purpose == TO_SAVE_LESSON || purpose == TO_EXPORT_SLIDES;
}

static char *first_name(const Documents *documents, Purpose purpose) {
    const Controller *controller = documents->controller;
    const char *path = documents->lesson.origin.path;
    if (purpose == TO_SAVE_WORK)
        return g_strconcat(lesson_title(controller->player.lesson), " - my work", NULL);
    if (purpose == TO_OPEN) return g_strdup("");
    if (!is_for_lesson(purpose))
        return g_strdup(*controller->scene.name ? controller->scene.name : "scene");
    const char *title = controller->author.lesson->title.chars;
    return path ? path_stem(path) : g_strdup(title ? title : "lesson");
}

void chooser_start(Chooser *chooser, Documents *documents, Purpose purpose) {
    chooser->purpose = purpose;
    chooser->export = 0;
    chooser->done = chooser->lists_files = false;
    replace_text(&chooser->copied, NULL);
    if (purpose == TO_EXPORT) export_panel_start(&chooser->panel);
    list_formats(chooser, &documents->controller->scene);
    const Origin *origin =
        is_for_lesson(purpose) ? &documents->lesson.origin : &current_document(documents)->origin;
    const char *near = origin->path ? origin->path : origin->source;
    g_autofree char *folder = chooser->folder.path ? g_strdup(chooser->folder.path)
                              : near               ? g_path_get_dirname(near)
                                                   : g_get_current_dir();
    enter_folder(chooser, folder);
    replace_text(&chooser->replacing, NULL);
    replace_text(&chooser->name, g_strdelimit(first_name(documents, purpose), "/\\:~", '-'));
    if (purpose != TO_OPEN)
        set_format(chooser, purpose == TO_EXPORT ? format_in_name(chooser, USUAL_EXPORT) : 0);
}

static bool is_export(Purpose purpose) {
    return purpose == TO_EXPORT || purpose == TO_EXPORT_SLIDES;
}

static void start_export(Chooser *chooser, const Controller *controller, const char *path) {
    if (chooser->purpose == TO_EXPORT) {
        ExportJob job = chooser_job(chooser, controller);
        scene_assign(&chooser->exported, &controller->scene);
        queue_add_scene(chooser->exports, &job, path);
    } else {
        queue_add_lesson(chooser->exports, controller->author.lesson, path);
    }
    chooser->export = chooser->exports->started;
}

static bool write_file(Chooser *chooser, Documents *documents, const char *path, GError **error) {
    if (chooser->purpose == TO_SAVE_LESSON) return save_lesson_as(documents, path, error);
    if (chooser->purpose == TO_SAVE_WORK) return save_work_as(documents, path, error);
    if (chooser->format == SAVE_SCENE) return save_scene_as(documents, path, error);
    const Shape *shape = documents->controller->scene.shape;
    if (!shape_can_be_imported(shape)) {
        AUTO_TEXT fault = shape_explain(shape);
        return refuse(error, "The file could not be opened again, since %s. Save it as a scene.",
                      fault.chars);
    }
    g_autofree char *text = chooser->format == SAVE_CSV
                                ? polygon_to_csv(shape)
                                : polygon_to_geojson(&documents->controller->scene);
    if (!file_write(path, text, strlen(text), error)) return false;
    say(documents->controller, NOTE_PLAIN, "Wrote %s", path);
    return true;
}

static void finish(Chooser *chooser, Documents *documents, const char *path) {
    g_autoptr(GError) error = NULL;
    if (is_export(chooser->purpose)) start_export(chooser, documents->controller, path);
    chooser->done = is_export(chooser->purpose) || write_file(chooser, documents, path, &error);
    if (error) replace_text(&chooser->problem, worded_for(FOR_WINDOW, error->message));
    replace_text(&chooser->replacing, NULL);
}

char *chooser_path(const Chooser *chooser) {
    return folder_path_of(&chooser->folder, chooser->name);
}

void chooser_confirm(Chooser *chooser, Documents *documents) {
    g_autofree char *path = chooser_path(chooser);
    if (g_file_test(path, G_FILE_TEST_IS_DIR)) {
        enter_folder(chooser, path);
        replace_text(&chooser->name, g_strdup(""));
        chooser->lists_files = true;
    } else if (chooser->purpose == TO_OPEN && !g_file_test(path, G_FILE_TEST_EXISTS)) {
        replace_text(&chooser->problem, g_strdup("There is no such file."));
    } else if (chooser->purpose == TO_OPEN) {
        chooser->done = true;
        replace_text(&chooser->to_open, g_steal_pointer(&path));
    } else if (chooser_settle_name(chooser, documents->controller)) {
        replace_text(&path, chooser_path(chooser));
        g_autofree char *first_frame = path_is_numbered(path) ? path_numbered(path, 1) : NULL;
        if (is_imported(documents, path))
            replace_text(
                &chooser->problem,
                g_strdup("That file was imported, and is never overwritten. Choose another name."));
        else if (queue_writes_to(chooser->exports, path))
            replace_text(&chooser->problem,
                         g_strdup("That file is still being exported. Choose another name."));
        else if (g_file_test(path, G_FILE_TEST_EXISTS) ||
                 (first_frame && g_file_test(first_frame, G_FILE_TEST_EXISTS)))
            replace_text(&chooser->replacing, g_steal_pointer(&path));
        else finish(chooser, documents, path);
    }
}

static void set_name(Chooser *chooser, const char *name) {
    replace_text(&chooser->name, g_strdup(name));
    replace_text(&chooser->problem, NULL);
    if (format_in_name(chooser, name) >= 0) chooser->format = format_in_name(chooser, name);
}

void chooser_show_entries(Chooser *chooser, Ui *ui, Documents *documents, Box box) {
    ui_box(ui, box, PAPER, RULE, 5);
    box = box_grown(box, -2);
    /* The arrows put an entry's name in the field, where Enter takes it. */
    const char *stepped = folder_step(&chooser->folder, ui, box.height, chooser->name);
    if (stepped) {
        set_name(chooser, stepped);
        focus_drop(ui, DEPTH_DIALOG);
    }
    const char *clicked = folder_show(&chooser->folder, ui, box, chooser->name);
    /* A double click on a folder enters it with the first click. The second must not pick from the
     * new list. */
    if (!clicked || (ui->input.clicks > 1 && strcmp(clicked, chooser->name) != 0)) return;
    if (entry_is_folder(clicked)) enter_folder(chooser, clicked);
    else if (ui->input.clicks > 1) chooser_confirm(chooser, documents);
    else set_name(chooser, clicked);
}

void chooser_show_formats(Chooser *chooser, Ui *ui, Box row) {
    int format = ui_segments(ui, row, chooser->labels, NULL, chooser->format);
    if (format >= 0) set_format(chooser, format);
}

bool chooser_ask_to_replace(Chooser *chooser, Ui *ui, Documents *documents) {
    if (!chooser->replacing) return false;
    bool closed;
    Box inside = ui_dialog(ui, "Replace the file?", 460, 170, &closed);
    Box buttons = cut_bottom(&inside, ROW_HEIGHT);
    g_autofree char *name = g_path_get_basename(chooser->replacing);
    ui_paragraph(ui, &inside, UI_VERBATIM(INK),
                 word("“%s” exists already.", excerpt(name).text).text);
    if (ui_button(ui, cut_right(&buttons, 90), "Replace", BUTTON_MAIN, NULL))
        finish(chooser, documents, chooser->replacing);
    else if (ui_button(ui, cut_right(&buttons, 90), "Keep it", BUTTON_PLAIN, NULL) || closed)
        replace_text(&chooser->replacing, NULL);
    return true;
}

void chooser_show_folder_row(Chooser *chooser, Ui *ui, Box row) {
    bool up = ui_button(ui, cut_left(&row, 44), "Up", BUTTON_PLAIN, "The folder above");
    bool home = ui_button(ui, cut_left(&row, 56), "Home", BUTTON_PLAIN, NULL);
    if (up || home) enter_folder(chooser, up ? ".." : g_get_home_dir());
    chooser->lists_files |= up || home;
    g_autofree char *folder = printable(chooser->folder.path);
    ui_text(ui, row, UI_VERBATIM(MUTED), folder, 0);
}

bool chooser_show_name(Chooser *chooser, Ui *ui, Box row, const char *verb) {
    bool confirms =
        ui_button(ui, cut_right(&row, 84), verb, enabled_if(*chooser->name, BUTTON_MAIN), NULL) ||
        (*chooser->name && focus_take_default(ui));
    ui_text(ui, cut_left(&row, 42), UI_TEXT(MUTED), "Name", 0);
    const char *typed = ui_field(ui, row, "file name", chooser->name, chooser->name, FIELD_GRABS);
    if (typed) set_name(chooser, typed);
    return confirms;
}

void chooser_dialog(Chooser *chooser, Ui *ui, Documents *documents) {
    if (chooser_ask_to_replace(chooser, ui, documents)) return;
    bool opens = chooser->purpose == TO_OPEN;
    bool closed;
    Box inside = ui_dialog(ui, TITLES[chooser->purpose], 600, 520, &closed);
    chooser_show_folder_row(chooser, ui, cut_top(&inside, ROW_HEIGHT));
    bool confirms =
        chooser_show_name(chooser, ui, cut_bottom(&inside, ROW_HEIGHT), opens ? "Open" : "Save");
    if (chooser->purpose == TO_SAVE || chooser->purpose == TO_EXPORT_SLIDES)
        chooser_show_formats(chooser, ui, cut_bottom(&inside, ROW_HEIGHT));
    ui_footnote(ui, &inside, FAULT, chooser->problem);
    chooser_show_entries(chooser, ui, documents, inside);
    if (confirms) chooser_confirm(chooser, documents);
    chooser->done |= closed;
}

bool chooser_reopen(Chooser *chooser, const Documents *documents, int export, const char *reason) {
    const Controller *controller = documents->controller;
    if (export != chooser->export || dragging(controller) ||
        !(chooser->purpose == TO_EXPORT ? scene_equal(&chooser->exported, &controller->scene)
                                        : making(controller)))
        return false;
    chooser->done = false;
    replace_text(&chooser->problem, g_strdup(reason));
    return true;
}
