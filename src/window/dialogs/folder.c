#include "folder.h"

#include "io/files.h"

#include <string.h>

enum { MOST_ENTRIES = 20000 };

#define ENTRY_HEIGHT 25.0

void folder_clear(Folder *folder) {
    g_free(folder->path);
    g_clear_pointer(&folder->entries, g_ptr_array_unref);
}

bool entry_is_folder(const char *entry) { return g_str_has_suffix(entry, G_DIR_SEPARATOR_S); }

static int compare_entries(const void *left, const void *right) {
    const char *a = *(char *const *)left;
    const char *b = *(char *const *)right;
    return entry_is_folder(a) != entry_is_folder(b) ? entry_is_folder(b) - entry_is_folder(a)
                                                    : g_ascii_strcasecmp(a, b);
}

static char *path_from(const char *folder, const char *name) {
    return folder && !g_path_is_absolute(name) ? g_build_filename(folder, name, NULL)
                                               : g_strdup(name);
}

void folder_enter(Folder *folder, const char *path, GError **error) {
    g_autofree char *whole = path_from(folder->path, path);
    folder_clear(folder);
    *folder =
        (Folder){path_resolve_folder(whole), .entries = g_ptr_array_new_with_free_func(g_free)};
    g_autoptr(GDir) listing = g_dir_open(folder->path, 0, error);
    for (const char *name;
         listing && folder->entries->len < MOST_ENTRIES && (name = g_dir_read_name(listing));) {
        if (*name == '.') continue;
        g_autofree char *full = g_build_filename(folder->path, name, NULL);
        const char *mark = g_file_test(full, G_FILE_TEST_IS_DIR) ? G_DIR_SEPARATOR_S : "";
        g_ptr_array_add(folder->entries, g_strconcat(name, mark, NULL));
    }
    g_ptr_array_sort(folder->entries, compare_entries);
}

char *folder_path_of(const Folder *folder, const char *name) {
    bool from_home = name[0] == '~' && (!name[1] || G_IS_DIR_SEPARATOR(name[1]));
    g_autofree char *path = from_home ? g_build_filename(g_get_home_dir(), name + 1, NULL)
                                      : path_from(folder->path, name);
    return g_file_test(path, G_FILE_TEST_IS_DIR) ? g_steal_pointer(&path) : path_resolve(path);
}

const char *folder_step(Folder *folder, Ui *ui, double height, const char *name) {
    GPtrArray *entries = folder->entries;
    int rows = ui_take_rows(ui, (int)(height / ENTRY_HEIGHT));
    if (rows == 0 || entries->len == 0) return NULL;
    guint found = 0;
    bool listed = g_ptr_array_find_with_equal_func(entries, name, g_str_equal, &found);
    int index = CLAMP((listed ? (int)found : -1) + rows, 0, (int)entries->len - 1);
    scroll_reveal(&folder->scroll, height, index * ENTRY_HEIGHT, (index + 1) * ENTRY_HEIGHT);
    return entries->pdata[index];
}

const char *folder_show(Folder *folder, Ui *ui, Box box, const char *name) {
    Box column = ui_scroll_begin(ui, box, &folder->scroll);
    const char *clicked = NULL;
    for (guint i = (guint)((box.y - column.y) / ENTRY_HEIGHT);
         i < folder->entries->len && column.y + i * ENTRY_HEIGHT < box.y + box.height; i++) {
        const char *entry = folder->entries->pdata[i];
        Box row = {column.x, column.y + i * ENTRY_HEIGHT, column.width - 11, ENTRY_HEIGHT};
        bool chosen = strcmp(entry, name) == 0;
        g_autofree char *shown = printable(entry);
        if (chosen || ui_hovers(ui, row)) ui_box(ui, row, chosen ? CHOSEN : HOVERED, NO_COLOUR, 4);
        if (ui_pointed(ui, entry, row, NULL)) clicked = entry;
        Box icon = cut_left(&row, 26);
        if (entry_is_folder(entry)) ui_icon(ui, icon, ICON_FOLDER, MUTED);
        ui_text(ui, row, UI_VERBATIM(INK), shown, 0);
    }
    ui_scroll_end(ui, box, &folder->scroll, column.y + folder->entries->len * ENTRY_HEIGHT);
    return clicked;
}
