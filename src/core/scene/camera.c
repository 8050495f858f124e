/* The projection is the vertical perspective of J. P. Snyder, "Map Projections: A Working Manual",
 * USGS Professional Paper 1395 (1987), scaled so that the sphere's outline has the lens's radius.
 *
 * The eye is on the axis `front`, at the distance 1/k from the centre of the unit sphere. k is the
 * lens's `horizon`, and k = 0 gives the orthographic projection. A point x has the depth z = x ·
 * front, and its image, in radii of the outline, is
 *
 *     (u, v) = (x · right, x · up) √(1 − k²) / (1 − kz)
 *
 * The lines of sight touch the sphere at z = k, where u² + v² = 1. Zooming and panning only scale
 * and shift this image. They never move the eye. */
#include "camera.h"

#include "coords/sphbary.h"

#include <cglm/ease.h>

#define EYE_DISTANCE 3.0
/* Around the sphere at zoom 1, for the labels of vertices near its outline. */
#define LABEL_ROOM 20.0

Lens lens_new(const Camera *camera, Box box) {
    Lens lens = {.box = box, .horizon = camera->perspective ? 1 / EYE_DISTANCE : 0};
    Vec3 east;
    sphbary_from_lonlat(camera->lon, camera->lat, XYZ(&lens.front));
    sphbary_from_lonlat(camera->lon + 90, 0, XYZ(&east));
    Vec3 north = vec3_cross(lens.front, east);
    double roll = camera->roll * DEGREE;
    lens.right = vec3_add_scaled(vec3_scale(east, cos(roll)), north, -sin(roll));
    lens.up = vec3_cross(lens.front, lens.right);
    double half = fmax(1, fmin(box.width, box.height)) / 2;
    lens.radius = (half - fmin(LABEL_ROOM, half / 10)) * camera->zoom;
    Point middle = box_centre(box);
    lens.centre =
        (Point){middle.x - camera->pan.x * lens.radius, middle.y + camera->pan.y * lens.radius};
    return lens;
}

Lens lens_scaled(Lens lens, double scale) {
    lens.box = box_scaled(lens.box, scale);
    lens.centre = (Point){lens.centre.x * scale, lens.centre.y * scale};
    lens.radius *= scale;
    return lens;
}

bool lens_equal(const Lens *a, const Lens *b) {
    return box_equal(a->box, b->box) && vec3_equal(a->right, b->right) &&
           vec3_equal(a->front, b->front) && a->centre.x == b->centre.x &&
           a->centre.y == b->centre.y && a->radius == b->radius && a->horizon == b->horizon;
}

Point lens_project(const Lens *lens, Vec3 x) {
    double k = lens->horizon;
    double scale = lens->radius * sqrt(1 - k * k) / (1 - k * vec3_dot(x, lens->front));
    return (Point){lens->centre.x + scale * vec3_dot(x, lens->right),
                   lens->centre.y - scale * vec3_dot(x, lens->up)};
}

/* On the sphere, (x · right)² + (x · up)² = 1 − z². With q = (u² + v²) / (1 − k²), which is
 * `spread`, the projection then gives a quadratic equation for the depth:
 *
 *     (1 + k²q) z² − 2kq z + q − 1 = 0
 *
 * Its larger root is the visible point. A place outside the outline is first moved onto it. */
bool lens_unproject(const Lens *lens, Point place, Vec3 *x) {
    double u = (place.x - lens->centre.x) / lens->radius;
    double v = (lens->centre.y - place.y) / lens->radius;
    double squared = u * u + v * v;
    double k = lens->horizon;
    double spread = fmin(squared, 1) / (1 - k * k);
    double depth = (k * spread + sqrt(fmax(0, 1 - squared))) / (1 + k * k * spread);
    double scale = (1 - k * depth) / sqrt((1 - k * k) * fmax(squared, 1));
    *x = vec3_add_scaled(vec3_scale(lens->right, u * scale), lens->up, v * scale);
    *x = vec3_add_scaled(*x, lens->front, depth);
    vec3_normalize(x);
    return squared <= 1;
}

Vec3 lens_shift(const Lens *lens, Vec3 x, Point by) {
    Point place = lens_project(lens, x);
    Vec3 front;
    lens_unproject(lens, (Point){place.x + by.x, place.y + by.y}, &front);
    if (lens_facing(lens, x) > -1e-3) return front;
    /* Follow the line of sight on through the sphere, to where it comes out. */
    Vec3 sight = lens_towards_eye(lens, front);
    return vec3_unit(vec3_add_scaled(front, sight, -2 * vec3_dot(front, sight)));
}

Vec3 lens_towards_eye(const Lens *lens, Vec3 x) {
    return vec3_unit(vec3_add_scaled(lens->front, x, -lens->horizon));
}

/* An estimate, from a lattice of places in the box and a margin of a tenth. */
double lens_visible_cap(const Lens *lens, Vec3 *centre) {
    Box box = lens->box;
    lens_unproject(lens, box_centre(box), centre);
    double reach = 0;
    for (int row = 0; row <= 8; row++) {
        for (int column = 0; column <= 8; column++) {
            Vec3 x;
            lens_unproject(
                lens, (Point){box.x + box.width * column / 8, box.y + box.height * row / 8}, &x);
            reach = fmax(reach, arc_length(*centre, x));
        }
    }
    return reach * 1.1;
}

bool camera_equal(const Camera *a, const Camera *b) {
    return a->lon == b->lon && a->lat == b->lat && a->roll == b->roll && a->zoom == b->zoom &&
           a->pan.x == b->pan.x && a->pan.y == b->pan.y && a->perspective == b->perspective;
}

void camera_face(Camera *camera, Vec3 target) {
    sphbary_to_lonlat(XYZ(&target), &camera->lon, &camera->lat);
    camera->roll = 0;
    camera->pan = (Point){0, 0};
}

Tangents upright_axes(Vec3 target) {
    Camera camera = {.zoom = 1};
    camera_face(&camera, target);
    Lens lens = lens_new(&camera, (Box){0, 0, 1, 1});
    return (Tangents){lens.right, lens.up};
}

/* The zoom is that at which the cap's rim is 88% of the way to the edge of the view. */
void camera_fit(Camera *camera, Vec3 centre, double radius) {
    double k = camera->perspective ? 1 / EYE_DISTANCE : 0;
    double angle = fmin(radius, acos(k));
    double zoom = 0.88 * (1 - k * cos(angle)) / (sin(angle) * sqrt(1 - k * k));
    camera_face(camera, centre);
    camera->zoom = zoom < 1.5 ? 1 : fmin(zoom, MAX_ZOOM);
}

/* Finds the longitude, latitude and roll that give a lens these two axes. */
static void set_orientation(Camera *camera, Vec3 front, Vec3 right) {
    sphbary_to_lonlat(XYZ(&front), &camera->lon, &camera->lat);
    camera->roll = 0;
    Lens upright = lens_new(camera, (Box){0, 0, 1, 1});
    camera->roll = -atan2(vec3_dot(right, upright.up), vec3_dot(right, upright.right)) / DEGREE;
}

Vec3 rotated(Vec3 v, Vec3 axis, double angle) {
    Vec3 across = vec3_cross(axis, v);
    double half_sine = sin(angle / 2);
    return vec3_add_scaled(vec3_add_scaled(v, across, sin(angle)), vec3_cross(axis, across),
                           2 * half_sine * half_sine);
}

/* The camera turns about the axis of the great circle through the two points under the pointer. */
void camera_turn(Camera *camera, Box box, Point from, Point to) {
    Lens lens = lens_new(camera, box);
    Vec3 grabbed;
    Vec3 target;
    Vec3 axis;
    double angle;
    if (lens_unproject(&lens, from, &grabbed) && lens_unproject(&lens, to, &target)) {
        axis = arc_normal(target, grabbed);
        angle = arc_length(target, grabbed);
    } else {
        /* Off the sphere nothing is held, so roll it like a ball. */
        axis = vec3_add_scaled(vec3_scale(lens.up, from.x - to.x), lens.right, from.y - to.y);
        angle = point_distance(from, to) / lens.radius;
    }
    if (vec3_normalize(&axis))
        set_orientation(camera, rotated(lens.front, axis, angle), rotated(lens.right, axis, angle));
}

void camera_zoom(Camera *camera, Box box, Point place, double factor) {
    Lens lens = lens_new(camera, box);
    Point middle = box_centre(box);
    double zoom = fmin(MAX_ZOOM, fmax(MIN_ZOOM, camera->zoom * factor));
    double shift = (1 - camera->zoom / zoom) / lens.radius;
    Point pan = {camera->pan.x + (place.x - middle.x) * shift,
                 camera->pan.y - (place.y - middle.y) * shift};
    /* The pan is limited to 1 − 1/zoom, so the sphere never leaves the view, and is back in the
     * middle once it fits. A view may have framed it beyond that limit, and that much more is
     * allowed. */
    double offset = hypot(camera->pan.x, camera->pan.y) - fmax(0, 1 - 1 / camera->zoom);
    double most = fmax(0, 1 - 1 / zoom) + fmax(0, offset);
    double length = hypot(pan.x, pan.y);
    double keep = length > most ? most / length : 1;
    camera->pan = (Point){pan.x * keep, pan.y * keep};
    camera->zoom = zoom;
}

/* In degrees, the short way round. */
static double angle_between(double from, double to, double t) {
    return from + remainder(to - from, 360) * t;
}

Camera camera_between(const Camera *from, const Camera *to, double t) {
    if (t >= 1) return *to;
    t = glm_ease_cubic_inout((float)t);
    return (Camera){
        angle_between(from->lon, to->lon, t),   angle_between(from->lat, to->lat, t),
        angle_between(from->roll, to->roll, t), from->zoom * pow(to->zoom / from->zoom, t),
        point_lerp(from->pan, to->pan, t),      to->perspective};
}
