"""Reads a family of coordinates, spelt as on the command line or as a callable."""
import re
from typing import Any, Callable

import numpy as np
from numpy.typing import ArrayLike

from . import _library
from ._arrays import Floats, as_floats
from ._errors import FamilyError, ShapeError

FamilyLike = str | Callable[[Floats], ArrayLike]

# In the order of sphbary_method and sphbary_weights.
_METHODS = ("nc", "cc", "cf")
_WEIGHTS = ("mv", "wc", "dh", "me", "p", "c")
_NUMBER = r"[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?"
_NAME = re.compile(rf"(nc|cc|cf)-(?:(mv|wc|dh|me)|p=({_NUMBER}))")


def no_such_family(family: object) -> FamilyError:
    return FamilyError(
        f"there is no family {family!r}. They are nc-, cc- or cf- with mv or wc; "
        "nc- or cc- with dh, me or p=POWER, for a power from -4 to 4; "
        "and a callable such as lambda t: t * np.sin(t), in place of c="
    )


def _checked(returned: object, count: int) -> Floats:
    if returned is None:
        raise TypeError("the callable returned None, and not c(t)")
    values = as_floats(returned, "the callable's values")
    if values.shape not in ((), (count,)):
        raise ShapeError(f"the callable gave the shape {values.shape} for {count} arcs")
    return values


class Prepared:
    """A family as the library takes it, for one call.

    An exception cannot pass through C. So that of a callable is kept, the library
    gets NaN from then on, and `raise_kept` raises it once the library has returned.
    """

    def __init__(self, family: FamilyLike) -> None:
        self._kept: BaseException | None = None
        if callable(family):
            self._function = family
            callback = _library.Function(self._call)
            self.struct = _library.Family(0, _WEIGHTS.index("c"), 0, callback)
            return
        match = _NAME.fullmatch(family.lower()) if isinstance(family, str) else None
        if not match:
            raise no_such_family(family)
        method, weights, power = match.groups()
        self.struct = _library.Family(
            _METHODS.index(method), _WEIGHTS.index(weights or "p"), float(power or 0)
        )

    def _call(self, _context: int, arcs: Any, values: Any, count: int) -> None:
        try:
            results = np.ctypeslib.as_array(values, (count,))
            if self._kept is None:
                t = np.ctypeslib.as_array(arcs, (count,)).copy()
                # A point that has no coordinates can lead to any t.
                with np.errstate(all="ignore"):
                    results[:] = _checked(self._function(t), count)
                return
        except BaseException as error:
            self._kept = self._kept or error
        np.ctypeslib.as_array(values, (count,))[:] = np.nan

    def raise_kept(self) -> None:
        if self._kept is not None:
            raise self._kept
