#include "job.h"

#include "core/scene/automatic_defaults.h"

static void forget_unshown(Scene *scene) {
    Scene usual = scene_default();
    if (scene_lists_families(scene)) scene->family = usual.family;
    else scene->grid.family_count = 0;
    if (scene_lists_families(scene) || scene_family_count(scene) == 1) {
        scene->other = usual.other;
        scene->comparison = COMPARE_OFF;
    }
    /* A grid shows no selection. */
    int vertices[MOST_PANES];
    scene_vertices(scene, vertices);
    scene->vertex = vertices[0];
    if (scene_lists_vertices(scene)) return;
    scene->grid.vertex_count = 0;
    scene->grid.all_vertices = false;
}

ExportJob export_job(const Scene *scene, const ExportFormat *format, ExportOptions options) {
    ExportJob job = {*scene, format, format->is_picture ? options : (ExportOptions){0}};
    RealSize *size = &job.scene.real_size;
    forget_unshown(&job.scene);
    if (!format->is_picture || !export_has_real_size(scene, options))
        *size = (RealSize){.dpi = size->dpi};
    if (!format->has_pixels) size->dpi = 0;
    if (format->lists_contours) scene_drop_defaults(&job.scene);
    return job;
}

bool export_job_equal(const ExportJob *a, const ExportJob *b) {
    return scene_equal(&a->scene, &b->scene) && a->format == b->format &&
           a->options.transparent == b->options.transparent &&
           a->options.omits_scene == b->options.omits_scene &&
           point_distance(a->options.window, b->options.window) == 0;
}
