"""The package's exceptions."""


class ShapeError(ValueError):
    """An array has the wrong shape."""


class FamilyError(ValueError):
    """There is no such family of coordinates."""


class PolygonError(ValueError):
    """The vertices make no valid polygon. `vertices` has those at fault, from 0."""

    def __init__(self, message: str, vertices: tuple[int, ...] = ()) -> None:
        super().__init__(message)
        self.vertices = vertices


class NotConvexError(PolygonError):
    """The family needs a strictly convex polygon."""


class ProgramNotFoundError(FileNotFoundError):
    """The program sphbary, which draws the pictures, is not installed."""


class FigureError(RuntimeError):
    """The program has refused to make a picture."""
