"""Turns what a caller gives into arrays that the library can read."""
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._errors import ShapeError
from ._library import library

Floats = NDArray[np.float64]


def _holds_masks(given: object) -> bool:
    """Whether a list has masked arrays in it, whose masks NumPy would drop."""
    return isinstance(given, (list, tuple)) and any(
        isinstance(item, np.ma.MaskedArray) or _holds_masks(item) for item in given
    )


def as_floats(given: Any, name: str) -> Floats:
    """As contiguous doubles, with NaN for what is masked or None.

    An array that is such already is not copied.
    """
    if _holds_masks(given):
        given = [as_floats(item, name) for item in given]
    try:
        array = np.asarray(given)
    except ValueError as error:
        raise ShapeError(f"the rows of {name} differ in length") from error
    if array.dtype.kind not in "biufO":
        raise TypeError(f"{name} must be real numbers, not {array.dtype}")
    array = np.require(array, np.float64, ["C", "A"])
    if isinstance(given, np.ma.MaskedArray) and given.mask.any():
        array = np.ascontiguousarray(np.where(given.mask, np.nan, array))
    return array


def as_rows(given: ArrayLike, width: int, name: str) -> Floats:
    """The same, for an array of the shape (..., width)."""
    array = as_floats(given, name)
    if array.shape == (0,):
        return array.reshape(0, width)
    if array.shape[-1:] == (width,):
        return array
    advice = ""
    if array.ndim > 1 and array.shape[0] == width:
        advice = "; to put the first axis last, use np.moveaxis(array, 0, -1)"
    elif array.shape[-1:] == (2,):
        advice = "; for degrees, use from_lonlat"
    raise ShapeError(
        f"{name} must have the shape (..., {width}), not {array.shape}{advice}"
    )


def from_lonlat(lonlat: ArrayLike) -> Floats:
    """Unit vectors (..., 3) from longitudes and latitudes (..., 2) in degrees."""
    degrees = as_rows(lonlat, 2, "lonlat")
    beyond = np.flatnonzero(np.abs(degrees[..., 1]) > 90)
    if beyond.size:
        lat = degrees.reshape(-1, 2)[beyond[0], 1]
        raise ValueError(
            f"point {beyond[0]} has the latitude {lat}; the order is lon, lat"
        )
    xyz = np.empty((*degrees.shape[:-1], 3))
    count = degrees.size // 2
    library.sphbary_from_lonlat_batch(degrees.ctypes.data, count, xyz.ctypes.data)
    xyz[~np.isfinite(degrees).all(axis=-1)] = np.nan
    return xyz


def to_lonlat(points: ArrayLike) -> Floats:
    """Longitudes and latitudes (..., 2) in degrees, from vectors (..., 3)."""
    xyz = as_rows(points, 3, "points")
    degrees = np.empty((*xyz.shape[:-1], 2))
    library.sphbary_to_lonlat_batch(xyz.ctypes.data, xyz.size // 3, degrees.ctypes.data)
    degrees[~(np.isfinite(xyz).all(axis=-1) & xyz.any(axis=-1))] = np.nan
    return degrees
