/* The statuses and the locations in words. */
#include "sphbary.h"

const char *sphbary_status_text(sphbary_status status) {
    switch (status) {
    case SPHBARY_OK: return "no error";
    case SPHBARY_BAD_ARGUMENT: return "an argument is null or out of range";
    case SPHBARY_NO_MEMORY: return "out of memory";
    case SPHBARY_TOO_FEW_VERTICES: return "a polygon needs at least 3 vertices";
    case SPHBARY_TOO_MANY_VERTICES: return "a polygon may have at most 100000 vertices";
    case SPHBARY_BAD_VECTOR: return "a vertex is zero or not finite";
    case SPHBARY_REPEATED_VERTEX: return "two neighbouring vertices coincide";
    case SPHBARY_GREAT_CIRCLE: return "all vertices lie on one great circle";
    case SPHBARY_NO_HEMISPHERE: return "no open hemisphere holds the polygon";
    case SPHBARY_EDGES_CROSS: return "two edges cross or touch";
    case SPHBARY_NOT_CONVEX: return "these weights need a strictly convex polygon";
    }
    return "unknown status";
}

const char *sphbary_location_name(sphbary_location location) {
    switch (location) {
    case SPHBARY_INSIDE: return "inside";
    case SPHBARY_BOUNDARY: return "boundary";
    case SPHBARY_OUTSIDE: return "outside";
    case SPHBARY_UNDEFINED: return "undefined";
    case SPHBARY_INVALID: break;
    }
    return "invalid";
}
