#include "ring.h"

#include "io/decimal.h"

#include <string.h>

/* Map data stops just short of the pole and of ±180° about as often as it reaches them. */
#define POLAR_LATITUDE 89.99
#define SEAM_DEGREES 1e-6

static double wrapped(double lon) {
    if (fabs(lon) <= 180) return lon;
    double picodegrees = nearbyint(lon * 1e12);
    return picodegrees / 1e12 == lon ? remainder(picodegrees, 360e12) / 1e12 : remainder(lon, 360);
}

bool vertex_from_degrees(double lon, double lat, Vertex *vertex, GError **error) {
    /* Rounding can overshoot a pole. */
    if (!(fabs(lat) <= 90 + 1e-12))
        return refuse(error,
                      "the latitude %s is beyond ±90: are longitude and latitude swapped, or are "
                      "these projected coordinates?",
                      decimal(lat).text);
    if (!(fabs(lon) <= 720))
        return refuse(error, "the longitude %s is out of range: are these projected coordinates?",
                      decimal(lon).text);
    *vertex = vertex_from_lonlat(wrapped(lon), CLAMP(lat, -90, 90));
    return true;
}

GArray *ring_new(void) { return g_array_new(FALSE, FALSE, sizeof(Vertex)); }

bool ring_add(GArray *ring, Vertex vertex, GError **error) {
    if (ring->len > 2 * SPHBARY_MAX_VERTICES)
        return refuse(error, "%s", sphbary_status_text(SPHBARY_TOO_MANY_VERTICES));
    g_array_append_val(ring, vertex);
    return true;
}

static Vertex *at(const GArray *ring, size_t i) {
    return &g_array_index(ring, Vertex, i % ring->len);
}

double ring_area(const GArray *ring) {
    double area = 0;
    for (size_t i = 2; i < ring->len; i++)
        area += triangle_area(at(ring, 0)->at, at(ring, i - 1)->at, at(ring, i)->at);
    return fabs(remainder(area, 4 * PI));
}

static bool is_polar(const Vertex *vertex) { return fabs(vertex->lat) >= POLAR_LATITUDE; }
static bool share_meridian(const Vertex *a, const Vertex *b) {
    return fabs(remainder(a->lon - b->lon, 360)) < SEAM_DEGREES;
}

/* Walks away from the pole along a meridian. A step of len − 1 walks backwards. */
static size_t seam_end(const GArray *ring, size_t from, size_t step, double pole) {
    for (size_t steps = 0; steps < ring->len; steps++, from = (from + step) % ring->len) {
        const Vertex *next = at(ring, from + step);
        if (!share_meridian(at(ring, from), next) || (next->lat - at(ring, from)->lat) * pole > 0)
            break;
    }
    return from % ring->len;
}

static void remove_between(GArray *ring, size_t before, size_t after) {
    if (before < after) {
        g_array_remove_range(ring, (guint)before + 1, (guint)(after - before - 1));
    } else {
        g_array_set_size(ring, (guint)before + 1);
        g_array_remove_range(ring, 0, (guint)after);
    }
}

/* A flat map cuts a ring around a pole open: down one meridian, along the pole, and up again. */
static void remove_seam(GArray *ring, GPtrArray *notices) {
    for (size_t down = 0; down < ring->len; down++) {
        if (is_polar(at(ring, down)) || !is_polar(at(ring, down + 1))) continue;
        size_t up = down + 1;
        while (is_polar(at(ring, up))) up++;
        double pole = copysign(1, at(ring, down + 1)->lat);
        if (!share_meridian(at(ring, down), at(ring, up)) || up - down >= ring->len - 1) continue;
        size_t before = seam_end(ring, down, ring->len - 1, pole);
        size_t after = seam_end(ring, up, 1, pole);
        if (fabs(at(ring, before)->lat - at(ring, after)->lat) < SEAM_DEGREES)
            after = (after + 1) % ring->len;
        notice(notices,
               "removed the seam along the %s° meridian, so the %s pole is inside the polygon; "
               "later vertices are renumbered",
               decimal(fabs(at(ring, down)->lon) > 179.9 ? 180 : at(ring, down)->lon).text,
               pole > 0 ? "north" : "south");
        remove_between(ring, before, after);
        return;
    }
}

static bool coincide(const Vertex *a, const Vertex *b) {
    return vec3_distance(a->at, b->at) <= 1e-14;
}

static bool check_values(const Vertex *kept, const Vertex *dropped, size_t number, GError **error) {
    return isnan(dropped->value) || kept->value == dropped->value ||
           refuse(error, "vertex %zu repeats its neighbour, but with another value", number);
}

static bool drop_closing(GArray *ring, GError **error) {
    for (; ring->len > 1 && coincide(at(ring, 0), at(ring, ring->len - 1));
         g_array_set_size(ring, ring->len - 1))
        if (!check_values(at(ring, 0), at(ring, ring->len - 1), ring->len, error)) return false;
    return true;
}

static bool merge_repeats(GArray *ring, GPtrArray *notices, GError **error) {
    size_t kept = 0;
    size_t first_repeat = 0;
    bool renumbered = false;
    for (size_t i = 0; i < ring->len; i++) {
        if (kept == 0 || !coincide(at(ring, kept - 1), at(ring, i))) {
            renumbered |= kept != i;
            *at(ring, kept++) = *at(ring, i);
            continue;
        }
        if (!check_values(at(ring, kept - 1), at(ring, i), i + 1, error)) return false;
        if (!first_repeat) first_repeat = i + 1;
    }
    if (renumbered)
        notice(notices,
               "vertex %zu repeats the one before; %zu repeated in all and merged, so later "
               "vertices are renumbered",
               first_repeat, ring->len - kept);
    g_array_set_size(ring, (guint)kept);
    return true;
}

Shape *ring_to_shape(GArray *ring, GPtrArray *notices, GError **error) {
    if (!drop_closing(ring, error)) return NULL;
    remove_seam(ring, notices);
    if (!merge_repeats(ring, notices, error) || !drop_closing(ring, error)) return NULL;
    return shape_new((const Vertex *)ring->data, ring->len);
}
