"""The polygon, and all that can be asked of it."""
import ctypes
import math
import operator
import os
import weakref
from typing import Any, Literal

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _library, _program
from ._arrays import Floats, as_floats, as_rows, from_lonlat
from ._errors import NotConvexError, PolygonError, ShapeError
from ._families import FamilyLike, Prepared, no_such_family
from ._library import library
from ._mesh import Indices, subdivide

_LOCATIONS = np.array(
    [library.sphbary_location_name(k).decode() for k in range(_library.LOCATION_COUNT)]
)

# How many coordinates `interpolate` holds at a time.
_BLOCK = 1 << 20
_MOST_TRIANGLES = 10_000_000


def _refusal(status: int, fault: _library.Fault, count: int) -> Exception:
    if status == _library.NO_MEMORY:
        return MemoryError()
    message = library.sphbary_status_text(status).decode()
    places = tuple(fault.index[: fault.count])
    if status == _library.EDGES_CROSS:
        edges = [(first, (first + 1) % count) for first in places]
        named = " and ".join(f"that from vertex {a} to {b}" for a, b in edges)
        return PolygonError(f"{message}: {named}, counted from 0", sum(edges, ()))
    if places:
        message += f": see vertex {', '.join(map(str, places))}, counted from 0"
    if status == _library.REPEATED_VERTEX and places == (0, count - 1):
        message += "; leave out the last, which only closes the ring"
    kind = NotConvexError if status == _library.NOT_CONVEX else PolygonError
    return kind(message, places)


class Polygon:
    """A simple spherical polygon within an open hemisphere. It never changes.

    `vertices` has the shape (n, 3), in either winding, and does not repeat the first
    at the end. Of a vertex or a point only the direction counts.

    A `family` is "nc-mv", "cc-wc", "nc-p=0.5" and so on. Or it is a callable c, which
    gets an array of arcs in radians, for the three-point formula.
    """

    __slots__ = ("_handle", "_given", "__weakref__")
    _handle: ctypes.c_void_p
    _given: bytes

    def __init__(self, vertices: ArrayLike) -> None:
        xyz = as_rows(vertices, 3, "vertices")
        if xyz.ndim != 2:
            raise ShapeError(f"vertices must have the shape (n, 3), not {xyz.shape}")
        handle, fault = ctypes.c_void_p(), _library.Fault()
        status = library.sphbary_polygon_create(
            xyz.ctypes.data, len(xyz), ctypes.byref(handle), ctypes.byref(fault)
        )
        if status:
            raise _refusal(status, fault, len(xyz))
        # Not at exit, when a daemon thread may still be using it.
        weakref.finalize(self, library.sphbary_polygon_destroy, handle).atexit = False
        object.__setattr__(self, "_handle", handle)
        object.__setattr__(self, "_given", xyz.tobytes())

    @classmethod
    def from_lonlat(cls, vertices: ArrayLike) -> "Polygon":
        """From longitudes and latitudes (n, 2), in degrees."""
        return cls(from_lonlat(vertices))

    @property
    def vertices(self) -> Floats:
        """As unit vectors (n, 3), in a new array."""
        given = self._as_given()
        given = given / np.abs(given).max(axis=-1, keepdims=True)
        return np.asarray(given / np.linalg.norm(given, axis=-1, keepdims=True))

    def coordinates(self, points: ArrayLike, family: FamilyLike = "nc-mv") -> Floats:
        """The coordinates (..., n) of points (..., 3).

        They are NaN for a point that is outside, masked or missing, and where the
        family is undefined.
        """
        xyz = as_rows(points, 3, "points")
        psi = np.empty((*xyz.shape[:-1], len(self)))
        self._evaluate(library.sphbary_eval_family, family, xyz, psi)
        return psi

    def gradients(self, points: ArrayLike, family: FamilyLike = "nc-mv") -> Floats:
        """The coordinates' gradients (..., n, 3): tangent vectors, per radian.

        They are NaN unless the point is inside, and so also on the boundary.
        """
        xyz = as_rows(points, 3, "points")
        psi = np.empty((*xyz.shape[:-1], len(self)))
        gradients = np.empty((*psi.shape, 3))
        self._evaluate(library.sphbary_eval_gradient, family, xyz, psi, gradients)
        return gradients

    def locate(self, points: ArrayLike) -> NDArray[np.str_]:
        """For each point "inside", "boundary" or "outside".

        One that is zero, masked or missing is "invalid".
        """
        xyz = as_rows(points, 3, "points")
        codes = np.empty(xyz.shape[:-1], np.intc)
        library.sphbary_locate_batch(
            self._handle, xyz.ctypes.data, codes.size, codes.ctypes.data
        )
        return np.asarray(_LOCATIONS[codes])

    def interpolate(
        self,
        points: ArrayLike,
        values: ArrayLike,
        family: FamilyLike = "nc-mv",
        interpolant: Literal["normalized", "plain"] = "normalized",
    ) -> Floats:
        """Interpolates values (n,) or (n, ...) of the vertices, at points (..., 3).

        "normalized" is Σψf / Σψ, which is exact for constants. "plain" is Σψf, which
        is exact for linear functions.
        """
        if interpolant not in ("normalized", "plain"):
            raise ValueError(f'interpolant is "normalized" or "plain": {interpolant!r}')
        xyz, given = as_rows(points, 3, "points"), as_floats(values, "values")
        if given.shape[:1] != (len(self),):
            raise ShapeError(
                f"values must have the shape ({len(self)}, ...), not {given.shape}"
            )
        rows, columns = xyz.reshape(-1, 3), given.reshape(len(self), -1)
        result = np.empty((len(rows), columns.shape[1]))
        step = _BLOCK // len(self)
        for first in range(0, max(len(rows), 1), step):
            block = slice(first, first + step)
            psi = self.coordinates(rows[block], family)
            if interpolant == "normalized":
                psi /= psi.sum(axis=-1, keepdims=True)
            result[block] = psi @ columns
        return result.reshape(xyz.shape[:-1] + given.shape[1:])

    def triangulate(self, at_least: int = 0) -> tuple[Floats, Indices]:
        """A mesh of the polygon, with at least so many triangles.

        Returns unit vectors (p, 3), and triangles (t, 3) as indices of those,
        anticlockwise seen from outside. With 0, it has only the polygon's vertices.
        """
        corners = np.empty((len(self) - 2, 3), np.intp)
        if library.sphbary_polygon_triangulate(self._handle, corners.ctypes.data):
            raise MemoryError()
        if not 0 <= at_least <= _MOST_TRIANGLES:
            raise ValueError(f"ask for 0 to {_MOST_TRIANGLES} triangles: {at_least}")
        # With fewer than three parts to an edge, a triangle has no point inside it.
        parts = max(math.ceil(math.sqrt(at_least / len(corners))), 3 if at_least else 1)
        return subdivide(self.vertices, corners, parts)

    def show(self, *, height: int = 620, **options: object) -> _program.Page:
        """The live page, for the last line of a notebook's cell.

        The keywords are the picture options of `sphbary render`, as for `save`.
        """
        return _program.page_of(self._table(), operator.index(height), options)

    def save(self, path: str | os.PathLike[str], **options: object) -> str:
        """Writes a figure. Returns its caption, if it has a `width`.

        The keywords are the options of `sphbary render`, such as weights="wc",
        font_size="8pt" or legend=False. As there, `vertex` counts from 1.
        """
        return _program.render(self._table(), os.fspath(path), options)

    def __len__(self) -> int:
        return len(self._as_given())

    def __repr__(self) -> str:
        return f"<sphbary.Polygon of {len(self)} vertices>"

    def __reduce__(self) -> tuple[type["Polygon"], tuple[Floats]]:
        return type(self), (self._as_given(),)

    def __setattr__(self, name: str, value: object) -> None:
        raise AttributeError("a Polygon never changes; make a new one")

    def __delattr__(self, name: str) -> None:
        self.__setattr__(name, None)

    def _as_given(self) -> Floats:
        return np.frombuffer(self._given).reshape(-1, 3)

    def _table(self) -> str:
        return "x,y,z\n" + "".join(
            f"{x!r},{y!r},{z!r}\n" for x, y, z in self.vertices.tolist()
        )

    def _evaluate(
        self, function: Any, family: FamilyLike, xyz: Floats, *results: Floats
    ) -> None:
        prepared = Prepared(family)
        status = function(
            self._handle,
            ctypes.byref(prepared.struct),
            xyz.ctypes.data,
            xyz.size // 3,
            *[result.ctypes.data for result in results],
            None,
        )
        prepared.raise_kept()
        if status == _library.NOT_CONVEX:
            fault = _library.Fault()
            weights = prepared.struct.weights
            library.sphbary_polygon_supports(self._handle, weights, ctypes.byref(fault))
            raise _refusal(status, fault, len(self))
        if status:
            raise no_such_family(family)
