"""Divides triangles into smaller ones."""
import numpy as np
from numpy.typing import NDArray

from ._arrays import Floats

Indices = NDArray[np.intp]


def subdivide(vertices: Floats, corners: Indices, parts: int) -> tuple[Floats, Indices]:
    """Cuts each edge into so many parts, and so each triangle into parts² triangles.

    A new point is a mix of its triangle's corners, with whole shares that add up to
    `parts`. Its name is those corners that have a share, in order, with the shares.
    Two triangles give a point of their common edge the same name, so it is made once.
    """
    i, j = np.nonzero(np.add.outer(range(parts + 1), range(parts + 1)) <= parts)
    place = np.zeros((parts + 2, parts + 2), np.intp)
    place[i, j] = np.arange(len(i))
    upright = np.stack([place[i, j], place[i + 1, j], place[i, j + 1]], -1)
    turned = np.stack([place[i + 1, j], place[i + 1, j + 1], place[i, j + 1]], -1)
    small = np.concatenate([upright[i + j < parts], turned[i + j < parts - 1]])

    shares = np.stack([parts - i - j, i, j], -1)
    # One whole number for a corner with its share, and 0 for one that has none.
    terms = np.where(shares > 0, corners[:, None, :] * (parts + 1) + shares, 0)
    names, index = np.unique(np.sort(terms).reshape(-1, 3), axis=0, return_inverse=True)
    vertex, share = np.divmod(names, parts + 1)
    points = (vertices[vertex] * share[..., None]).sum(axis=1)
    points /= np.linalg.norm(points, axis=-1, keepdims=True)
    return points, index.reshape(len(corners), -1)[:, small].reshape(-1, 3)
