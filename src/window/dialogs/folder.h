/* The folder that a file chooser is in, and its list. */
#pragma once

#include "window/ui/scroll.h"

typedef struct {
    char *path;         /* null until one is entered */
    GPtrArray *entries; /* names; those of folders end in a separator */
    Scroll scroll;
} Folder;

void folder_clear(Folder *folder);

/* The path may be relative to the last one. A folder that cannot be read is entered too. */
void folder_enter(Folder *folder, const char *path, GError **error);

/* The name may be a whole path, and may start with ~. */
char *folder_path_of(const Folder *folder, const char *name);

bool entry_is_folder(const char *entry);

/* `name` is the entry that is marked. folder_step returns the one that the arrow keys lead to,
 * and folder_show draws the list and returns the one that is clicked; or null. The result lasts
 * until another folder is entered. */
const char *folder_step(Folder *folder, Ui *ui, double height, const char *name);
const char *folder_show(Folder *folder, Ui *ui, Box box, const char *name);
