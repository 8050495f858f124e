#include "unused_settings.h"

#include "core/draw/globe.h"
#include "core/draw/steadiness.h"
#include "io/report.h"

/* Automatic levels follow what is in view, even in a file that shows no view. */
bool format_depends_on_view(const ExportFormat *format, const Scene *scene) {
    return !format->is_data ||
           (format->lists_contours && scene->levels == LEVELS_AUTO && scene_has_scale(scene));
}

bool format_takes_setting(const ExportFormat *format, const Setting *setting, const Scene *scene) {
    if (setting == setting_named("dpi")) return format->has_pixels;
    if (setting->traits & SETS_REAL_SIZE) return format->is_picture;
    if (setting->traits & MOVES_THE_CAMERA) return format_depends_on_view(format, scene);
    if (setting->traits & CHOOSES_LEVELS) return !format->is_data || format->lists_contours;
    return !format->is_data || setting->traits & CHOOSES_VALUES;
}

static bool has_caption_to_draw(const Picture *picture) {
    for (const Note *note = picture->notes; note < picture->notes + picture->note_count; note++)
        if (!picture->at_real_size || note->kind == NOTE_PLAIN) return true;
    return picture->steadiness && picture->steadiness->has_notes;
}

/* The legend's switch also governs the scale bar, and a caption that is not switched by itself. */
static bool has_legend_to_draw(const Picture *picture) {
    return picture->variant->fill_legend || scale_bar_suits(&picture->scene, picture->panes) ||
           (picture->scene.caption == AS_USUAL && !picture->at_real_size &&
            has_caption_to_draw(picture));
}

static bool is_of_the_sphere(const Setting *setting) {
    return setting->traits & MOVES_THE_CAMERA ||
           strstr(" graticule body names circle ", word(" %s ", setting->name).text);
}

static bool has_effect(const Export *export, const ExportFormat *format, const Setting *setting) {
    const Picture *picture = export->picture;
    if (scene_has(export->scene, HAS_NO_SPHERE) && is_of_the_sphere(setting)) return false;
    /* A list of levels is written as it is, in any view and style. */
    if (format->lists_contours && export->options.levels_given && setting->traits & CHOOSES_LEVELS)
        return setting == setting_named("bands");
    if (setting == setting_named("isolines") && picture->bands_miss) return true;
    if (setting == setting_named("caption") && format->is_picture)
        return has_caption_to_draw(picture);
    if (setting == setting_named("legend") && format->is_picture)
        return has_legend_to_draw(picture);
    if (setting == setting_named("body") && format->is_picture &&
        !scale_bar_suits(&picture->scene, picture->panes))
        return false;
    /* The difference of two equal families is one pale step, on any scale. */
    bool is_scale = setting == setting_named("levels") || setting == setting_named("range");
    if (is_scale && scene_has_scale(&picture->scene) &&
        picture->panes->ramp.scale.use == FOR_NOTHING)
        return false;
    return setting_has_effect(setting, export->scene);
}

void unused_settings_report(const Export *export, const ExportFormat *format) {
    for (int i = 0; export->options.given && i < SETTING_COUNT; i++) {
        const Setting *setting = &SETTINGS[i];
        const char *text = export->options.given[i];
        if (!text) continue;
        Word option = word("--%s%s%s", !setting->values && is_word(text, "false") ? "no-" : "",
                           setting->name, setting == setting_named("bands") ? " or --levels" : "");
        /* In place of a list of vertices a view may show the first, and in place of an overlay the
         * families side by side. */
        bool has_fallback =
            setting == setting_named("vertex") || setting == setting_named("layout");
        if (!format_takes_setting(format, setting, export->scene))
            notice(export->notices, "warning: %s does not apply to a .%s file, and was not used",
                   option.text, format->extension);
        else if (!has_effect(export, format, setting))
            notice(export->notices,
                   "warning: %s does not apply to this view, layout and style, and was not used%s",
                   option.text, has_fallback ? " as given" : "");
    }
}
