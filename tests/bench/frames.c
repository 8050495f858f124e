/* Whole frames of the real window, fed the events of a drag. */
#include "bench.h"
#include "io/scene_file.h"
#include "window/app.h"

enum { WIDTH = 1280, HEIGHT = 800, WARM_UP = 10 };

static void send(App *app, Uint32 type, Point at) {
    SDL_Event event = {.type = type};
    if (type == SDL_MOUSEMOTION)
        event.motion = (SDL_MouseMotionEvent){type, .x = (int)at.x, .y = (int)at.y};
    else
        event.button = (SDL_MouseButtonEvent){type, .button = SDL_BUTTON_LEFT, .clicks = 1,
                                              .x = (int)at.x, .y = (int)at.y};
    app_handle(app, &event);
}

/* Moves the pointer round a circle that starts at `from`; each step must bring a new frame. */
static void time_motion(App *app, Point from, double radius, int count, Runs *runs) {
    for (int k = 1; k <= WARM_UP + count; k++) {
        long frames = app->frames;
        double start = seconds_now();
        send(app, SDL_MOUSEMOTION,
             (Point){from.x + radius * sin(k * 0.6), from.y + radius * (cos(k * 0.6) - 1)});
        app_step(app);
        glFinish();
        if (k > WARM_UP && app->frames > frames) runs_add(runs, (seconds_now() - start) * 1e3);
    }
    if (runs->count == 0) g_error("the window drew nothing");
}

static void time_drag(App *app, Point from, double radius, int count, Runs *runs) {
    send(app, SDL_MOUSEBUTTONDOWN, from);
    time_motion(app, from, radius, count, runs);
    if (!app->scene.shape->polygon) g_error("the drag left no field to time");
    send(app, SDL_MOUSEBUTTONUP, app->pointer);
    app_undo(app, -1);
    app_step(app);
}

static Point handle_of(const App *app, size_t vertex) {
    return lens_project(&app->renderer.picture.panes->lens, shape_at(app->scene.shape, vertex));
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

static void time_bare(const App *app, GLuint program, int count, Runs *runs) {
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
        SDL_GL_SwapWindow(app->display.window);
        glFinish();
        if (k >= WARM_UP) runs_add(runs, (seconds_now() - start) * 1e3);
    }
    if (glGetError() != GL_NO_ERROR) g_error("the bare frame failed");
    glDeleteTextures(1, &texture);
}

/* The vertex farthest out can be pulled outwards without a crossing. */
static void time_coast_drag(App *app, Runs *runs) {
    for (int k = 0; k < 30; k++) {
        const Shape *shape = app->scene.shape;
        double cosine;
        size_t vertex = farthest_vertex(shape, vertex_from_lonlat(0, 40).at, &cosine);
        Vertex from = shape->vertices[vertex];
        double start = seconds_now();
        scene_move_vertex(&app->scene, vertex,
                          vertex_from_lonlat(from.lon * 1.002, 40 + (from.lat - 40) * 1.002));
        app_step(app);
        glFinish();
        if (app->scene.shape->polygon) runs_add(runs, (seconds_now() - start) * 1e3);
    }
    if (runs->count == 0) g_error("the drag left no field to time");
}

static void bench_coast_frames(App *app, size_t count) {
    g_autofree Runs *runs = g_new0(Runs, 3);
    scene_set_shape(&app->scene, bench_coast(count), "coast");
    history_record(app->history, &app->scene, 0);
    app_step(app);
    time_drag(app, (Point){40, 300}, 12, 30, &runs[0]);
    time_coast_drag(app, &runs[1]);
    report(word("coast_%zu_turn_ms", count).text, &runs[0], 0, "target 50");
    report(word("coast_%zu_drag_ms", count).text, &runs[1], 0, "target 50");
    double began = seconds_now();
    while (!renderer_is_exact(&app->renderer) && runs[2].count < MOST_RUNS) {
        double start = seconds_now();
        app_step(app);
        glFinish();
        runs_add(&runs[2], (seconds_now() - start) * 1e3);
    }
    if (runs[2].count > 0)
        report(word("coast_%zu_refine_step_ms", count).text, &runs[2], 0,
               "the wait for input while refining");
    report_value(word("coast_%zu_exact_after_ms", count).text, (seconds_now() - began) * 1e3, "");
}

void bench_frames(void) {
    Scene scene = {0};
    g_autoptr(GError) error = NULL;
    preset_load("paper", &scene, NULL);
    scene_fit(&scene);
    App *app = app_new(&scene, &(ViewerOptions){WIDTH, HEIGHT, 1, .starts_tour = false}, &error);
    if (!app) g_error("%s", error->message);
    SDL_GL_SetSwapInterval(0);
    report_heading(word("Milliseconds a frame at 1280×800, on %s", glGetString(GL_RENDERER)).text);
    app_step(app);
    GLuint program = bare_program();
    g_autofree Runs *runs = g_new0(Runs, 4);
    for (int round = 0; round < 6; round++) {
        time_bare(app, program, 40, &runs[0]);
        time_drag(app, handle_of(app, 3), 20, 40, &runs[1]);
        time_drag(app, (Point){250, 500}, 20, 20, &runs[2]);
        time_motion(app, app->renderer.picture.panes->lens.centre, 20, 20, &runs[3]);
    }
    double bare = report("bare_frame_ms", &runs[0], 0, "");
    report("drag_frame_ms", &runs[1], bare, "the bare frame; target at most 3×");
    report("turn_frame_ms", &runs[2], bare, "the bare frame");
    report("hover_frame_ms", &runs[3], bare, "the bare frame");
    bench_coast_frames(app, 300);
    bench_coast_frames(app, 10000);
    app_free(app);
    scene_clear(&scene);
}
