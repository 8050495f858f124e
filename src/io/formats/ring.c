#include "ring.h"

#include "core/base/decimal.h"

#include <string.h>

/* Map data stops just short of the pole about as often as it reaches it. */
#define POLAR_LATITUDE 89.99

bool vertex_from_degrees(double lon, double lat, Vertex *vertex, GError **error) {
    AUTO_TEXT reason = {0};
    return vertex_read_degrees(lon, lat, vertex, &reason) || refuse_for(&reason, error);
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

/* Sums a fan of signed triangles, which gives the area up to a multiple of the sphere's 4π. */
double ring_signed_area(const GArray *ring) {
    double area = 0;
    for (size_t i = 2; i < ring->len; i++)
        area += triangle_area(at(ring, 0)->at, at(ring, i - 1)->at, at(ring, i)->at);
    return remainder(area, 4 * PI);
}

double ring_area(const GArray *ring) { return fabs(ring_signed_area(ring)); }

void ring_reverse(GArray *ring) {
    for (guint i = 0; i < ring->len / 2; i++) {
        Vertex early = *at(ring, i);
        *at(ring, i) = *at(ring, ring->len - 1 - i);
        *at(ring, ring->len - 1 - i) = early;
    }
}

static bool is_polar(const Vertex *vertex) { return fabs(vertex->lat) >= POLAR_LATITUDE; }
static bool share_meridian(const Vertex *a, const Vertex *b) {
    return fabs(remainder(a->lon - b->lon, 360)) < SEAM_DEGREES;
}

/* An edge of a whole turn, or one at a pole, has no long and short way. */
static void note_span(FlatRing *flat, const Vertex *to, double lon) {
    double span = fabs(lon - flat->last_lon);
    if (flat->wide_edge || span <= 180 || fabs(span - 360) < SEAM_DEGREES || is_polar(to) ||
        is_polar(at(flat->ring, flat->ring->len - 1)))
        return;
    flat->wide_edge = flat->ring->len;
    flat->span = span;
}

bool flat_ring_add(FlatRing *flat, double lon, double lat, GError **error) {
    Vertex vertex;
    if (!vertex_from_degrees(lon, lat, &vertex, error)) return false;
    if (flat->ring->len > 0) note_span(flat, &vertex, lon);
    else flat->first_lon = lon;
    flat->last_lon = lon;
    flat->reaches_360 |= fabs(lon - 360) < SEAM_DEGREES;
    return ring_add(flat->ring, vertex, error);
}

void flat_ring_end(FlatRing *flat, guint part, GPtrArray *notices) {
    if (flat->ring->len > 0) note_span(flat, at(flat->ring, 0), flat->first_lon);
    if (!flat->wide_edge || flat->warned) return;
    flat->warned = true;
    notice(notices,
           "the edge from vertex %u of part %u spans %.6g° of longitude, which is over 180°, and "
           "was taken the short way round; for the long way, add vertices along it",
           flat->wide_edge, part, flat->span);
}

/* Refuses a ring that makes sense only on a flat map, such as a band of latitude given by four
 * corners. There an edge can run along a parallel right round the globe. On the sphere that edge
 * has no length, and the ring collapses onto a meridian. */
static bool check_parallels(const GArray *ring, GError **error) {
    bool collapsed = true;
    for (size_t i = 0; collapsed && i < ring->len; i++)
        collapsed = fabs(remainder(at(ring, i)->lon - at(ring, 0)->lon, 180)) < SEAM_DEGREES;
    size_t count = ring->len;
    if (count > 0 && at(ring, 0)->lon == at(ring, count - 1)->lon &&
        at(ring, 0)->lat == at(ring, count - 1)->lat)
        count--;
    for (size_t i = 0; count > 3 && i < count; i++) {
        const Vertex *before = at(ring, (i + count - 1) % count);
        const Vertex *a = at(ring, i);
        const Vertex *b = at(ring, (i + 1) % count);
        const Vertex *after = at(ring, (i + 2) % count);
        if (a->lat != b->lat || is_polar(a)) continue;
        bool turns_back = share_meridian(before, a) && share_meridian(b, after) &&
                          (before->lat - a->lat) * (after->lat - a->lat) > 0;
        double span = fabs(a->lon - b->lon);
        if (collapsed ? turns_back || span > 179 : turns_back && span > 360 - SEAM_DEGREES)
            return refuse(error,
                          "the edge from vertex %zu runs along the parallel %s° on a flat map, but "
                          "here edges are great-circle arcs. An edge along a parallel needs "
                          "vertices along it: add one every few degrees",
                          i + 1, decimal(a->lat).text);
    }
    return true;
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

/* To draw a ring that goes round a pole, such as Antarctica, a flat map adds a seam: along a
 * meridian to the pole, along the map's edge, and back along the same meridian. This removes it. */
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

bool ring_is_closed(const GArray *ring) {
    return ring->len > 3 && vertices_coincide(at(ring, 0), at(ring, ring->len - 1));
}

static bool check_values(const Vertex *kept, const Vertex *dropped, size_t number, GError **error) {
    return isnan(dropped->value) || kept->value == dropped->value ||
           refuse(error, "vertex %zu repeats its neighbour, but with another value", number);
}

static bool drop_closing(GArray *ring, GError **error) {
    for (; ring->len > 1 && vertices_coincide(at(ring, 0), at(ring, ring->len - 1));
         g_array_set_size(ring, ring->len - 1))
        if (!check_values(at(ring, 0), at(ring, ring->len - 1), ring->len, error)) return false;
    return true;
}

static bool merge_repeats(GArray *ring, GPtrArray *notices, GError **error) {
    size_t kept = 0;
    size_t first_repeat = 0;
    bool renumbered = false;
    for (size_t i = 0; i < ring->len; i++) {
        if (kept == 0 || !vertices_coincide(at(ring, kept - 1), at(ring, i))) {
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

/* The boundary goes out to b, and comes back along the same arc. */
static bool is_spike(const Vertex *a, const Vertex *b, const Vertex *c) {
    Vec3 out = vec3_sub(a->at, b->at);
    Vec3 back = vec3_sub(c->at, b->at);
    double longer = fmax(vec3_distance(a->at, b->at), vec3_distance(c->at, b->at));
    Vec3 to_a = vec3_cross(b->at, out);
    Vec3 to_c = vec3_cross(b->at, back);
    return vec3_dot(to_a, to_c) > 0 && fabs(vec3_dot(to_a, back)) <= 1e-15 * longer;
}

static bool is_repeat(const Vertex *a, const Vertex *b) {
    return vertices_coincide(a, b) && check_values(a, b, 0, NULL);
}

/* Removes spikes with a stack: a vertex is popped while it is the tip of one. A second loop does
 * the same where the ring closes. `tip` receives the first that was removed. Null if there was
 * none, or if no polygon is left. */
static Shape *without_spikes(const GArray *ring, Vertex *tip) {
    g_autofree Vertex *kept = g_new(Vertex, ring->len);
    Vertex *first = kept;
    size_t count = 0;
    size_t tips = 0;
    for (size_t i = 0; i < ring->len; i++) {
        for (; count > 1 && is_spike(&kept[count - 2], &kept[count - 1], at(ring, i)); count--)
            if (!tips++) *tip = kept[count - 1];
        if (count == 0 || !is_repeat(&kept[count - 1], at(ring, i))) kept[count++] = *at(ring, i);
    }
    for (; count > 3; count--) {
        const Vertex *last = &first[count - 1];
        if (is_repeat(first, last)) continue;
        bool at_end = is_spike(last - 1, last, first);
        if (!at_end && !is_spike(last, first, first + 1)) break;
        if (!tips++) *tip = at_end ? *last : *first;
        first += !at_end;
    }
    return tips && count >= 3 ? shape_new(first, count) : NULL;
}

/* Removes spikes only if that makes an invalid polygon valid, so a thin but valid ring keeps its
 * vertices. */
static Shape *mended(Shape *shape, const GArray *ring, GPtrArray *notices) {
    Vertex tip = {0};
    Shape *clean = shape->polygon || ring->len < 4 ? NULL : without_spikes(ring, &tip);
    bool better = clean && clean->polygon;
    if (better)
        notice(notices,
               "removed a spike with no area at %.9g,%.9g; %zu of the vertices went in all, so "
               "later ones are renumbered",
               tip.lon, tip.lat, shape->count - clean->count);
    if (clean) shape_release(better ? shape : clean);
    return better ? clean : shape;
}

Shape *ring_to_shape(GArray *ring, GPtrArray *notices, GError **error) {
    if (!check_parallels(ring, error) || !drop_closing(ring, error)) return NULL;
    remove_seam(ring, notices);
    if (!merge_repeats(ring, notices, error) || !drop_closing(ring, error)) return NULL;
    return mended(shape_new((const Vertex *)ring->data, ring->len), ring, notices);
}
