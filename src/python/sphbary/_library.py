"""The C library, as sphbary.h declares it. ctypes releases the GIL in each call."""
import ctypes as c
from pathlib import Path

NO_MEMORY = 2
REPEATED_VERTEX = 6
EDGES_CROSS = 9
NOT_CONVEX = 10
LOCATION_COUNT = 5

_DOUBLES = c.POINTER(c.c_double)
Function = c.CFUNCTYPE(None, c.c_void_p, _DOUBLES, _DOUBLES, c.c_size_t)


class Family(c.Structure):
    _fields_ = [
        ("method", c.c_int),
        ("weights", c.c_int),
        ("power", c.c_double),
        ("c", Function),
        ("context", c.c_void_p),
    ]


class Fault(c.Structure):
    _fields_ = [("count", c.c_size_t), ("index", c.c_size_t * 4)]


def _load() -> c.CDLL:
    loaded = c.CDLL(str(Path(__file__).with_name("libsphbary.so")))
    address, size, status = c.c_void_p, c.c_size_t, c.c_int
    signatures: dict[str, list[object]] = {
        "polygon_create": [status, address, size, address, address],
        "polygon_destroy": [None, address],
        "polygon_supports": [status, address, c.c_int, address],
        "polygon_triangulate": [status, address, address],
        "locate_batch": [None, address, address, size, address],
        "eval_family": [status, address, address, address, size, address, address],
        "eval_gradient": [status, address, address, address, size, *[address] * 3],
        "from_lonlat_batch": [None, address, size, address],
        "to_lonlat_batch": [None, address, size, address],
        "status_text": [c.c_char_p, status],
        "location_name": [c.c_char_p, c.c_int],
    }
    for name, (result, *arguments) in signatures.items():
        function = getattr(loaded, f"sphbary_{name}")
        function.restype, function.argtypes = result, arguments
    return loaded


library = _load()
