"""Has the program sphbary draw a polygon. It is started with no shell."""
import html
import os
import shutil
import subprocess
import tempfile
import warnings
from collections.abc import Iterable, Mapping
from pathlib import Path

import numpy as np

from ._errors import FigureError, ProgramNotFoundError

# The options whose pair of values has another mark than a comma between them.
_JOINTS = {"size": "x", "range": ":", "section": ":"}


class Page:
    """The live web page of a polygon. A notebook shows it, and `html` is its text."""

    def __init__(self, text: str, height: int) -> None:
        self.html = text
        self._height = height

    def _repr_html_(self) -> str:
        style = f"width: 100%; height: {self._height}px; border: 1px solid #ccc"
        text = html.escape(self.html)
        return f'<iframe title="sphbary" style="{style}" srcdoc="{text}"></iframe>'

    def __repr__(self) -> str:
        return '<a sphbary page, for a notebook; elsewhere use save("page.html")>'


def _spelt(value: object, joint: str) -> str:
    """A list has that joint between its items, and a list within it the other one."""
    if isinstance(value, str) or not isinstance(value, Iterable):
        return str(value)
    return joint.join(_spelt(item, ":" if joint == "," else ",") for item in value)


def _option(keyword: str, value: object) -> list[str]:
    name = keyword.replace("_", "-")
    if name in ("output", "help", "help-all"):
        raise TypeError(f"{keyword} is no option of a picture")
    if callable(value):
        raise TypeError(f'a picture takes no callable; write {keyword}="c=t*sin(t)"')
    if isinstance(value, (bool, np.bool_)):
        return [f"--{name}" if value else f"--no-{name}"]
    if isinstance(value, np.ndarray):
        value = value.tolist()
    # As a word of its own, a value that is given to a switch is refused, not ignored.
    return [f"--{name}", _spelt(value, _JOINTS.get(name, ","))]


def render(table: str, path: str, options: Mapping[str, object]) -> str:
    """Draws the polygon of a CSV table to a file. Returns what the program printed."""
    program = shutil.which("sphbary")
    if not program:
        raise ProgramNotFoundError(
            "pictures need the program sphbary, which is not on PATH. Build it from "
            "the project's source with ./run, and install it as docs/install.md says"
        )
    given = [_option(key, value) for key, value in options.items() if value is not None]
    done = subprocess.run(
        [program, "render", "-", f"--output={path}", *sum(given, [])],
        input=table,
        capture_output=True,
        encoding="utf-8",
        errors="replace",
    )
    said = [
        line.removeprefix("sphbary: ").removeprefix("standard input: ")
        for line in done.stderr.splitlines()
        if not line.startswith("Try '")
    ]
    if done.returncode != 0:
        raise FigureError("\n".join(said) or f"sphbary ended with {done.returncode}")
    for line in said:
        warnings.warn(
            line.removeprefix(f"{path}: ").removeprefix("warning: "), stacklevel=3
        )
    return done.stdout.strip()


def page_of(table: str, height: int, options: Mapping[str, object]) -> Page:
    with tempfile.TemporaryDirectory() as folder:
        path = os.path.join(folder, "page.html")
        render(table, path, options)
        return Page(Path(path).read_text(encoding="utf-8"), height)
