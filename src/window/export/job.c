#include "job.h"

#include "core/scene/automatic_defaults.h"

ExportJob export_job(const Scene *scene, const ExportFormat *format, ExportOptions options) {
    ExportJob job = {*scene, format, format->is_picture ? options : (ExportOptions){0}};
    if (!format->video) job.options.film.seconds = 0;
    if (!format->is_picture) job.scene.real_size = (RealSize){0};
    scene_forget_unshown(&job.scene, framing_of(job.options), format->has_pixels);
    if (format->lists_contours) scene_drop_defaults(&job.scene);
    return job;
}

bool export_job_equal(const ExportJob *a, const ExportJob *b) {
    return scene_equal(&a->scene, &b->scene) && a->format == b->format &&
           a->options.transparent == b->options.transparent &&
           a->options.omits_scene == b->options.omits_scene &&
           point_distance(a->options.window, b->options.window) == 0;
}
