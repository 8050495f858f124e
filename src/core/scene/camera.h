/* Where the sphere is seen from, and the mapping to the screen that follows. A Camera is what a
 * scene stores, whatever the size of the window. A Lens is a camera worked out for one box of the
 * screen: it projects points of space to the screen, and back.
 *
 * All is in double precision: with a metre-sized polygon filling the window, the sphere is 10⁹
 * pixels across. */
#pragma once

#include "coords/vec3.h"

#define MIN_ZOOM 0.2
#define MAX_ZOOM 1e10

typedef struct {
    double x, y;
} Point;

typedef struct {
    double x, y, width, height;
} Box;

typedef struct {
    double lon, lat; /* the point that faces the viewer, in degrees */
    double roll;     /* anticlockwise; at 0, north is up */
    double zoom;     /* at 1, the sphere just fits */
    Point pan;       /* what is in the middle of the view, in sphere radii right and up */
    bool perspective;
} Camera;

/* A camera applied to a box of the screen, where y runs down. `right`, `up` and `front` are unit
 * vectors in space, and `front` points at the eye. */
typedef struct {
    Box box;
    Vec3 right, up, front;
    Point centre;   /* of the sphere's outline */
    double radius;  /* of that outline */
    double horizon; /* points with x · front above this are visible; 1 / the eye's distance */
} Lens;

static inline double point_distance(Point a, Point b) { return hypot(a.x - b.x, a.y - b.y); }
static inline Point point_lerp(Point a, Point b, double t) {
    return (Point){a.x + (b.x - a.x) * t, a.y + (b.y - a.y) * t};
}
static inline Point box_centre(Box box) {
    return (Point){box.x + box.width / 2, box.y + box.height / 2};
}
static inline Box box_around(Point p, double width, double height) {
    return (Box){p.x - width / 2, p.y - height / 2, width, height};
}
static inline Box box_grown(Box box, double by) {
    return (Box){box.x - by, box.y - by, box.width + 2 * by, box.height + 2 * by};
}
static inline Box box_scaled(Box box, double k) {
    return (Box){box.x * k, box.y * k, box.width * k, box.height * k};
}

static inline bool box_contains(Box box, Point p) {
    return p.x >= box.x && p.x < box.x + box.width && p.y >= box.y && p.y < box.y + box.height;
}

static inline bool boxes_overlap(Box a, Box b) {
    return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height &&
           b.y < a.y + a.height;
}

static inline bool box_equal(Box a, Box b) {
    return a.x == b.x && a.y == b.y && a.width == b.width && a.height == b.height;
}

Lens lens_new(const Camera *camera, Box box);

/* The same view in other units of the screen, such as pixels for points. */
Lens lens_scaled(Lens lens, double scale);
bool lens_equal(const Lens *a, const Lens *b);

/* Any point of space that is in front of the eye. */
Point lens_project(const Lens *lens, Vec3 x);

/* The visible point under a place on the screen. Off the sphere it returns false, and gives the
 * nearest point of the horizon. */
bool lens_unproject(const Lens *lens, Point place, Vec3 *x);

/* Moves x over the sphere, so that its image moves `by` on the screen. A point on the far side
 * stays on the far side. */
Vec3 lens_shift(const Lens *lens, Vec3 x, Point by);

/* The unit vector from a point of space to the eye. */
Vec3 lens_towards_eye(const Lens *lens, Vec3 x);

/* Positive on the visible side of the sphere. */
static inline double lens_facing(const Lens *lens, Vec3 x) {
    return vec3_dot(x, lens->front) - lens->horizon;
}

/* A spherical cap that holds all that the box shows of the sphere. Returns its angular radius. */
double lens_visible_cap(const Lens *lens, Vec3 *centre);

bool camera_equal(const Camera *a, const Camera *b);

/* Centres the target, with north up. The zoom stays. */
void camera_face(Camera *camera, Vec3 target);

/* Right and up for a camera that faces the target. */
Tangents upright_axes(Vec3 target);

/* Faces a cap and fills the view with it, or shows the whole sphere if the cap is large. */
void camera_fit(Camera *camera, Vec3 centre, double radius);

/* Anticlockwise about a unit axis, by Rodrigues' formula. */
Vec3 rotated(Vec3 v, Vec3 axis, double angle);

/* Turns the sphere so that what was at `from` comes to `to`. */
void camera_turn(Camera *camera, Box box, Point from, Point to);

/* Zooms so that what is at `place` stays there. */
void camera_zoom(Camera *camera, Box box, Point place, double factor);

/* Eased from one camera, at t = 0, to the other. The zoom changes by equal factors. */
Camera camera_between(const Camera *from, const Camera *to, double t);
