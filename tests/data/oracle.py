"""Spherical barycentric coordinates in 80-digit arithmetic, by their definitions.

None of this uses the closed forms that the library has. NC builds the polyhedron Q,
whose vertices are the polygon's, x and -x, and takes 3D coordinates of the origin. CC
projects onto the tangent plane at x. CF uses spherical angles. The point x must be off
the boundary, except in `on_edge`.

Throughout, V is the polygon's vertices as unit vectors, and `weights` is "mv" for mean
value or "wc" for Wachspress.
"""
from typing import Any

from mpmath import atan2, cot, fsum, mp, mpf, sqrt, tan

mp.dps = 80

Real = Any  # an mpf; mpmath declares no types
Vector = list[Real]
Face = tuple[int, int, int]


def dot(a: Vector, b: Vector) -> Real:
    return fsum(p * q for p, q in zip(a, b))


def cross(a: Vector, b: Vector) -> Vector:
    return [
        a[1] * b[2] - a[2] * b[1],
        a[2] * b[0] - a[0] * b[2],
        a[0] * b[1] - a[1] * b[0],
    ]


def det(a: Vector, b: Vector, c: Vector) -> Real:
    return dot(a, cross(b, c))


def scale(a: Vector, factor: Real) -> Vector:
    return [p * factor for p in a]


def sub(a: Vector, b: Vector) -> Vector:
    return [p - q for p, q in zip(a, b)]


def norm(a: Vector) -> Real:
    return sqrt(dot(a, a))


def angle(a: Vector, b: Vector) -> Real:
    return atan2(norm(cross(a, b)), dot(a, b))


def unit(a: Vector) -> Vector:
    a = [mpf(p) for p in a]
    return scale(a, 1 / norm(a))


def turn(at: Vector, a: Vector, b: Vector) -> Real:
    """The signed spherical angle at `at`, from a to b."""
    return atan2(det(at, a, b), dot(cross(at, a), cross(at, b)))


def residual(V: list[Vector], x: Vector, psi: Vector) -> Real:
    """How far the sum of psi[i] * V[i] is from x. Coordinates make it 0."""
    return norm(sub([dot(psi, [v[k] for v in V]) for k in range(3)], x))


def faces_of_q(n: int) -> list[Face]:
    """The polygon's vertices are 0 to n - 1, x is n, and -x is n + 1."""
    upper = [(n, i, (i + 1) % n) for i in range(n)]
    lower = [(n + 1, (i + 1) % n, i) for i in range(n)]
    return upper + lower


def mean_value_3d(P: list[Vector], faces: list[Face]) -> Vector:
    """The origin's weights in a polyhedron whose vertices P are unit vectors."""
    w = [mpf(0)] * len(P)
    for face in faces:
        for r in range(3):
            i, j, k = (P[face[(r + s) % 3]] for s in range(3))
            ij, jk, ki = unit(cross(i, j)), unit(cross(j, k)), unit(cross(k, i))
            total = angle(j, k) + angle(i, j) * dot(ij, jk) + angle(k, i) * dot(ki, jk)
            w[face[r]] += total / (2 * dot(i, jk))
    return w


def wachspress_3d(P: list[Vector], faces: list[Face]) -> Vector:
    """A vertex's weight is the volume under its face of the polar dual."""
    # For each vertex: a neighbour -> the pole of the next face, and the next neighbour.
    rings: list[dict[int, tuple[Vector, int]]] = [{} for _ in P]
    for face in faces:
        a, b, c = (P[i] for i in face)
        normal = cross(sub(b, a), sub(c, a))
        pole = scale(normal, 1 / dot(normal, a))
        for r in range(3):
            rings[face[r]][face[(r + 1) % 3]] = (pole, face[(r + 2) % 3])
    w = []
    for ring in rings:
        at, poles = next(iter(ring)), []
        for _ in ring:
            pole, at = ring[at]
            poles.append(pole)
        fan = range(1, len(poles) - 1)
        w.append(fsum(det(poles[0], poles[k], poles[k + 1]) for k in fan))
    return w


def nc(V: list[Vector], x: Vector, weights: str) -> Vector | None:
    n = len(V)
    weigh = {"mv": mean_value_3d, "wc": wachspress_3d}[weights]
    w = weigh(V + [x, scale(x, -1)], faces_of_q(n))
    return [wi / (w[n + 1] - w[n]) for wi in w[:n]]


def cc(V: list[Vector], x: Vector, weights: str) -> Vector | None:
    """None if a vertex is 90 degrees or more from x."""
    n, cosines = len(V), [dot(v, x) for v in V]
    if min(cosines) <= 0:
        return None
    U = [sub(scale(v, 1 / c), x) for v, c in zip(V, cosines)]
    if weights == "mv":
        t = [tan(turn(x, U[i], U[(i + 1) % n]) / 2) for i in range(n)]
        w = [(t[i - 1] + t[i]) / norm(U[i]) for i in range(n)]
    else:
        A = [det(x, U[i], U[(i + 1) % n]) for i in range(n)]
        w = [
            det(x, sub(U[i], U[i - 1]), sub(U[(i + 1) % n], U[i])) / (A[i - 1] * A[i])
            for i in range(n)
        ]
    total = fsum(w)
    return [wi / total / c for wi, c in zip(w, cosines)]


def cf(V: list[Vector], x: Vector, weights: str) -> Vector | None:
    n, sines = len(V), [norm(cross(v, x)) for v in V]
    if weights == "mv":
        t = [tan(turn(x, V[i], V[(i + 1) % n]) / 2) for i in range(n)]
        w = [(t[i - 1] + t[i]) / sines[i] for i in range(n)]
    else:
        w = [
            (cot(turn(V[i], x, V[i - 1])) + cot(turn(V[i], V[(i + 1) % n], x)))
            / sines[i] ** 2
            for i in range(n)
        ]
    total = fsum(wi * dot(v, x) for wi, v in zip(w, V))
    return [wi / total for wi in w]


METHODS = {"nc": nc, "cc": cc, "cf": cf}


def on_edge(V: list[Vector], x: Vector) -> Vector:
    """On an edge, every family has the two coordinates of the edge's ends alone."""
    n = len(V)

    def detour(i: int) -> Real:
        a, b = V[i], V[(i + 1) % n]
        return angle(a, x) + angle(x, b) - angle(a, b)

    i = min(range(n), key=detour)
    a, b = V[i], V[(i + 1) % n]
    normal = cross(a, b)
    psi = [mpf(0)] * n
    psi[i] = det(normal, x, b) / dot(normal, normal)
    psi[(i + 1) % n] = det(normal, a, x) / dot(normal, normal)
    return psi
