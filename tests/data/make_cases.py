"""Values of the paper's six families: `make_cases.py cases.json > new.json`.

It keeps the polygons and the points of the file, and works out every value again. So
to add a case, write it into the file without its values.
"""
import json
import sys
from typing import Any

from mpmath import mpf

from oracle import METHODS, Vector, dot, on_edge, residual, unit


def values(V: list[Vector], x: Vector, kind: str, family: str) -> list[float] | None:
    """None where the family is undefined."""
    method, weights = family.split("-")
    if method == "cc" and min(dot(v, x) for v in V) <= 0:
        return None
    if kind == "on-vertex":
        return [float(v == x) for v in V]
    if kind == "on-edge":
        return [float(value) for value in on_edge(V, x)]
    psi = METHODS[method](V, x, weights)
    assert psi is not None
    assert residual(V, x, psi) < mpf(10) ** -30, "linear precision is lost"
    return [float(value) for value in psi]


def fill_in(case: dict[str, Any]) -> dict[str, Any]:
    V = [unit(v) for v in case["vertices"]]
    all_weights = ["mv", "wc"] if case["strictly_convex"] else ["mv"]
    families = [f"{method}-{weights}" for weights in all_weights for method in METHODS]
    for point in case["points"]:
        if point["kind"] != "outside":
            x = unit(point["xyz"])
            point["psi"] = {f: values(V, x, point["kind"], f) for f in families}
    return case


if __name__ == "__main__":
    with open(sys.argv[1]) as file:
        cases = json.load(file)
    print("[\n" + ",\n".join(json.dumps(fill_in(case)) for case in cases) + "\n]")
