"""The further families, and all gradients: `make_families.py cases.json > new.json`.

This makes families.json, at some of the points of cases.json. Each value comes from its
family's definition in 80-digit arithmetic, not from the library's one formula for them.
U is the vertices as seen in the tangent plane at x, with x as the origin.
"""
import json
import sys
from collections.abc import Callable, Iterator
from typing import Any, TypeVar

from mpmath import exp, fsum, log, lu_solve, matrix, mpf, sin

from oracle import (
    METHODS,
    Real,
    Vector,
    angle,
    cross,
    det,
    dot,
    faces_of_q,
    norm,
    residual,
    scale,
    sub,
    unit,
)

RADIAL: dict[str, Callable[[Real], Real]] = {
    "sin(t/2)^2": lambda t: sin(t / 2) ** 2,
    "t*sin(t)": lambda t: t * sin(t),
}
ANY_POLYGON = ["nc-me", "cc-me"]
CONVEX_ONLY = ["nc-dh", "cc-dh", "nc-p=-1", "nc-p=0.5", "cc-p=0.5", "cc-p=3"]
CONVEX_ONLY += ["c=" + formula for formula in RADIAL]

Item = TypeVar("Item")


def around(items: list[Item]) -> Iterator[tuple[Item, Item, Item]]:
    """Each item of a ring, between the one before it and the one after."""
    return zip(items[-1:] + items[:-1], items, items[1:] + items[:1])


def harmonic_on_q(V: list[Vector], x: Vector) -> Vector:
    """The paper's Theorem 1, with the weights of the finite-element Laplacian.

    The elements are the tetrahedra that join the origin to the faces of Q.
    """
    n, P = len(V), V + [x, scale(x, -1)]
    w = [mpf(0)] * (n + 2)
    for face in faces_of_q(n):
        a, b, c = (P[k] for k in face)
        for j, k, m in around(list(face)):
            w[k] += dot(cross(sub(b, a), sub(c, a)), cross(P[m], P[j])) / det(a, b, c)
    return [wi / (w[n + 1] - w[n]) for wi in w[:n]]


def cotangent(U: list[Vector], x: Vector) -> Vector:
    def cot(at: Vector, a: Vector, b: Vector) -> Real:
        return dot(sub(a, at), sub(b, at)) / det(x, sub(a, at), sub(b, at))

    return [cot(a, u, [0] * 3) + cot(b, [0] * 3, u) for a, u, b in around(U)]


def three_point(U: list[Vector], x: Vector, c: Vector) -> Vector:
    return [
        (cb * det(x, a, u) - cu * det(x, a, b) + ca * det(x, u, b))
        / (det(x, a, u) * det(x, u, b))
        for (a, u, b), (ca, cu, cb) in zip(around(U), around(c))
    ]


def maximum_entropy(U: list[Vector], x: Vector) -> Vector:
    """The weights prior * exp(-mu . p) whose mean of the points p is 0.

    That mu minimises the logarithm of the weights' sum, which is convex. Newton's
    method finds it, halving each step until the logarithm falls enough.
    """
    east = unit(max(U, key=norm))
    size = max(map(norm, U))
    P = [[dot(u, east) / size, dot(u, cross(x, east)) / size] for u in U]

    def gap(a: Vector, b: Vector) -> Real:
        return norm(a) * norm(b) + dot(a, b)

    prior = [1 / (gap(a, u) * gap(u, b)) for a, u, b in around(P)]

    def weights(mu: Vector) -> Vector:
        return [m * exp(-dot(mu, p)) for m, p in zip(prior, P)]

    mu = [mpf(0)] * 2
    for _ in range(2000):
        w = weights(mu)
        total = fsum(w)
        mean = [dot(w, [p[k] for p in P]) / total for k in range(2)]
        spread = matrix(2, 2)
        for j, k in (0, 0), (0, 1), (1, 0), (1, 1):
            spread[j, k] = dot(w, [p[j] * p[k] for p in P]) / total - mean[j] * mean[k]
        step = list(lu_solve(spread, mean))
        if max(abs(dot(step, p)) for p in P) < mpf(10) ** -55:
            return w
        while dot(step, mean) > mpf(10) ** -60:
            rise = log(fsum(weights(sub(mu, scale(step, -1)))) / total)
            if rise <= -dot(step, mean) / 4:
                break
            step = scale(step, 0.5)
        mu = sub(mu, scale(step, -1))
    raise ArithmeticError("no convergence")


def coordinates(V: list[Vector], x: Vector, family: str) -> Vector | None:
    """None where the family is undefined."""
    cosines = [dot(v, x) for v in V]
    method, weights = (
        ("nc", family) if family.startswith("c=") else family.split("-", 1)
    )
    if weights in ("mv", "wc"):
        return METHODS[method](V, x, weights)
    if family == "nc-dh":
        return harmonic_on_q(V, x)
    if method == "cc" and min(cosines) <= 0:
        return None
    stretch = [1 / c if method == "cc" else 1 for c in cosines]
    U = [scale(sub(v, scale(x, c)), k) for v, c, k in zip(V, cosines, stretch)]
    if weights == "dh":
        w = cotangent(U, x)
    elif weights == "me":
        w = maximum_entropy(U, x)
    elif weights.startswith("p="):
        w = three_point(U, x, [norm(u) ** mpf(weights[2:]) for u in U])
    else:
        w = three_point(U, x, [RADIAL[weights[2:]](angle(v, x)) for v in V])
    w = [wi * k for wi, k in zip(w, stretch)]
    psi = scale(w, 1 / dot(w, cosines))
    assert residual(V, x, psi) < mpf(10) ** -40, "linear precision is lost"
    return psi


def gradients(V: list[Vector], x: Vector, family: str) -> list[list[float]]:
    """By central differences, along two axes of the tangent plane."""
    h, east = mpf(10) ** -22, unit(cross(x, V[0]))
    axes = east, cross(x, east)

    def at(axis: Vector, distance: Real) -> Vector:
        psi = coordinates(V, unit(sub(x, scale(axis, -distance))), family)
        assert psi is not None
        return psi

    slopes = [scale(sub(at(axis, h), at(axis, -h)), 1 / (2 * h)) for axis in axes]
    return [
        [float("%.13g" % (a * e + b * n)) for e, n in zip(*axes)]
        for a, b in zip(*slopes)
    ]


def extend(case: dict[str, Any]) -> dict[str, Any]:
    """Three inner points, the first with gradients, and one near an edge."""
    V, points = [unit(v) for v in case["vertices"]], []
    families = ANY_POLYGON + (CONVEX_ONLY if case["strictly_convex"] else [])
    inner = [p for p in case["points"] if p["kind"] == "interior"][:3]
    for p in inner + [next(p for p in case["points"] if p["kind"] == "near-edge")]:
        x = unit(p["xyz"])
        exact = {f: coordinates(V, x, f) for f in families}
        psi = {f: row and [float(value) for value in row] for f, row in exact.items()}
        point = {"kind": p["kind"], "xyz": p["xyz"], "psi": psi}
        if p is inner[0]:
            defined = [f for f, row in (p["psi"] | psi).items() if row]
            point["gradient"] = {f: gradients(V, x, f) for f in defined}
        points.append(point)
    kept = {key: case[key] for key in ("name", "tolerance", "vertices")}
    return kept | {"points": points}


if __name__ == "__main__":
    with open(sys.argv[1]) as file:
        cases = json.load(file)
    print("[\n" + ",\n".join(json.dumps(extend(case)) for case in cases) + "\n]")
