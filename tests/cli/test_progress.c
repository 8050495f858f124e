/* Progress on a terminal, and work that is given up half way. */
#include "core/measure/claims.h"
#include "io/scene_file.h"
#include "paint/export.h"
#include "support/shell.h"

#include <stdio.h>
#include <string.h>

/* So large a polygon shows its progress at once, however fast the machine is. */
static void write_inputs(void) {
    shell_ok("awk 'BEGIN { print \"lon,lat\"; for (i = 0; i < 5001; i++) "
             "printf \"%%.12f,%%.12f\\n\", 9 * cos(i / 796), 9 * sin(i / 796) }' > large.csv");
    shell_ok("{ echo lon,lat; seq -f 90,0.%%g 200; } > points.csv");
}

static void long_commands_show_progress_only_on_a_terminal(void **state) {
    (void)state;
    static const char *const CASES[][2] = {
        {"render large.csv --view polyhedron --size 64x64 -o b.png", "drawing b.png: about "},
        {"figure 1 large.csv --size 64x64 -o .", "drawing figure1.png: about "},
        {"check large.csv --families nc-mv", "testing claim 6 of 6"},
        {"eval large.csv points.csv", " points"}};
    write_inputs();
    for (size_t i = 0; i < COUNT(CASES); i++) {
        g_autofree char *screen =
            shell_output("script -qec 'sphbary %s > seen' /dev/null < /dev/null", CASES[i][0]);
        assert_contains(screen, CASES[i][1]);
        assert_true(g_str_has_suffix(screen, "   \r"));
        g_auto(Result) piped = shell("sphbary %s | cmp - seen", CASES[i][0]);
        assert_int_equal(piped.status, 0);
        assert_string_equal(piped.err, "");
    }
}

typedef struct {
    Progress progress;
    long reports, last; /* at which it cancels */
    int percent;
} Fuse;

static void burn(Progress *progress) {
    Fuse *fuse = (Fuse *)progress;
    assert_in_range(progress_percent(progress), fuse->percent, 99);
    fuse->percent = progress_percent(progress);
    if (++fuse->reports == fuse->last) progress_cancel(progress);
}

/* False if it was done before it could be cancelled. */
static bool export_is_cancelled(const char *json, const char *path, long reports) {
    g_auto(Scene) scene = scene_of_text(json);
    Fuse fuse = {progress_new(burn), .last = reports};
    g_autoptr(GPtrArray) notices = notices_new();
    g_autoptr(GError) error = NULL;
    progress_watch(&fuse.progress, &scene);
    bool written = export_scene(
        &scene, path, (ExportOptions){.width = 64, .height = 64, .progress = &fuse.progress},
        notices, &error);
    if (!written && !progress_is_cancelled(&fuse.progress)) fail_msg("%s", error->message);
    assert_int_equal(written, !progress_is_cancelled(&fuse.progress));
    assert_int_equal(written, remove(path) == 0);
    return !written;
}

/* From then on the core gets no values, which no view may stumble over. */
static void an_export_can_be_cancelled_at_any_point(void **state) {
    (void)state;
    static const char *const CASES[][2] = {
        {"--preset wide --weights wc --compare cc --layout all --style map", "a.png"},
        {"--preset star --style isolines --levels log --width 9cm", "a.pdf"},
        {"--preset concave --weights wc", "a.geojson"},
        {"--families c=t^2 --vertex sum --style map", "a.svg"},
        {"--preset star --view interpolation", "a.png"},
        {"--preset star --view deformation", "a.png"},
        {"--view gradient", "a.png"},
        {"--view section", "a.csv"},
        {"--view section", "a.svg"}};
    for (size_t i = 0; i < COUNT(CASES); i++) {
        shell_ok("sphbary render %s -o scene.svg", CASES[i][0]);
        g_auto(Scene) scene = scene_default();
        g_auto(LoadReport) report = load_report_new();
        assert_true(load_file("scene.svg", &(LoadOptions){0}, &scene, &report, NULL));
        g_autofree char *json = scene_to_json(&scene);
        for (long reports = 1; export_is_cancelled(json, CASES[i][1], reports);)
            reports += 1 + 2 * reports / trials(1);
    }
}

static void so_can_a_claim(void **state) {
    (void)state;
    for (int row = 0; row < FINDING_COUNT; row++)
        for (long reports = 1; reports < 1000; reports *= 20) {
            g_auto(Scene) scene = preset_scene(row % 2 ? "wide" : "star");
            Fuse fuse = {progress_new(burn), .last = reports};
            progress_watch(&fuse.progress, &scene);
            claim_test(scene.shape, row);
        }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(long_commands_show_progress_only_on_a_terminal),
        cmocka_unit_test(an_export_can_be_cancelled_at_any_point),
        cmocka_unit_test(so_can_a_claim)};
    return cmocka_run_group_tests(tests, enter_scratch, leave_scratch);
}
