"""Spherical barycentric coordinates, with NumPy arrays in and out.

>>> import sphbary
>>> octant = sphbary.Polygon([(1, 0, 0), (0, 1, 0), (0, 0, 1)])
>>> octant.coordinates([0.6, 0.0, 0.8])
array([0.6, 0. , 0.8])
"""
from ._arrays import from_lonlat, to_lonlat
from ._errors import (
    FamilyError,
    FigureError,
    NotConvexError,
    PolygonError,
    ProgramNotFoundError,
    ShapeError,
)
from ._polygon import Polygon
from ._program import Page

__all__ = [
    "FamilyError",
    "FigureError",
    "NotConvexError",
    "Page",
    "Polygon",
    "PolygonError",
    "ProgramNotFoundError",
    "ShapeError",
    "from_lonlat",
    "to_lonlat",
]
