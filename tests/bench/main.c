/* bench [--tsv] [kernels] [growth] [frames] [commands] [coasts] */
#include "bench.h"

#include <stdio.h>
#include <string.h>

Shape *bench_hexagon(void) {
    static const double CORNERS[6][2] = {{2, -29}, {27, -15}, {26, 17},
                                         {-3, 31}, {-25, 14}, {-28, -11}};
    Vertex vertices[6];
    for (int i = 0; i < 6; i++) vertices[i] = vertex_from_lonlat(CORNERS[i][0], CORNERS[i][1]);
    return shape_new(vertices, 6);
}

Shape *bench_coast(size_t count) {
    g_autofree Vertex *vertices = g_new(Vertex, count);
    for (size_t i = 0; i < count; i++) {
        double angle = 2 * PI * (double)i / (double)count;
        double radius = 15;
        for (int octave = 1; octave < 13; octave++)
            radius += 3.2 * pow(0.6, octave) * sin(angle * ((1 << octave) + 1) + octave * octave);
        vertices[i] = vertex_from_lonlat(radius * cos(angle), 40 + radius * sin(angle));
    }
    return shape_new(vertices, count);
}

int main(int argc, char **argv) {
    static const struct {
        const char *name;
        void (*run)(void);
    } PARTS[] = {{"kernels", bench_kernels},
                 {"growth", bench_growth},
                 {"frames", bench_frames},
                 {"commands", bench_commands},
                 {"coasts", bench_coasts}};
    const char *const *arguments = (const char *const *)argv;
    int tsv = g_strv_contains(arguments, "--tsv");
    int named = 0;
    for (size_t i = 0; i < G_N_ELEMENTS(PARTS); i++)
        named += g_strv_contains(arguments, PARTS[i].name);
    if (1 + tsv + named != argc) {
        (void)fputs("usage: ./run bench [--tsv] [kernels] [growth] [frames] [commands] [coasts]\n",
                    stderr);
        return 2;
    }
    if (!old_program())
        (void)fputs("The commit of release 1.0.0 is not here, so its rows are left out.\n", stderr);
    report_as_tsv(tsv);
    report_heading("Medians, ± half the distance between the quartiles.");
    for (size_t i = 0; i < G_N_ELEMENTS(PARTS); i++)
        if (!named || g_strv_contains(arguments, PARTS[i].name)) PARTS[i].run();
    return 0;
}
