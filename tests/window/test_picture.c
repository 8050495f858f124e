/* Pointer, keys and pixels. */
#include "driver.h"

static const Point AWAY = {3, 300};

static void the_bands_lie_where_the_library_says_in_all_six_families(void **state) {
    (void)state;
    Driver *window = window_open("");
    for (int k = 0; k < 6; k++) {
        act(window, "key %d %c", k % 3 + 1, k < 3 ? 'm' : 'w');
        g_autofree char *title = window_title(window);
        assert_contains(title, family_name(family_number(k)).text);
        assert_contains(title, "sphbary");
        assert_window_bands(window, 0, family_number(k));
    }
    act(window, "key bracketleft");
    assert_int_equal(window->scene.vertex, 4);
    act(window, "windowsize %lu 900 620", window->id);
    assert_true(pane_lens(window, 0).box.width < 600);
    assert_window_bands(window, 0, window->scene.family);
    window_quit(window);
}

static void the_picture_follows_a_drag_which_is_one_undo_step(void **state) {
    (void)state;
    Driver *window = window_open("");
    Box pane = pane_lens(window, 0).box;
    g_autoptr(cairo_surface_t) before = screenshot(window);
    point_at(window, pixel_of(window, 0, at_lonlat(33, 24)));
    act(window, "mousedown 1");
    for (int step = 1; step <= 2; step++) {
        point_at(window, pixel_of(window, 0, at_lonlat(33 + 8 * step, 24 + 8 * step)));
        assert_near(window->scene.shape->vertices[2].lat, 24 + 8 * step, 0.5);
        assert_window_bands(window, 0, window->scene.family);
    }
    act(window, "mouseup 1");
    point_at(window, AWAY);
    g_autoptr(cairo_surface_t) moved = screenshot(window);
    assert_true(count_different(before, moved, pane, 60) > 3000);
    assert_int_equal(window->scene.vertex, 0);
    act(window, "key ctrl+z");
    g_autoptr(cairo_surface_t) undone = screenshot(window);
    assert_int_equal(count_different(before, undone, pane, 0), 0);
    act(window, "key ctrl+shift+z");
    g_autoptr(cairo_surface_t) redone = screenshot(window);
    assert_int_equal(count_different(moved, redone, pane, 0), 0);
    window_quit(window);
}

static void vertices_are_added_typed_and_removed(void **state) {
    (void)state;
    Driver *window = window_open("");
    point_at(window, pixel_of(window, 0, arc_point(at_lonlat(33, 24), at_lonlat(-8, 40), 0.5)));
    act(window, "click --repeat 2 --delay 30 1");
    assert_int_equal(window->scene.shape->count, 6);
    assert_int_equal(sphbary_polygon_turn(window->scene.shape->polygon, 3), 0);
    click_at(window, pixel_of(window, 0, at_lonlat(-40, -12)));
    assert_int_equal(window->scene.vertex, 5);
    act(window, "key Delete");
    assert_near(window->scene.shape->vertices[4].lon, -8, 0);
    assert_int_equal(window->scene.shape->count, 5);
    click_text(window, "36.00");
    type_text(window, "41.5\t12:30 S\n");
    assert_near(window->scene.shape->vertices[1].lon, 41.5, 0);
    assert_near(window->scene.shape->vertices[1].lat, -12.5, 0);
    assert_int_equal(window->scene.family.method, SPHBARY_NC);
    click_text(window, "−12.50");
    type_text(window, "95\n");
    assert_non_null(shown_text(window, "Vertex 2 was not changed"));
    act(window, "key Escape Escape");
    assert_non_null(shown_text(window, "−12.50"));
    window_quit(window);
}

static void turning_zooming_and_hovering_track_the_pointer_at_any_scale(void **state) {
    (void)state;
    Driver *window = window_open("--scale 2 --size 1900x1180");
    Vec3 held = at_lonlat(-20, -50);
    Point target = pixel_of(window, 0, at_lonlat(0, -35));
    drag(window, pixel_of(window, 0, held), target);
    assert_near(point_distance(pixel_of(window, 0, held), target), 0, 2);
    Point handle = pixel_of(window, 0, at_lonlat(36, -16));
    point_at(window, handle);
    act(window, "click --repeat 2 --delay 10 4");
    assert_near(window->scene.camera.zoom, 1.25 * 1.25, 1e-12);
    assert_near(point_distance(pixel_of(window, 0, at_lonlat(36, -16)), handle), 0, 1);
    click_at(window, handle);
    assert_int_equal(window->scene.vertex, 1);
    act(window, "key f");
    assert_window_bands(window, 0, window->scene.family);
    Lens lens = pane_lens(window, 0);
    Vec3 under;
    lens_unproject(&lens, (Point){floor(lens.centre.x) + 0.5, floor(lens.centre.y) + 0.5}, &under);
    point_at(window, lens.centre);
    g_autofree char *readout = g_strdup_printf(
        "ψ₂ = %.5f", library_psi(window->scene.shape, window->scene.family, 1, under));
    assert_non_null(shown_text(window, readout));
    window_quit(window);
}

static int count_colour(const Driver *window, Vec3 around, uint32_t colour) {
    g_autoptr(cairo_surface_t) image = screenshot(window);
    Point p = pixel_of(window, 0, around);
    int count = 0;
    for (int k = 0; k < 400; k++)
        count += colour_distance(pixel_at(image, (int)p.x - 10 + k % 20, (int)p.y - 10 + k / 20),
                                 colour) < 50;
    return count;
}

static void assert_noted(const Driver *window, const char *part) {
    g_autofree char *notes = picture_notes(window);
    assert_contains(notes, part);
}

static void failures_are_shown_and_can_be_undone(void **state) {
    (void)state;
    Driver *window = window_open("--preset wide --method cc");
    assert_noted(window, "CC is undefined");
    assert_true(count_colour(window, at_lonlat(45, -8), 0xA3ABB9) > 30);
    assert_window_bands(window, 0, window->scene.family);
    click_text(window, "Paper");
    click_text(window, "Test its claims");
    click_text(window, "fails, proved");
    assert_noted(window, "ψ₅ of NC-WC is negative in places (dotted), down to −0.047");
    assert_true(count_colour(window, at_lonlat(62, 12), 0xB5307F) > 5);
    click_text(window, "wide");
    click_text(window, "concave");
    assert_noted(window, "v₄ is reflex");
    drag(window, pixel_of(window, 0, at_lonlat(8, 4)), pixel_of(window, 0, at_lonlat(30, -45)));
    assert_noted(window, "crosses itself");
    assert_true(count_colour(window, shape_crossing(window->scene.shape), 0xC4231B) > 20);
    act(window, "key ctrl+z");
    assert_int_equal(window->scene.shape->status, SPHBARY_OK);
    window_quit(window);
}

/* The pixels of `a` whose colour `b` has nowhere within half a dash. */
static int count_unmatched(cairo_surface_t *a, cairo_surface_t *b, Box box) {
    enum { REACH = 3, SIDE = 2 * REACH + 1 };
    int count = 0;
    for (int y = (int)box.y; y < box.y + box.height; y++)
        for (int x = (int)box.x; x < box.x + box.width; x++) {
            bool matched = false;
            for (int k = 0; k < SIDE * SIDE && !matched; k++)
                matched = colour_distance(pixel_at(a, x, y), pixel_at(b, x - REACH + k % SIDE,
                                                                      y - REACH + k / SIDE)) <= 70;
            count += !matched;
        }
    return count;
}

static cairo_surface_t *exported_as_shown(Driver *window) {
    act(window, "key ctrl+e");
    click_text(window, "Framed as on the screen");
    type_text(window, "shown.svg\n");
    shell_ok("rsvg-convert shown.svg > shown.png && rm shown.svg");
    return read_png("shown.png");
}

static void a_figure_opens_live_and_exports_what_it_shows(void **state) {
    (void)state;
    Driver *window = window_open("--size 1500x700");
    click_text(window, "Paper");
    click_text(window, "Figure 3: Wachspress, NC and CC");
    assert_noted(window, "differ by up to 0.064");
    drag(window, pixel_of(window, 1, at_lonlat(-8, 40)), pixel_of(window, 1, at_lonlat(-15, 55)));
    assert_window_bands(window, 0, family_of(SPHBARY_NC, SPHBARY_WC));
    assert_window_bands(window, 1, family_of(SPHBARY_CC, SPHBARY_WC));
    point_at(window, AWAY);
    g_autoptr(cairo_surface_t) shot = screenshot(window);
    g_autoptr(cairo_surface_t) exported = exported_as_shown(window);
    for (int pane = 0; pane < 2; pane++) {
        Point middle = pixel_of(window, pane, at_lonlat(0, 0));
        assert_in_range(count_different(shot, exported, box_around(middle, 130, 110), 70), 0, 40);
    }
    /* The overlay's dashes start elsewhere in the shader. */
    Box overlay = box_around(pixel_of(window, 2, at_lonlat(0, 0)), 130, 110);
    assert_in_range(count_unmatched(shot, exported, overlay), 0, 40);
    assert_in_range(count_unmatched(exported, shot, overlay), 0, 40);
    window_quit(window);
}

static void the_window_and_its_export_agree_in_every_theme(void **state) {
    (void)state;
    static const char *const CASES[] = {"--theme print --style map",
                                        "--theme print --view interpolation",
                                        "--theme dark --preset wide --method cc"};
    for (size_t k = 0; k < COUNT(CASES); k++) {
        Driver *window = window_open(CASES[k]);
        point_at(window, AWAY);
        g_autoptr(cairo_surface_t) shot = screenshot(window);
        g_autoptr(cairo_surface_t) exported = exported_as_shown(window);
        Box box = box_around(pane_lens(window, 0).centre, 300, 300);
        assert_in_range(count_unmatched(shot, exported, box), 0, 40);
        assert_in_range(count_unmatched(exported, shot, box), 0, 40);
        Point middle = box_centre(box);
        assert_in_range(count_different(shot, exported, box_around(middle, 100, 100), 12), 0, 1000);
        window_quit(window);
    }
}

static void a_metre_sized_polygon_has_the_same_bands(void **state) {
    (void)state;
    write_text("plot.csv",
               "lon,lat\n100,45\n100.000012,45.000002\n100.00001,45.000009\n99.999996,45.000007\n");
    Driver *window = window_open("plot.csv --weights wc");
    assert_window_bands(window, 0, window->scene.family);
    window_quit(window);
}

static void at_rest_it_does_nothing(void **state) {
    (void)state;
    Driver *window = window_open("");
    /* The description is written on every turn of the loop, so it must stop changing. */
    shell_ok("for try in {1..20}; do before=$(stat -c %%y %s); sleep 1; [ \"$before\" = \"$(stat "
             "-c %%y %s)\" ] && exit; done; exit 1",
             window->description, window->description);
    window_quit(window);
    assert_refused("MESA_GL_VERSION_OVERRIDE=2.1 sphbary", 1, "needs OpenGL 3.3");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        WINDOW_TEST(the_bands_lie_where_the_library_says_in_all_six_families),
        WINDOW_TEST(the_picture_follows_a_drag_which_is_one_undo_step),
        WINDOW_TEST(vertices_are_added_typed_and_removed),
        WINDOW_TEST(turning_zooming_and_hovering_track_the_pointer_at_any_scale),
        WINDOW_TEST(failures_are_shown_and_can_be_undone),
        WINDOW_TEST(a_figure_opens_live_and_exports_what_it_shows),
        WINDOW_TEST(the_window_and_its_export_agree_in_every_theme),
        WINDOW_TEST(a_metre_sized_polygon_has_the_same_bands),
        WINDOW_TEST(at_rest_it_does_nothing),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
