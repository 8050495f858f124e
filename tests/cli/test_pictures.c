/* Pictures that carry their scene. Poppler, librsvg and Python's own decoders are the judges. */
#include "core/scene/edit.h"
#include "io/files.h"
#include "io/lesson_file.h"
#include "io/pictures/embedded_scene.h"
#include "io/scene_file.h"
#include "paint/export.h"
#include "support/shell.h"
#include "window/documents/documents.h"

#include <string.h>

static const char *const ENDINGS[] = {"png", "svg", "pdf", NULL};

static GString *bytes_of(const char *stem, const char *ending) {
    g_autofree char *path = g_strconcat(stem, ".", ending, NULL);
    GString *bytes = file_read(path, NULL);
    assert_non_null(bytes);
    return bytes;
}

/* Null if it opens. */
static char *refusal_of(const char *bytes, size_t size) {
    g_auto(Scene) scene = scene_default();
    g_auto(LoadReport) report = load_report_new();
    g_autoptr(GError) error = NULL;
    load_bytes(bytes, size, "file", &(LoadOptions){0}, &scene, &report, &error);
    return error ? g_strdup(error->message) : NULL;
}

static void a_picture_is_made_again_byte_for_byte(void **state) {
    (void)state;
    static const char *const OPTIONS[] = {
        "--preset wide --size 200x150 --transparent --vertex 2",
        "--width 6cm --dpi 100 --families nc-mv,cc-mv --title ']]> --> ) endstream </svg> é'"};
    for (const char *const *e = ENDINGS; *e; e++)
        for (size_t i = 0; i < G_N_ELEMENTS(OPTIONS); i++)
            shell_ok("sphbary render %s -o a.%s && sphbary render a.%s -o b.%s && cmp a.%s b.%s",
                     OPTIONS[i], *e, *e, *e, *e, *e);
    shell_ok("rsvg-convert a.svg -o seen.png && test -z \"$(pdftoppm -r 20 a.pdf seen 2>&1)\"");
}

static void the_bytes_do_not_depend_on_what_was_drawn_before(void **state) {
    (void)state;
    for (const char *const *e = ENDINGS; *e; e++)
        shell_ok("sphbary figure all --size 200x99 --format %s -o . &&"
                 "sphbary render figure4.%s -o b.%s && cmp figure4.%s b.%s",
                 *e, *e, *e, *e, *e);
}

static void an_export_of_the_window_is_made_again(void **state) {
    (void)state;
    g_auto(Scene) scene = preset_scene("star");
    g_autoptr(GPtrArray) notices = notices_new();
    assert_true(
        export_scene(&scene, "a.svg", (ExportOptions){.window = {700.5, 400}}, notices, NULL));
    shell_ok("sphbary render a.svg -o b.svg && cmp a.svg b.svg");
}

static void options_overrule_the_framing(void **state) {
    (void)state;
    shell_ok("sphbary render --size 200x150 --transparent -o a.png");
    shell_ok("sphbary render a.png --opaque --size 90x60 -o b.png &&"
             "sphbary render --size 90x60 -o c.png && cmp b.png c.png");
    shell_ok("sphbary render a.png --width 3in -o b.pdf && pdfinfo b.pdf | grep 'size: *216 x'");
}

static void a_picture_stands_for_its_polygon(void **state) {
    (void)state;
    write_text("points.csv", "lon,lat\n10,10\n");
    g_autofree char *expected = shell_output("sphbary eval --preset wide points.csv");
    for (const char *const *e = ENDINGS; *e; e++) {
        shell_ok("sphbary render --preset wide --size 99x99 -o a.%s", *e);
        g_autofree char *found = shell_output("sphbary eval - points.csv < a.%s", *e);
        assert_string_equal(found, expected);
        g_autofree char *swapped = g_strdup_printf("sphbary eval --preset wide a.%s", *e);
        assert_refused(swapped, 1, "holds no points");
    }
}

static void no_scene_leaves_it_out(void **state) {
    (void)state;
    for (const char *const *e = ENDINGS; *e; e++) {
        shell_ok("sphbary figure 1 --no-scene --size 99x99 --format %s -o .", *e);
        g_autofree char *command = g_strdup_printf("sphbary check figure1.%s", *e);
        assert_refused(command, 1, "carries no scene");
    }
}

static void a_cut_or_damaged_picture_is_refused(void **state) {
    (void)state;
    for (const char *const *e = ENDINGS; *e; e++) {
        shell_ok("sphbary render --size 64x64 -o a.%s", *e);
        g_autoptr(GString) bytes = bytes_of("a", *e);
        for (size_t size = bytes->len - 2; size > 200; size -= 1 + (bytes->len - size) / 16 % 99) {
            g_autofree char *message = refusal_of(bytes->str, size);
            assert_non_null(message);
            assert_true(strstr(message, "cut short") || strstr(message, "carries no scene"));
        }
        char *letter = bytes->str + bytes->len - 500;
        letter -= *letter == '\n';
        *letter = *letter == 'A' ? 'B' : 'A';
        g_autofree char *message = refusal_of(bytes->str, bytes->len);
        assert_non_null(message);
        assert_non_null(strstr(message, "damaged"));
    }
}

static void an_svg_survives_an_editor_but_not_a_merger(void **state) {
    (void)state;
    shell_ok(
        "sphbary render -o a.svg && sed 's/^/  /; s/$/\\r/' a.svg | iconv -f utf8 -t utf16 >b.svg"
        "&& sphbary render b.svg -o c.svg && cmp a.svg c.svg");
    assert_refused("cat a.svg a.svg | sphbary check -", 1, "several scenes");
}

static void an_impossible_size_is_refused(void **state) {
    (void)state;
    g_autoptr(GString) svg = g_string_new("<svg></svg>");
    g_auto(Scene) scene = preset_scene("paper");
    assert_true(embed_scene(svg, &scene, (Framing){.width = 99999, .height = 20}, NULL));
    g_autofree char *message = refusal_of(svg->str, svg->len);
    assert_string_equal(message, "file: the scene in this SVG is damaged");
}

/* Over the 10 MB that libxml2 allows in one text. */
static void a_huge_scene_leaves_the_picture_readable(void **state) {
    (void)state;
    g_auto(Scene) scene = preset_scene("paper");
    scene_set_shape(&scene, random_coast(&(Random){1}, (Vec3){1, 0, 0}, 0.3, 80000), "coast");
    scene_freeze_cage(&scene);
    g_autofree char *text = scene_to_json(&scene);
    assert_true(strlen(text) > 9 << 20);
    for (const char *const *e = ENDINGS; *e; e++) {
        shell_ok("sphbary render --no-scene --size 64x64 -o a.%s", *e);
        g_autoptr(GString) bytes = bytes_of("a", *e);
        assert_true(embed_scene(bytes, &scene, (Framing){0}, NULL));
        g_autofree char *found = extract_scene(embedding_for(bytes->str, bytes->len), bytes->str,
                                               bytes->len, &(Framing){0}, NULL);
        assert_true(g_strcmp0(found, text) == 0);
        assert_true(file_write(*e, bytes->str, bytes->len, NULL));
    }
    shell_ok("rsvg-convert svg -o seen.png && test -z \"$(pdftoppm pdf seen 2>&1)\"");
}

/* As Cairo writes from 1.18 on. */
static void a_pdf_with_a_cross_reference_stream_stays_valid(void **state) {
    (void)state;
    static const char *const OBJECTS[] = {
        "<< /Type /Catalog /Pages 2 0 R >>", "<< /Type /Pages /Kids [3 0 R] /Count 1 >>",
        "<< /Type /Page /Parent 2 0 R /MediaBox [0 0 12 34] /Resources << >> >>"};
    g_autoptr(GString) pdf = g_string_new("%PDF-1.5\n");
    guchar places[4];
    for (int k = 0; k < 3; k++) {
        places[k] = (guchar)pdf->len;
        g_string_append_printf(pdf, "%d 0 obj\n%s\nendobj\n", k + 1, OBJECTS[k]);
    }
    places[3] = (guchar)pdf->len;
    g_string_append(pdf, "4 0 obj\n<< /Type /XRef /Size 5 /Index [1 4] /W [1 1 0] /Root 1 0 R "
                         "/Length 8 >>\nstream\n");
    for (int k = 0; k < 4; k++) g_string_append_printf(pdf, "\1%c", places[k]);
    g_string_append_printf(pdf, "\nendstream\nendobj\nstartxref\n%d\n%%%%EOF\n", places[3]);
    g_auto(Scene) scene = preset_scene("paper");
    assert_true(embed_scene(pdf, &scene, (Framing){0}, NULL));
    assert_true(file_write("stream.pdf", pdf->str, pdf->len, NULL));
    g_autofree char *info = shell_output("pdfinfo stream.pdf 2>&1");
    assert_non_null(strstr(info, "12 x 34"));
    assert_null(strstr(info, "Error"));
    assert_null(refusal_of(pdf->str, pdf->len));
}

static void assert_resolution(const char *options, const char *expected) {
    write_text("chunks.py", "import struct, zlib\n"
                            "b = open('a.png', 'rb').read()[8:]\n"
                            "while b:\n"
                            "    n, = struct.unpack('>I', b[:4])\n"
                            "    assert b[n+8:n+12] == struct.pack('>I', zlib.crc32(b[4:n+8]))\n"
                            "    if b[4:8] == b'pHYs': print(*struct.unpack('>IIB', b[8:n+8]))\n"
                            "    b = b[n+12:]\n");
    g_autofree char *found =
        shell_output("sphbary render %s -o a.png >caption && python3 chunks.py", options);
    assert_string_equal(found, expected);
}

static void a_png_states_its_resolution(void **state) {
    (void)state;
    assert_resolution("--width 4cm --dpi 254", "10000 10000 1\n");
    assert_resolution("--dpi 72 --no-scene", "2835 2835 1\n");
    assert_resolution("--size 99x99", "");
}

static void saving_never_goes_to_an_opened_picture(void **state) {
    (void)state;
    shell_ok("sphbary render --preset star --size 64x64 -o a.pdf && cp a.pdf disguised.json");
    g_autoptr(GString) file = bytes_of("a", "pdf");
    g_autoptr(GBytes) bytes = g_bytes_new(file->str, file->len);
    g_auto(Scene) scene = preset_scene("paper");
    Controller *controller = controller_new(&scene, built_ins_load());
    Documents documents = documents_new(controller);
    for (int disguised = 0; disguised < 2; disguised++) {
        const char *path = disguised ? "disguised.json" : "a.pdf";
        Import import = import_new(bytes, path, true);
        assert_true(open_import(&documents, &import, (LoadOptions){0}, NULL));
        import_clear(&import);
        assert_string_equal(controller->scene.name, "star");
        assert_null(current_document(&documents)->origin.path);
        assert_int_equal(is_imported(&documents, path), disguised);
    }
    documents_clear(&documents);
    controller_free(controller);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_picture_is_made_again_byte_for_byte),
        cmocka_unit_test(the_bytes_do_not_depend_on_what_was_drawn_before),
        cmocka_unit_test(an_export_of_the_window_is_made_again),
        cmocka_unit_test(options_overrule_the_framing),
        cmocka_unit_test(a_picture_stands_for_its_polygon),
        cmocka_unit_test(no_scene_leaves_it_out),
        cmocka_unit_test(a_cut_or_damaged_picture_is_refused),
        cmocka_unit_test(an_svg_survives_an_editor_but_not_a_merger),
        cmocka_unit_test(an_impossible_size_is_refused),
        cmocka_unit_test(a_huge_scene_leaves_the_picture_readable),
        cmocka_unit_test(a_pdf_with_a_cross_reference_stream_stays_valid),
        cmocka_unit_test(saving_never_goes_to_an_opened_picture),
        cmocka_unit_test(a_png_states_its_resolution),
    };
    return cmocka_run_group_tests(tests, enter_scratch, leave_scratch);
}
