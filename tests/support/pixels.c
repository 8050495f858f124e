#include "pixels.h"

#include <stdlib.h>

static const double LOWS[] = {0.09, 0.11, 0.17, 0.23, 0.29, 0.35};
static const uint32_t COLOURS[] = {0x2A1A6E, 0x1558B0, 0x0E9594, 0x55AE3A, 0xF28E1C, 0xEBBD1E};

cairo_surface_t *read_png(const char *path) {
    cairo_surface_t *image = cairo_image_surface_create_from_png(path);
    assert_int_equal(cairo_surface_status(image), CAIRO_STATUS_SUCCESS);
    return image;
}

uint32_t pixel_at(cairo_surface_t *image, int x, int y) {
    assert_true(x >= 0 && y >= 0 && x < cairo_image_surface_get_width(image) &&
                y < cairo_image_surface_get_height(image));
    return ((const uint32_t *)(void *)(cairo_image_surface_get_data(image) +
                                       (size_t)y * cairo_image_surface_get_stride(image)))[x];
}

int colour_distance(uint32_t a, uint32_t b) {
    int most = 0;
    for (int shift = 0; shift < 24; shift += 8)
        most = MAX(most, abs((int)(a >> shift & 255) - (int)(b >> shift & 255)));
    return most;
}

int count_different(cairo_surface_t *a, cairo_surface_t *b, Box box, int tolerance) {
    int count = 0;
    for (int y = (int)box.y; y < box.y + box.height; y++)
        for (int x = (int)box.x; x < box.x + box.width; x++)
            count += colour_distance(pixel_at(a, x, y), pixel_at(b, x, y)) > tolerance;
    return count;
}

static double psi_under(const Lens *lens, const Scene *scene, Family family, double x, double y) {
    Vec3 at;
    return lens_unproject(lens, (Point){x, y}, &at)
               ? library_psi(scene->shape, family, scene->vertex, at)
               : NAN;
}

/* Away from the outline, the end of CC's domain, handles and labels. */
static bool is_clear(const Lens *lens, const Scene *scene, Family family, Point p, double scale) {
    for (int k = 0; k < 8; k++)
        if (isnan(psi_under(lens, scene, family, p.x + 3 * scale * cos(k * PI / 4),
                            p.y + 3 * scale * sin(k * PI / 4))))
            return false;
    for (size_t i = 0; i < scene->shape->count; i++)
        if (point_distance(p, lens_project(lens, shape_at(scene->shape, i))) < 13 * scale)
            return false;
    return true;
}

typedef struct {
    int inside, clear, middle;
} Tally;

static void check_pixel(uint32_t colour, double psi, double slope, double scale, Point p,
                        Tally *tally) {
    int band = 0;
    for (int k = 1; k < 6; k++)
        if (fabs(psi - LOWS[k] - 0.005) < fabs(psi - LOWS[band] - 0.005)) band = k;
    double from_middle = fabs(psi - LOWS[band] - 0.005) / slope;
    double depth = 0.005 / slope - from_middle;
    bool right = true;
    if (depth > 0.8) {
        tally->inside++;
        right = colour_distance(colour, COLOURS[band]) <= 12;
    } else if (from_middle < 0.3) {
        tally->middle++;
        right = colour_distance(colour, 0xFFFFFF) > 100;
    } else if (depth < -(0.9 + 0.65 * scale) && psi > 0.01) {
        tally->clear++;
        right = colour_distance(colour, 0xFFFFFF) < 50;
    }
    if (!right)
        fail_msg("pixel (%g, %g) is %06x where psi is %g, %g pixels into a band", p.x, p.y,
                 colour & 0xFFFFFF, psi, depth);
}

void assert_bands_match_library(cairo_surface_t *image, const Lens *lens, const Scene *scene,
                                Family family, double scale) {
    Tally tally = {0};
    Box box = box_grown(lens->box, -3 * scale);
    for (int y = (int)box.y; y < box.y + box.height; y += 2) {
        for (int x = (int)box.x + y % 3; x < box.x + box.width; x += 3) {
            Point p = {x + 0.5, y + 0.5};
            double psi = psi_under(lens, scene, family, p.x, p.y);
            if (isnan(psi) || !is_clear(lens, scene, family, p, scale)) continue;
            double slope = hypot(psi_under(lens, scene, family, p.x + 0.1, p.y) - psi,
                                 psi_under(lens, scene, family, p.x, p.y + 0.1) - psi) *
                           10;
            check_pixel(pixel_at(image, x, y), psi, slope, scale, p, &tally);
        }
    }
    assert_true(tally.inside + tally.middle > 20 && tally.clear > 500);
}
