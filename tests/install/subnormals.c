/* A program that loads the shared library must keep its subnormal numbers. */
#include "coords/sphbary.h"

#include <float.h>

int main(void) {
    volatile double least_normal = DBL_MIN;
    volatile double half = least_normal / 2;
    double xyz[3];
    sphbary_from_lonlat(0, 0, xyz);
    return xyz[0] == 1 && half * 2 == least_normal ? 0 : 1;
}
