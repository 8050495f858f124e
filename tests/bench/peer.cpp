#include "peer.h"

#include <CGAL/Barycentric_coordinates_2/Discrete_harmonic_coordinates_2.h>
#include <CGAL/Barycentric_coordinates_2/Mean_value_coordinates_2.h>
#include <CGAL/Barycentric_coordinates_2/Wachspress_coordinates_2.h>
#include <CGAL/Simple_cartesian.h>

#include <cmath>
#include <vector>

namespace {

namespace Barycentric = CGAL::Barycentric_coordinates;
using Kernel = CGAL::Simple_cartesian<double>;
using Point = Kernel::Point_2;
using Vector = Kernel::Vector_3;
using Polygon = std::vector<Point>;

Vector load(const double *xyz) { return {xyz[0], xyz[1], xyz[2]}; }

// The object refers to `image`, so one serves every point and nothing is allocated in the loop.
template <class Coordinates>
void evaluate(const double *vertices, size_t n, const double *points, size_t count, double *psi) {
    Polygon image(n);
    std::vector<double> secants(n);
    Coordinates coordinates(image, Barycentric::Computation_policy_2::FAST);
    for (size_t k = 0; k < count; k++, psi += n) {
        const Vector x = load(points + 3 * k);
        Vector u =
            CGAL::cross_product(std::abs(x.z()) < 0.9 ? Vector(0, 0, 1) : Vector(1, 0, 0), x);
        u = u * (1 / std::sqrt(u.squared_length()));
        const Vector v = CGAL::cross_product(x, u);
        for (size_t i = 0; i < n; i++) {
            const Vector vertex = load(vertices + 3 * i);
            secants[i] = 1 / (vertex * x);
            image[i] = Point(vertex * u * secants[i], vertex * v * secants[i]);
        }
        coordinates(Point(0, 0), psi);
        for (size_t i = 0; i < n; i++) psi[i] *= secants[i];
    }
}

} // namespace

void peer_eval(const double *vertices, size_t n, sphbary_weights weights, const double *points,
               size_t count, double *psi) {
    if (weights == SPHBARY_WC)
        evaluate<Barycentric::Wachspress_coordinates_2<Polygon, Kernel>>(vertices, n, points, count,
                                                                         psi);
    else if (weights == SPHBARY_DH)
        evaluate<Barycentric::Discrete_harmonic_coordinates_2<Polygon, Kernel>>(vertices, n, points,
                                                                                count, psi);
    else
        evaluate<Barycentric::Mean_value_coordinates_2<Polygon, Kernel>>(vertices, n, points, count,
                                                                         psi);
}
