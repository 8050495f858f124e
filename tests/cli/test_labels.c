/* Where a figure's labels stand, judged from the geometry of what is drawn. */
#include "core/draw/composition.h"
#include "core/draw/figure.h"
#include "core/scene/edit.h"
#include "core/views/figures.h"
#include "io/scene_file.h"
#include "paint/drawing.h"
#include "support/shell.h"

#include <string.h>

/* The capitals' box of a text, turned about its middle. */
typedef struct {
    Word words;
    Point middle, size;
    double angle;
} Lettered;

static struct {
    CanvasCalls calls, cairo;
    Placement placements[16];
    int depth;
    Lettered *texts;
    Point *segments; /* the ends of each single straight stroke */
} seen;

static Point placed(Point point) {
    for (int k = seen.depth; k-- > 0;) {
        Placement by = seen.placements[k];
        point =
            (Point){by.shift.x + by.scale * (point.x * cos(by.angle) - point.y * sin(by.angle)),
                    by.shift.y + by.scale * (point.x * sin(by.angle) + point.y * cos(by.angle))};
    }
    return point;
}

static void place(G_GNUC_UNUSED Canvas *canvas, Placement placement) {
    seen.placements[seen.depth++] = placement;
}
static void clip(Canvas *canvas) { place(canvas, (Placement){.scale = 1}); }
static void restore(G_GNUC_UNUSED Canvas *canvas) { seen.depth--; }

static void stroke(Canvas *canvas, G_GNUC_UNUSED const Stroke *line) {
    for (int k = 0; k < 2 && arrlen(canvas->path) == 2; k++)
        arrput(seen.segments, placed(canvas->path[k].at));
}

static void draw_text(Canvas *canvas, TextStyle style, const char *text, Point anchor,
                      double align) {
    Point size = seen.cairo.measure_text(canvas, style, text);
    Lettered lettered = {shortened(text),
                         placed((Point){anchor.x + (0.5 - align) * size.x,
                                        anchor.y + (style.wraps ? size.y / 2 : 0)}),
                         {size.x, style.wraps ? size.y - 0.6 * style.size : 0.7 * style.size},
                         0};
    for (int k = 0; k < seen.depth; k++) lettered.angle += seen.placements[k].angle;
    if (*text) arrput(seen.texts, lettered);
}

/* Draws all but the fields, in the picture's own units. */
static void look_at(Picture *picture, const Scene *scene) {
    picture_update(picture, scene, (Box){0, 0, 1, 1}, false);
    fit_picture(picture, false, (ExportOptions){0});
    Painter painter = ruler_open();
    seen.calls = seen.cairo = *painter.canvas.calls;
    seen.calls.place = place, seen.calls.clip = clip, seen.calls.restore = restore;
    seen.calls.stroke = stroke, seen.calls.draw_text = draw_text;
    painter.canvas.calls = &seen.calls;
    arrfree(seen.texts);
    arrfree(seen.segments);
    painter.canvas.look = look_of(scene);
    painter.canvas.main_size = MAIN_LETTERING;
    painter.canvas.small_size = MAIN_LETTERING * 8 / 9;
    figure_overlay(&painter.canvas, picture);
    painter_close(&painter);
}

static double half_extent(const Lettered *text, double angle) {
    return (text->size.x * fabs(cos(text->angle - angle)) +
            text->size.y * fabs(sin(text->angle - angle))) /
           2;
}

/* Two rectangles are apart if and only if they are so along one of their sides. */
static bool are_apart(const Lettered *a, const Lettered *b) {
    for (int k = 0; k < 4; k++) {
        double angle = (k < 2 ? a : b)->angle + (k % 2) * PI / 2;
        double distance =
            (a->middle.x - b->middle.x) * cos(angle) + (a->middle.y - b->middle.y) * sin(angle);
        if (fabs(distance) >= half_extent(a, angle) + half_extent(b, angle)) return true;
    }
    return false;
}

static double distance_to(const Lettered *text, Point point) {
    return hypot(fmax(0, fabs(point.x - text->middle.x) - text->size.x / 2),
                 fmax(0, fabs(point.y - text->middle.y) - text->size.y / 2));
}

static bool has_leader(const Lettered *text, Point own) {
    for (int k = 0; k < arrlen(seen.segments); k += 2)
        if (point_distance(seen.segments[k], own) < 6.5 &&
            distance_to(text, seen.segments[k + 1]) < 6)
            return true;
    return false;
}

static Vec3 point_of(const Scene *scene, size_t index) {
    return index < scene->shape->count ? shape_at(scene->shape, index) : scene->probe;
}

/* Returns how many names it has checked. */
static int assert_names_stay_by_their_points(const Picture *picture, const Pane *pane,
                                             const char *which) {
    const Scene *scene = &picture->scene;
    size_t points = scene->shape->count + scene_shows_probe(scene);
    int checked = 0;
    for (size_t i = 0; i < points; i++) {
        Word name = *picture_label(picture, i).text ? picture_label(picture, i)
                    : i < scene->shape->count       ? symbol("v", i)
                                                    : word("x");
        Point own = lens_project(&pane->lens, point_of(scene, i));
        for (const Lettered *text = seen.texts; text < seen.texts + arrlen(seen.texts); text++) {
            if (strcmp(text->words.text, name.text) != 0 ||
                !box_contains(pane->lens.box, text->middle))
                continue;
            checked++;
            bool is_nearest = distance_to(text, own) < 30;
            for (size_t other = 0; other < points; other++)
                is_nearest &=
                    distance_to(text, lens_project(&pane->lens, point_of(scene, other))) >=
                    distance_to(text, own) - 1;
            if (!is_nearest && !has_leader(text, own))
                fail_msg("%s: %s has left its point", which, name.text);
        }
    }
    return checked;
}

static int assert_labels_are_clear(const Scene *scene, const char *which) {
    AUTO(picture_clear) Picture picture = {0};
    look_at(&picture, scene);
    for (int i = 0; i < arrlen(seen.texts); i++)
        for (int k = 0; k < i; k++)
            if (!are_apart(&seen.texts[i], &seen.texts[k]))
                fail_msg("%s: %s meets %s", which, seen.texts[i].words.text,
                         seen.texts[k].words.text);
    int checked = 0;
    for (int k = 0; k < picture.pane_count; k++)
        checked += assert_names_stay_by_their_points(&picture, &picture.panes[k], which);
    return checked;
}

static void set(Scene *scene, const char *name, const char *value) {
    const char *texts[SETTING_COUNT] = {0};
    texts[setting_index(name)] = value;
    assert_true(scene_take_settings(scene, texts, NULL));
}

static void no_label_meets_another_or_leaves_its_point(void **state) {
    (void)state;
    static const char *const WIDTHS[] = {"8.5cm", "14cm", "17.5cm"};
    static const char *const THEMES[] = {"light", "print", "dark"};
    static const char *const PRESETS[] = {"concave", "paper", "pole",     "regular",
                                          "rhombus", "star",  "triangle", "wide"};
    for (size_t preset = 0; preset < COUNT(PRESETS); preset++)
        for (int trial = 0; trial < 5 * 3 * 3; trial++) {
            AUTO(scene_clear) Scene scene = scene_default();
            int figure = 1 + trial % 5;
            assert_true(preset_load(PRESETS[preset], &scene, NULL));
            if (figure <= FIGURE_COUNT) scene_show_figure(&scene, figure);
            else set(&scene, "view", "interpolation");
            for (size_t i = 0; figure > FIGURE_COUNT && i < scene.shape->count; i++)
                scene_set_value(&scene, i, 1000.25 + (double)i);
            set(&scene, "width", WIDTHS[trial / 5 % 3]);
            set(&scene, "theme", THEMES[trial / 15]);
            scene.letters = true;
            Word which = word("%s, figure %d, %s, %s", PRESETS[preset], figure,
                              WIDTHS[trial / 5 % 3], THEMES[trial / 15]);
            assert_true(assert_labels_are_clear(&scene, which.text) > 0);
        }
}

static void the_polygon_fills_its_panel_and_every_band_has_its_label(void **state) {
    (void)state;
    AUTO(scene_clear) Scene scene = scene_default();
    AUTO(picture_clear) Picture picture = {0};
    assert_true(preset_load("paper", &scene, NULL));
    scene_show_figure(&scene, 3);
    set(&scene, "width", "14cm");
    set(&scene, "theme", "print");
    look_at(&picture, &scene);
    const Lens *lens = &picture.panes->lens;
    assert_true(lens_project(lens, shape_at(scene.shape, 1)).x -
                    lens_project(lens, shape_at(scene.shape, 4)).x >
                0.7 * lens->box.width);
    assert_true(point_distance(lens->centre, (Point){lens->box.x, lens->box.y}) > lens->radius);
    int levels = 0;
    for (const Lettered *text = seen.texts; text < seen.texts + arrlen(seen.texts); text++)
        levels += g_str_has_prefix(text->words.text, "0.") && fabs(text->angle) < PI / 4;
    assert_int_equal(levels, 2 * 6);
}

static void a_given_camera_overrules_the_framing(void **state) {
    (void)state;
    shell_ok("sphbary figure 3 --zoom 1 --no-scene -o . && sphbary render --weights wc --compare "
             "cc --layout all --no-scene -o a.png && cmp a.png figure3.png");
    shell_ok("sphbary figure 3 --look 9,9 --no-scene -o . && sphbary render --look 9,9 --weights "
             "wc --compare cc --layout all --no-scene -o a.png && cmp a.png figure3.png");
}

static void captions_stand_alone(void **state) {
    (void)state;
    g_autofree char *fourth = shell_output("sphbary figure 4 --width 14cm --letters -o .");
    for (const char *const *part =
             (const char *[]){"Contour bands of", "0.29–0.30 and 0.35–0.36",
                              "(b) CF-WC; (c) NC-WC (solid)", "Floater", "Wachspress",
                              "up to 0.064", "equals figure 3", NULL};
         *part; part++)
        assert_contains(fourth, *part);
    g_autofree char *wide = shell_output("sphbary figure 4 --preset wide --width 14cm -o .");
    assert_null(strstr(wide, "equals figure 3"));
    shell_ok("sphbary figure 2 --width 14cm --latex -o . | grep -E ' "
             "[$][1-9].times10\\^[{]-1[56][}][$][.]'");
}

/* Cairo 1.16 itself loses a few kilobytes for each font that it puts into PostScript, in a function
 * that has no name to suppress it by. */
#define BUT_FOR_LEAKS "LSAN_OPTIONS=detect_leaks=0 "

static void an_eps_is_all_lines_and_opens_again(void **state) {
    (void)state;
    shell_ok(
        BUT_FOR_LEAKS
        "sphbary figure all --format eps --width 8.5cm -o . && ! grep -i fallback figure?.eps");
    shell_ok("grep '^%%%%HiResBoundingBox: 0 [0-9.]* 240.945 ' figure3.eps");
    shell_ok(BUT_FOR_LEAKS "sphbary render figure3.eps -o again.eps && cmp again.eps figure3.eps");
    assert_refused("head -c 9000 figure3.eps | sphbary render - -o a.png", 1,
                   "this EPS is cut short");
    skip_without("gs");
    shell_ok("gs -q -dSAFER -dEPSCrop -sDEVICE=pdfwrite -o a.pdf figure3.eps && pdftotext a.pdf - "
             "| grep CC-WC");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(no_label_meets_another_or_leaves_its_point),
        cmocka_unit_test(the_polygon_fills_its_panel_and_every_band_has_its_label),
        cmocka_unit_test(a_given_camera_overrules_the_framing),
        cmocka_unit_test(captions_stand_alone),
        cmocka_unit_test(an_eps_is_all_lines_and_opens_again)};
    return cmocka_run_group_tests(tests, enter_scratch, leave_scratch);
}
