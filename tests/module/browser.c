#include "browser.h"

#include <string.h>

/* Each has the parameters of web/module/host.h, and most need only some. */
#pragma GCC diagnostic ignored "-Wunused-parameter"
// NOLINTBEGIN(misc-unused-parameters)

static double now;
static long draws;
static int saved_states;

char *handed_over(const char *text) {
    size_t size = strlen(text ? text : "") + 1;
    return memcpy(web_allocate(size), text ? text : "", size);
}

void browser_start(void) {
    web_start(handed_over("{\"scene\":{\"format\":\"sphbary-scene\",\"version\":1,"
                          "\"preset\":\"paper\"}}"));
    web_resize(200, 160, 0.4);
}

static json_t *parsed(const char *text) {
    json_error_t error;
    json_t *root = json_loads(text, 0, &error);
    if (!root) fail_msg("%s, at byte %d of %s", error.text, error.position, text);
    return root;
}

json_t *browser_frame(void) {
    assert_false(isnan(web_frame()));
    assert_int_equal(saved_states, 0);
    return parsed(web_report());
}

void browser_wait(double seconds) { now += seconds; }
long browser_draws(void) { return draws; }

/* Time passes with each look at the clock, so that work is spread over frames as on a page. */
double host_seconds(void) { return now += 0.002; }

static void read_text(const char *text) { assert_true(g_utf8_validate(text, -1, NULL)); }

static void read_floats(const float *values, int count) {
    assert_true(count >= 0);
    for (int i = 0; i < count; i++) (void)((const volatile float *)values)[i];
}

void host_request(const char *what) { read_text(what); }

/* The 2D canvas. A browser passes over a step of a path that is not finite. */

void host_begin_layer(Layer layer, int width, int height, double scale) {
    assert_int_equal(saved_states, 0);
    assert_true(width > 0 && height > 0 && scale > 0);
}

void host_begin_path(void) {}
void host_move(double x, double y) {}
void host_line(double x, double y) {}
void host_arc(double x, double y, double radius, double from, double to, bool joined) {}
void host_box(double x, double y, double width, double height) {}
void host_close(void) {}
void host_fill(uint32_t colour, bool even_odd) {}
void host_shade(void) {}
void host_stroke(uint32_t colour, double width, bool round_joins, bool round_caps, double dash,
                 double gap) {}

void host_begin_gradient(double x, double y, double to_x, double to_y, double radius) {
    assert_true(isfinite(x + y + (radius > 0 ? radius : to_x + to_y)));
}

void host_add_stop(double offset, uint32_t colour) { assert_true(offset >= 0 && offset <= 1); }
void host_clip(void) { saved_states++; }
void host_place(double x, double y, double angle, double scale) { saved_states++; }
void host_restore(void) { assert_true(saved_states-- > 0); }

/* Letters are half an em wide. */
double host_run_width(const char *text, int font, double size) {
    read_text(text);
    return (double)g_utf8_strlen(text, -1) * size / 2;
}

void host_draw_run(const char *text, int font, double size, double x, double baseline,
                   uint32_t colour, double halo) {
    read_text(text);
}

static const double OUTLINE[] = {-2, -0.5, 2, -0.5, 2, 0.5, -2, 0.5, NAN};

double host_word_outline(int index) { return OUTLINE[index]; }
int host_word_outline_size(void) { return (int)COUNT(OUTLINE); }

/* The lasting storage. */

static GHashTable *stored(void) {
    static GHashTable *table;
    if (!table) table = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
    return table;
}

double host_date(void) { return 1000 * now; }

void host_keep(const char *key, const char *text) {
    g_hash_table_insert(stored(), g_strdup(key), g_strdup(text));
}

char *host_recall(const char *key) {
    const char *text = g_hash_table_lookup(stored(), key);
    return text ? handed_over(text) : NULL;
}

/* WebGL. */

void host_clear(uint32_t colour) {}
void host_upload_underlay(void) {}
void host_bind_underlay(void) {}
void host_bind(Gpu *gpu, const char *sampler, int unit, int texture) { read_text(sampler); }

void host_use(Gpu *gpu, const char *shader, const char *definitions) {
    read_text(shader);
    read_text(definitions);
}

void host_set(Gpu *gpu, const char *name, const float *values, int width, int count) {
    read_text(name);
    read_floats(values, width * count);
}

void host_upload(int texture, const float *values, int width, int height, int room_width,
                 int room_height) {
    assert_true(width <= room_width && height <= room_height);
    read_floats(values, width * height);
}

void host_draw(Gpu *gpu, const float *corners, int count, bool blended) {
    read_floats(corners, 2 * count);
    draws++;
}
// NOLINTEND(misc-unused-parameters)
