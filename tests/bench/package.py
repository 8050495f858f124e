"""Times the Python package on a million points, beside the library and NumPy."""
import ctypes
import timeit
from typing import Callable

import numpy as np
import sphbary
from numpy.typing import NDArray
from sphbary._families import Prepared
from sphbary._library import library

Floats = NDArray[np.float64]


def numpy_mean_value(vertices: Floats, points: Floats) -> Floats:
    """NC-MV for unit points inside, with no trigonometry, a block at a time."""
    following = np.roll(vertices, -1, 0)
    normals = np.cross(vertices, following)
    edge_cosines = (vertices * following).sum(-1)[:, None]
    psi = np.empty((len(points), len(vertices)))
    for first in range(0, len(points), 4096):
        block = slice(first, first + 4096)
        cosines = vertices @ points[block].T
        sines = np.sqrt(1 - cosines * cosines)
        across = edge_cosines - cosines * np.roll(cosines, -1, 0)
        tangents = normals @ points[block].T / (sines * np.roll(sines, -1, 0) + across)
        weights = (tangents + np.roll(tangents, 1, 0)) / sines
        psi[block] = (weights / (weights * cosines).sum(0)).T
    return psi


def main() -> None:
    lonlat = [(2, -24), (36, -16), (33, 24), (-8, 40), (-40, -12)]
    polygon = sphbary.Polygon.from_lonlat(lonlat)
    points = sphbary.from_lonlat(
        np.random.default_rng(1).uniform(-15, 15, (10**6, 2))
    )
    family = Prepared("nc-mv").struct

    def in_c(psi: Floats) -> None:
        library.sphbary_eval_family(
            polygon._handle,
            ctypes.byref(family),
            points.ctypes.data,
            len(points),
            psi.ctypes.data,
            None,
        )

    used = polygon.coordinates(points)
    assert np.all(np.abs(used - numpy_mean_value(polygon.vertices, points)) < 1e-7)
    racers: dict[str, Callable[[], object]] = {
        "package": lambda: polygon.coordinates(points),
        "library, into new memory": lambda: in_c(np.empty_like(used)),
        "library, into used memory": lambda: in_c(used),
        "NumPy": lambda: numpy_mean_value(polygon.vertices, points),
    }
    rounds = [
        [timeit.timeit(run, number=1) for run in racers.values()] for _ in range(15)
    ]
    for name, seconds in zip(racers, np.median(rounds, axis=0)):
        print(f"{name:28}{1e3 * seconds:7.1f} ms")


if __name__ == "__main__":
    main()
