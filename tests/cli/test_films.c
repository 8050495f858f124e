/* Films: their frames, what stays still in them, and what a failure leaves. */
#include "io/load.h"
#include "support/pixels.h"
#include "support/shell.h"

#include <string.h>

#define SMALL " --size 300x330 "

static Scene scene_in(const char *path) {
    Scene scene = scene_default();
    g_auto(LoadReport) report = load_report_new();
    assert_true(load_file(path, &(LoadOptions){0}, &scene, &report, NULL));
    return scene;
}

static void assert_folder_has(const char *names) {
    g_autofree char *found = shell_output("ls -A | xargs");
    assert_string_equal(g_strchomp(found), names);
}

static void a_scale_goes_in_equal_ratios_and_the_camera_follows(void **state) {
    (void)state;
    shell_ok("sphbary render --over scale=1:0.001 --steps 4" SMALL "-o f-%%03d.png");
    assert_folder_has("f-001.png f-002.png f-003.png f-004.png");
    AUTO(scene_clear) Scene first = scene_in("f-001.png");
    for (int k = 1; k < 4; k++) {
        AUTO(scene_clear) Scene frame = scene_in(word("f-%03d.png", k + 1).text);
        assert_near(tan(frame.shape->radius) / tan(first.shape->radius) * pow(10, k), 1, 1e-6);
        assert_near(frame.camera.zoom * sin(frame.shape->radius), sin(first.shape->radius), 1e-6);
    }
    g_auto(Result) held =
        shell("sphbary render --over scale=1:0.1 --steps 2 --zoom 2" SMALL "-o f-%%03d.png");
    assert_contains(held.err, "f-003.png was there already");
    AUTO(scene_clear) Scene last = scene_in("f-002.png");
    assert_near(last.camera.zoom, 2, 0);
}

static void each_frame_has_the_bands_of_its_own_scene(void **state) {
    (void)state;
    write_text("end.csv", "lon,lat\n2,-4\n36,-16\n33,24\n-8,40\n-40,-12\n");
    shell_ok("sphbary render --over to=end.csv --steps 3 --bounce --no-labels -o f%%d.png && cmp "
             "f1.png f5.png && cmp f2.png f4.png");
    AUTO(scene_clear) Scene middle = scene_in("f2.png");
    assert_near(middle.shape->vertices->lat, -14, 1e-9);
    assert_near(middle.shape->vertices->lon, 2, 1e-9);
    shell_ok("sphbary render --over to=end.csv --steps 3 --look 0,0 --zoom 1 -o g%%d.png && "
             "sphbary render g2.png -o alone.png");
    g_autoptr(cairo_surface_t) frame = read_png("g2.png");
    g_autoptr(cairo_surface_t) alone = read_png("alone.png");
    assert_int_equal(count_different(frame, alone, (Box){480, 480, 500, 200}, 8), 0);
}

static void the_legend_and_the_layout_hold_over_a_film(void **state) {
    (void)state;
    static const char *const FILMS[] = {
        "--view gradient --over p=-1:3",
        "--style map --vertex sum --over scale=1:0.1",
        "--weights wc --compare cc --layout difference --over scale=0.01:1",
        "--style map --levels log --over p=3:0",
        "--style isolines --over to=crossed.csv",
        "--view section --compare cc --over p=0:2"};
    write_text("crossed.csv", "lon,lat\n10,55\n36,-16\n33,24\n-8,40\n-40,-12\n");
    for (size_t k = 0; k < COUNT(FILMS); k++) {
        shell_ok("sphbary render %s --steps 4 --width 8cm --dpi 100 -o f%%d.png", FILMS[k]);
        g_autoptr(cairo_surface_t) first = read_png("f1.png");
        int height = cairo_image_surface_get_height(first);
        for (int number = 2; number <= 4; number++) {
            g_autoptr(cairo_surface_t) frame = read_png(word("f%d.png", number).text);
            assert_int_equal(cairo_image_surface_get_height(frame), height);
            assert_int_equal(count_different(first, frame, (Box){0, height - 16, 314, 16}, 0), 0);
            assert_int_equal(count_different(first, frame, (Box){0, 0, 314, 14}, 0), 0);
        }
    }
}

/* By where a reader of the PDF finds each word, page by page. */
static void labels_glide(void **state) {
    (void)state;
    shell_ok("sphbary render --lesson families --step 2 --steps 40 -o a.pdf && pdftotext -bbox "
             "a.pdf a.html");
    for (const char *const *label = (const char *[]){"0.1", "0.2", NULL}; *label; label++) {
        g_autofree char *words = shell_output(
            "awk -F'\"' '/<page/ {seen = 0} />%s</ && $4 < 540 && !seen++ {print $2, $4}' a.html",
            *label);
        Point before = {0, 0};
        int count = 0;
        for (char *at = words; *g_strchug(at); count++) {
            Point now = {g_ascii_strtod(at, &at), 0};
            now.y = g_ascii_strtod(at, &at);
            assert_true(count == 0 || point_distance(before, now) < 10);
            before = now;
        }
        assert_true(count >= 30);
    }
}

static void a_pdf_has_a_page_for_each_frame_and_marks_the_invalid(void **state) {
    (void)state;
    write_text("crossed.csv", "lon,lat\n10,55\n36,-16\n33,24\n-8,40\n-40,-12\n");
    g_auto(Result) result = shell("sphbary render --over to=crossed.csv --steps 2 -o a.pdf");
    assert_int_equal(result.status, 0);
    assert_contains(result.err, "warning: frame 2: There are no coordinates");
    shell_ok("pdfinfo a.pdf | grep -q '^Pages: *2$' && pdftotext -f 2 a.pdf - | grep crossing && ! "
             "pdftotext -l 1 a.pdf - | grep crossing");
    shell_ok("sphbary render --over p=-1:3 --steps 5 -o a.pdf && pdftotext -f 4 -l 4 a.pdf - | "
             "grep '= 2.00' && test $(pdfimages -list a.pdf | wc -l) = 2");
}

static void no_frame_names_the_power_of_another(void **state) {
    (void)state;
    shell_ok("sphbary render --over p=0:2 --view section --compare cc --steps 2 -o a.pdf && "
             "pdftotext -f 2 a.pdf a.txt && grep CC-p a.txt && ! grep 'p=0' a.txt");
}

static void videos_have_their_frames_and_length(void **state) {
    (void)state;
    static const char *const KINDS[][2] = {{"gif", "gif,bgra,9 1.800000"},
                                           {"mp4", "h264,yuv420p,9 1.800000"},
                                           {"webm", "vp9,yuv420p,9 1.800000"}};
    skip_without("ffmpeg");
    for (size_t k = 0; k < COUNT(KINDS); k++) {
        g_autofree char *found = shell_output("sphbary render --over p=0:1 --steps 5 --bounce "
                                              "--seconds 1.8 --dpi 33 --output=-a:b.%s && "
                                              "ffprobe -v error -count_frames -show_entries "
                                              "stream=codec_name,pix_fmt,nb_read_frames:format="
                                              "duration -of csv=p=0 file:-a:b.%s | xargs",
                                              KINDS[k][0], KINDS[k][0]);
        assert_contains(found, KINDS[k][1]);
    }
    assert_folder_has("-a:b.gif -a:b.mp4 -a:b.webm");
}

static void a_failed_film_leaves_nothing(void **state) {
    (void)state;
    write_text("a.mp4", "old");
    shell_ok("mkdir bin f-3.png && printf '#!/bin/sh\\necho Disk full >&2; exit 1' > bin/ffmpeg && "
             "chmod +x bin/ffmpeg");
    assert_refused("PATH=$PWD/bin:$PATH sphbary render --over p=0:1 --steps 3 -o a.mp4", 1,
                   "ffmpeg failed: Disk full");
    assert_refused(
        "program=$(command -v sphbary); PATH=/none $program render --over p=0:1 -o a.gif", 1,
        "needs the program ffmpeg");
    assert_refused("sphbary render --over p=0:1 --steps 4" SMALL "-o f-%d.png", 1,
                   "f-3.png: cannot be written");
    shell_ok("sphbary render --over p=0:1 --steps 400 -o b.pdf & until ls -A | grep -q sphbary; do "
             "sleep 0.02; done; kill $!; ! wait $!");
    assert_folder_has("a.mp4 bin f-3.png");
    shell_ok("grep old a.mp4");
}

static void what_a_film_cannot_obey_is_refused(void **state) {
    (void)state;
    static const char *const REFUSALS[][2] = {
        {"--over size=1:2 -o a.pdf", "scale=1:0.01"},
        {"--over scale=1:0 -o a.pdf", "more than 0"},
        {"--over scale=1:1e-12 -o a.pdf", "too small"},
        {"--over p=0:9 -o a.pdf", "-4 to 4"},
        {"--over p=0:1 --method cf -o a.pdf", "only NC and CC"},
        {"--over p=0:1 --weights wc -o a.pdf", "no --weights"},
        {"--over p=0:1 --preset star -o a.pdf", "convex"},
        {"--over p=0:1 --steps 5001 -o a.pdf", "limit of 5000"},
        {"--over p=0:1 -o a.png", "f-%03d.png"},
        {"--over p=0:1 -o a%d.html", "a film is"},
        {"--over p=0:1 --seconds 2 -o a.pdf", "only a video"},
        {"--over p=0:1 --seconds 0.5 -o a.gif", "at most 50"},
        {"--over p=0:1 --size 301x300 -o a.mp4", "even"},
        {"--over p=0:1 --transparent -o a.gif", "transparent"},
        {"--steps 3 -o a.pdf", "are for a film"},
        {"-o a.mp4", "something that moves"},
        {"--step 3 -o a.pdf", "is for a lesson"},
        {"--lesson exercises --step 1 -o a.pdf", "none"},
        {"--lesson paper -o a.mp4", "takes --step"}};
    for (size_t k = 0; k < COUNT(REFUSALS); k++)
        assert_refused(word("sphbary render %s", REFUSALS[k][0]).text, 2, REFUSALS[k][1]);
    assert_refused("printf '0,0\\n9,0\\n0,9\\n' | sphbary render --over to=- -o a.pdf", 1,
                   "it has 3 vertices, and the start has 5");
    assert_folder_has("");
}

#define TEST(name) cmocka_unit_test_setup_teardown(name, enter_scratch, leave_scratch)

int main(void) {
    const struct CMUnitTest tests[] = {TEST(a_scale_goes_in_equal_ratios_and_the_camera_follows),
                                       TEST(each_frame_has_the_bands_of_its_own_scene),
                                       TEST(the_legend_and_the_layout_hold_over_a_film),
                                       TEST(labels_glide),
                                       TEST(no_frame_names_the_power_of_another),
                                       TEST(a_pdf_has_a_page_for_each_frame_and_marks_the_invalid),
                                       TEST(videos_have_their_frames_and_length),
                                       TEST(a_failed_film_leaves_nothing),
                                       TEST(what_a_film_cannot_obey_is_refused)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
