/* Whole frames of the real window, fed the events of a drag. */
#include "bench.h"
#include "core/controller/actions.h"
#include "core/controller/commands.h"
#include "core/scene/automatic_defaults.h"
#include "core/scene/edit.h"
#include "io/scene_file.h"
#include "window/viewer.h"

enum { WIDTH = 1280, HEIGHT = 800, WARM_UP = 10 };
static const Point OFF_THE_COAST = {40, 300};

static void send(Viewer *viewer, Uint32 type, Point at) {
    SDL_Event event = {.type = type};
    if (type == SDL_MOUSEMOTION)
        event.motion = (SDL_MouseMotionEvent){type, .x = (int)at.x, .y = (int)at.y};
    else
        event.button = (SDL_MouseButtonEvent){type, .button = SDL_BUTTON_LEFT, .clicks = 1,
                                              .x = (int)at.x, .y = (int)at.y};
    viewer_handle(viewer, &event);
}

/* Moves the pointer round a circle that starts at `from`; each step must bring a new frame. */
static void time_motion(Viewer *viewer, Point from, double radius, int count, Runs *runs) {
    for (int k = 1; k <= WARM_UP + count; k++) {
        long frames = viewer->frames;
        double start = seconds_now();
        send(viewer, SDL_MOUSEMOTION,
             (Point){from.x + radius * sin(k * 0.6), from.y + radius * (cos(k * 0.6) - 1)});
        viewer_step(viewer);
        glFinish();
        if (k > WARM_UP && viewer->frames > frames) runs_add(runs, (seconds_now() - start) * 1e3);
    }
    if (runs->count == 0) g_error("the window drew nothing");
}

static void time_drag(Viewer *viewer, Point from, double radius, int count, Runs *runs) {
    send(viewer, SDL_MOUSEBUTTONDOWN, from);
    time_motion(viewer, from, radius, count, runs);
    if (!viewer->controller->scene.shape->polygon) g_error("the drag left no field to time");
    send(viewer, SDL_MOUSEBUTTONUP, viewer->controller->pointer);
    command_run(command_named("undo"), viewer->controller);
    viewer_step(viewer);
}

static Point handle_of(const Viewer *viewer, size_t vertex) {
    return lens_project(&viewer->controller->picture.panes->lens,
                        shape_at(viewer->controller->scene.shape, vertex));
}

static GLuint bare_program(void) {
    static const char *const SOURCES[] = {
        "#version 330 core\nvoid main() { gl_Position = vec4(gl_VertexID % 2 * 2 - 1, gl_VertexID "
        "/ 2 * 2 - 1, 0, 1); }",
        "#version 330 core\nuniform sampler2D field; out vec4 colour; void main() { colour = "
        "vec4(step(0.5, fract(10 * texelFetch(field, ivec2(gl_FragCoord.xy), 0).r))); }"};
    GLuint program = glCreateProgram();
    for (int k = 0; k < 2; k++) {
        GLuint shader = glCreateShader(k ? GL_FRAGMENT_SHADER : GL_VERTEX_SHADER);
        glShaderSource(shader, 1, &SOURCES[k], NULL);
        glCompileShader(shader);
        glAttachShader(program, shader);
    }
    glLinkProgram(program);
    return program;
}

static void time_bare(const Viewer *viewer, GLuint program, int count, Runs *runs) {
    g_autofree float *values = g_new(float, (size_t)WIDTH *HEIGHT);
    for (int i = 0; i < WIDTH * HEIGHT; i++) values[i] = (float)(i % WIDTH) / WIDTH;
    GLuint texture = texture_new();
    glTexImage2D(GL_TEXTURE_2D, 0, GL_R32F, WIDTH, HEIGHT, 0, GL_RED, GL_FLOAT, NULL);
    glUseProgram(program);
    glDisable(GL_BLEND);
    for (int k = 0; k < WARM_UP + count; k++) {
        double start = seconds_now();
        glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, WIDTH, HEIGHT, GL_RED, GL_FLOAT, values);
        glDrawArrays(GL_TRIANGLE_STRIP, 0, 4);
        SDL_GL_SwapWindow(viewer->display.window);
        glFinish();
        if (k >= WARM_UP) runs_add(runs, (seconds_now() - start) * 1e3);
    }
    if (glGetError() != GL_NO_ERROR) g_error("the bare frame failed");
    glDeleteTextures(1, &texture);
}

/* A shared machine changes its pace, so each row has a baseline of its own moment. */
static double bare_now(const Viewer *viewer, GLuint program) {
    g_autofree Runs *runs = g_new0(Runs, 1);
    time_bare(viewer, program, 40, runs);
    return runs_median(runs);
}

/* The vertex farthest out can be pulled outwards without a crossing. */
static void time_coast_drag(Viewer *viewer, Runs *runs) {
    send(viewer, SDL_MOUSEBUTTONDOWN, OFF_THE_COAST); /* a held button puts off the autosave */
    for (int k = 0; k < 15; k++) {
        const Shape *shape = viewer->controller->scene.shape;
        double cosine;
        size_t vertex = farthest_vertex(shape, vertex_from_lonlat(0, 40).at, &cosine);
        Vertex from = shape->vertices[vertex];
        double start = seconds_now();
        scene_move_vertex(&viewer->controller->scene, vertex,
                          vertex_from_lonlat(from.lon * 1.002, 40 + (from.lat - 40) * 1.002));
        viewer_step(viewer);
        glFinish();
        if (viewer->controller->scene.shape->polygon) runs_add(runs, (seconds_now() - start) * 1e3);
    }
    send(viewer, SDL_MOUSEBUTTONUP, OFF_THE_COAST);
    if (runs->count == 0) g_error("the drag left no field to time");
}

static void report_wait(size_t count, Family family, const char *what, Runs *runs, double bare) {
    if (runs->count > 0)
        report(word("coast_%zu_%s_%s_ms", count, weights_key(family).text, what).text, runs, bare,
               "the bare frame; target at most 5×");
}

static void bench_coast_frames(Viewer *viewer, size_t count, sphbary_weights weights,
                               GLuint program) {
    g_autofree Runs *runs = g_new0(Runs, 3);
    Scene *scene = &viewer->controller->scene;
    scene->family = family_of(SPHBARY_NC, weights);
    scene_set_shape(scene, bench_coast(count), "coast");
    scene_choose_defaults(scene);
    controller_record(viewer->controller);
    viewer_step(viewer);
    double bare = bare_now(viewer, program);
    time_drag(viewer, OFF_THE_COAST, 12, 15, &runs[0]);
    time_coast_drag(viewer, &runs[1]);
    double began = seconds_now();
    while (!stage_is_exact(&viewer->renderer.stage) && runs[2].count < MOST_RUNS &&
           seconds_now() < began + 3) {
        long frames = viewer->frames;
        double start = seconds_now();
        viewer_step(viewer);
        glFinish();
        /* The steps that draw nothing are shorter, and would flatter the median. */
        if (viewer->frames > frames) runs_add(&runs[2], (seconds_now() - start) * 1e3);
    }
    double rest = (seconds_now() - began) * 1e3;
    report_wait(count, scene->family, "turn", &runs[0], bare);
    report_wait(count, scene->family, "drag", &runs[1], bare);
    report_wait(count, scene->family, "refine_step", &runs[2], bare);
    if (stage_is_exact(&viewer->renderer.stage))
        report_value(
            word("coast_%zu_%s_exact_after_ms", count, weights_key(scene->family).text).text, rest,
            "");
}

static void bench_drag_with(Viewer *viewer, const char *setting, const char *text, GLuint program,
                            const char *remark) {
    g_autofree Runs *runs = g_new0(Runs, 1);
    controller_set(viewer->controller, setting, text);
    controller_record(viewer->controller);
    viewer_step(viewer);
    double bare = bare_now(viewer, program);
    time_drag(viewer, handle_of(viewer, 3), 10, 60, runs);
    report(word("drag_%s_ms", text).text, runs, bare, remark);
    command_run(command_named("undo"), viewer->controller);
}

/* Its own benchmark has the same drags, on coasts of up to 10,000 vertices with mean value. */
static void bench_old_frames(void) {
    if (!old_bench()) return;
    const char *command[] = {old_bench(), "--tsv", "frames", NULL};
    g_autofree char *rows = NULL;
    int status = 0;
    if (!g_spawn_sync(NULL, (char **)command, NULL, 0, NULL, NULL, &rows, NULL, &status, NULL) ||
        status != 0)
        g_error("the benchmark of 1.0.0 failed");
    report_heading("The same for release 1.0.0, whose coasts have bands and no map");
    g_auto(GStrv) cells = g_strsplit_set(rows, "\t\n", -1);
    for (char **cell = cells; cell[0] && cell[1]; cell += 2)
        report_value(word("old_%s", cell[0]).text, g_ascii_strtod(cell[1], NULL), "");
}

void bench_frames(void) {
    Scene scene = {0};
    g_autoptr(GError) error = NULL;
    preset_load("paper", &scene, NULL);
    scene_fit(&scene);
    Viewer *viewer =
        viewer_new(&scene, &(ViewerOptions){WIDTH, HEIGHT, 1, .starts_lesson = false}, &error);
    if (!viewer) g_error("%s", error->message);
    SDL_GL_SetSwapInterval(0);
    report_heading(word("Milliseconds a frame at 1280×800, on %s", glGetString(GL_RENDERER)).text);
    viewer_step(viewer);
    GLuint program = bare_program();
    g_autofree Runs *runs = g_new0(Runs, 4);
    for (int round = 0; round < 6; round++) {
        time_bare(viewer, program, 40, &runs[0]);
        time_drag(viewer, handle_of(viewer, 3), 20, 40, &runs[1]);
        time_drag(viewer, (Point){250, 500}, 20, 20, &runs[2]);
        time_motion(viewer, viewer->controller->picture.panes->lens.centre, 20, 20, &runs[3]);
    }
    double bare = report("bare_frame_ms", &runs[0], 0, "");
    report("drag_frame_ms", &runs[1], bare, "the bare frame; target at most 3×");
    report("turn_frame_ms", &runs[2], bare, "the bare frame");
    report("hover_frame_ms", &runs[3], bare, "the bare frame");
    static const char *const CLOSED_FORMS[] = {"wc", "dh", "p=0.5", "c=t*sin(t)"};
    for (size_t k = 0; k < COUNT_OF(CLOSED_FORMS); k++)
        bench_drag_with(viewer, "weights", CLOSED_FORMS[k], program,
                        "the bare frame; target at most 3×");
    bench_drag_with(viewer, "weights", "me", program, "the bare frame");
    bench_drag_with(viewer, "families", "all", program, "the bare frame; target at most 6×");
    static const size_t COUNTS[] = {300, 10000, 100000};
    static const sphbary_weights WEIGHTS[] = {SPHBARY_MV, SPHBARY_WC, SPHBARY_ME};
    for (size_t k = 0; k < COUNT_OF(COUNTS); k++)
        for (size_t w = 0; w < COUNT_OF(WEIGHTS); w++)
            bench_coast_frames(viewer, COUNTS[k], WEIGHTS[w], program);
    viewer_free(viewer);
    scene_clear(&scene);
    bench_old_frames();
}
