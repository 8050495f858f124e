#include "import.h"

#include "io/files.h"

#include <string.h>

Import import_new(GBytes *bytes, const char *source, bool is_file) {
    return (Import){g_bytes_ref(bytes), g_strdup(source), is_file, .choices = choices_new()};
}

static void share_choices(Import *import, const Choices *choices) {
    choices_clear(&import->choices);
    import->choices = *choices;
    g_ptr_array_ref(choices->features);
    g_ptr_array_ref(choices->keywords);
    g_ptr_array_ref(choices->parts);
}

Import import_copy(const Import *import) {
    Import copy = import_new(import->bytes, import->source, import->is_file);
    copy.part = import->part;
    copy.columns = g_strdup(import->columns);
    copy.is_table = import->is_table;
    share_choices(&copy, &import->choices);
    return copy;
}

void import_clear(Import *import) {
    g_bytes_unref(import->bytes);
    g_free(import->source);
    g_free(import->columns);
    choices_clear(&import->choices);
    *import = (Import){0};
}

static void note_reading(Import *import, const LoadOptions *options, const LoadReport *report) {
    replace_text(&import->columns, g_strdup(options->columns));
    import->part = options->part;
    import->is_table = report->header != HEADER_NOT_A_TABLE;
    share_choices(import, &report->choices);
}

Import import_of_launch(const ViewerOptions *options) {
    Import import = import_new(options->report->bytes, file_title(options->path),
                               strcmp(options->path, "-") != 0);
    note_reading(&import, options->load, options->report);
    return import;
}

bool import_read(Import *import, LoadOptions options, Scene *scene, LoadReport *report,
                 GError **error) {
    g_autofree char *name = g_path_get_basename(import->source);
    gsize size = 0;
    const char *bytes = g_bytes_get_data(import->bytes, &size);
    options.columns_up_to = HEADER_LONLAT;
    options.lists_choices = true;
    options.path = import->is_file ? import->source : NULL;
    bool loaded = load_bytes(size ? bytes : "", size, name, &options, scene, report, error);
    note_reading(import, &options, report);
    return loaded;
}

bool import_has_choices(const Import *import) {
    return import->bytes && (import->is_table || import->choices.features->len > 1 ||
                             import->choices.parts->len > 1);
}
