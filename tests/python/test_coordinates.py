"""The installed package, against the reference values and what must always hold."""
import json
import os
import pickle
import tracemalloc
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import numpy as np
import pytest
import sphbary
from numpy.testing import assert_allclose, assert_array_equal

DATA = Path(os.environ["SPHBARY_SOURCE"]) / "tests/data"
CASES = [
    case
    for name in ("cases", "families")
    for case in json.loads((DATA / f"{name}.json").read_text())
]
CALLABLES = {
    "c=sin(t/2)^2": lambda t: np.sin(t / 2) ** 2,
    "c=t*sin(t)": lambda t: t * np.sin(t),
}
OCTANT = sphbary.Polygon(np.eye(3))
DART = sphbary.Polygon.from_lonlat([(0, -30), (40, 25), (0, 12), (-40, 25)])


def assert_near(found, expected, tolerance=1e-14):
    assert np.shape(found) == np.shape(expected)
    assert np.all(np.abs(found - np.asarray(expected)) <= tolerance)


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["name"])
def test_the_reference_values(case):
    polygon = sphbary.Polygon(case["vertices"])
    for point in case["points"]:
        if point["kind"] == "outside":
            assert np.isnan(polygon.coordinates(point["xyz"])).all()
        for name, expected in point.get("psi", {}).items():
            found = polygon.coordinates(point["xyz"], CALLABLES.get(name, name))
            if expected is None:
                assert np.isnan(found).all()
            else:
                assert_near(
                    found, expected, case["tolerance"] * max(1, np.abs(expected).max())
                )
        for name, expected in point.get("gradient", {}).items():
            if expected is not None:
                found = polygon.gradients(point["xyz"], CALLABLES.get(name, name))
                assert_near(
                    found,
                    expected,
                    max(1e-8, 1e4 * case["tolerance"]) * np.abs(expected).max(),
                )


def test_any_layout_of_points_gives_the_same():
    """On an octant, the coordinates of a unit vector are that vector."""
    whole = np.random.default_rng(26).integers(1, 99, (4, 5, 3))
    unit = whole / np.linalg.norm(whole, axis=-1, keepdims=True)
    unaligned = np.frombuffer(b"." + whole.astype(float).tobytes(), offset=1)
    layouts = [
        whole.astype(kind) for kind in ("u1", ">i4", "f2", "f4", ">f8", "g", object)
    ]
    layouts += [
        whole.tolist(),
        np.asfortranarray(whole, float),
        np.repeat(whole * 1.0, 2, -1)[..., ::2],
        whole[::-1].astype(float)[::-1],
        unaligned.reshape(whole.shape),
    ]
    for points in layouts:
        assert_near(OCTANT.coordinates(points), unit)
    x, y, z = [2.0, 1.0], [3.0, 2.0], [6.0, 2.0]
    assert_near(OCTANT.coordinates(np.array([x, y, z]).T)[0], np.array([2, 3, 6]) / 7)
    assert OCTANT.gradients(np.empty((2, 0, 3))).shape == (2, 0, 3, 3)
    assert OCTANT.coordinates([]).shape == (0, 3)


def test_masked_and_missing_points_have_no_coordinates():
    masked = np.ma.masked_equal([[1, 1, 1], [1, 7, 1]], 7)
    for points in (
        masked,
        list(masked),
        [[1, 1, 1], [1, None, 1]],
        [[1, 1, 1], [1, np.nan, 1]],
    ):
        assert_array_equal(
            np.isnan(OCTANT.coordinates(points)), [[False] * 3, [True] * 3]
        )
        assert OCTANT.locate(points).tolist() == ["inside", "invalid"]
    assert OCTANT.locate([[1, 1, 0], [-1, 1, 1]]).tolist() == ["boundary", "outside"]


def test_input_that_needs_no_copy_gets_none():
    points = np.ones((100_000, 3))
    tracemalloc.start()
    psi = OCTANT.coordinates(points)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < 1.1 * psi.nbytes


def test_each_interpolant_is_exact_for_its_own_functions():
    points, _ = DART.triangulate(200)
    assert_near(DART.interpolate(points, [5] * 4), np.full(len(points), 5), 1e-13)
    assert_near(
        DART.interpolate(points, DART.vertices, "nc-me", "plain"), points, 1e-12
    )


@pytest.mark.parametrize("case", CASES[:15], ids=lambda case: case["name"])
@pytest.mark.parametrize("way", [1, -1])
def test_a_mesh_is_one_disc_that_covers_the_polygon(case, way):
    polygon = sphbary.Polygon(case["vertices"][::way])
    points, triangles = polygon.triangulate(500)
    edges = np.unique(
        np.sort(triangles[:, [[0, 1], [1, 2], [2, 0]]].reshape(-1, 2)), axis=0
    )
    assert len(triangles) >= 500 and len(points) - len(edges) + len(triangles) == 1
    assert "outside" not in polygon.locate(points)
    assert "inside" in polygon.locate(polygon.triangulate(1)[0])

    def areas(a, b, c):
        """Van Oosterom and Strackee's formula."""
        volume = (a * np.cross(b - a, c - a)).sum(-1)
        return 2 * np.arctan2(volume, 1 + (a * b + b * c + c * a).sum(-1))

    small, ring = areas(*points[triangles.T]), polygon.vertices
    assert (small > 0).all()
    assert_allclose(
        small.sum(),
        abs(areas(ring[0], ring[1:-1], ring[2:]).sum()),
        1e-6,
        equal_nan=False,
    )


def test_errors_name_their_cause():
    with pytest.raises(sphbary.ShapeError, match=r"\(3, 5\).*moveaxis"):
        OCTANT.coordinates(np.ones((3, 5)))
    with pytest.raises(TypeError, match="real"):
        OCTANT.coordinates([1j, 1, 1])
    for family in ("nc", "cf-me", "nc-p=9", "c=t", 3):
        with pytest.raises(sphbary.FamilyError, match="no family"):
            OCTANT.coordinates([], family)
    with pytest.raises(sphbary.NotConvexError, match="vertex 2"):
        DART.coordinates([1, 0, 0], "nc-p=1")
    with pytest.raises(sphbary.PolygonError, match="from vertex 0 to 1") as crossing:
        sphbary.Polygon.from_lonlat([(0, 0), (9, 9), (9, 0), (0, 9)])
    assert pickle.loads(pickle.dumps(crossing.value)).vertices == (0, 1, 2, 3)
    with pytest.raises(TypeError, match="returned None"):
        OCTANT.coordinates([1, 2, 3], lambda t: None)
    with pytest.raises(sphbary.ShapeError, match="callable"):
        OCTANT.coordinates([1, 2, 3], lambda t: t[:1])
    with pytest.raises(sphbary.PolygonError, match="leave out the last"):
        sphbary.Polygon(np.eye(3)[[0, 1, 2, 0]])
    with pytest.raises(ValueError, match="triangles"):
        OCTANT.triangulate(2**64)
    with pytest.raises(ZeroDivisionError):
        OCTANT.coordinates(np.ones((99, 3)), lambda t: 1 // 0)


def test_a_polygon_is_a_value_that_threads_can_share():
    vertices = np.eye(3)
    polygon = sphbary.Polygon(vertices)
    vertices[:] = polygon.vertices[:] = 0
    with pytest.raises(AttributeError):
        polygon.vertices = vertices
    copy = pickle.loads(pickle.dumps(polygon))
    points = np.random.default_rng(1).uniform(0.1, 1, (8, 300, 3))
    with ThreadPoolExecutor(4) as pool:
        found = list(pool.map(copy.coordinates, points, ["nc-wc", np.sin] * 4))
    assert_near(
        np.array(found), points / np.linalg.norm(points, axis=-1, keepdims=True), 1e-13
    )
