"""Figures and the live page, and the manual's examples."""
import base64
import os
import re
import subprocess
from pathlib import Path

import nbclient
import nbformat
import numpy as np
import pytest
import sphbary
from matplotlib.image import imread

SOURCE = Path(os.environ["SPHBARY_SOURCE"])
SQUARE = sphbary.Polygon.from_lonlat([(0, -20), (35, -10), (25, 30), (-30, 20)])


def test_keywords_are_options_and_text_stays_text(tmp_path):
    path = tmp_path / "-a b.pdf"
    caption = SQUARE.save(
        path,
        weights="wc",
        width="9cm",
        bands=[(0.1, 0.2), 0.5],
        graticule=False,
        title="`a`; b",
    )
    assert caption.startswith("`a`; b. Contour bands") and "0.1–0.2 and 0.5" in caption
    assert path.read_bytes().startswith(b"%PDF")
    with pytest.raises(sphbary.FigureError, match="--colour"):
        SQUARE.save(path, colour="red")
    with pytest.raises(sphbary.FigureError):
        SQUARE.save(path, legend=0)
    SQUARE.save(path, look=np.array([-5, 9]))
    with pytest.warns(UserWarning, match="--dpi does not apply"):
        SQUARE.save(path, dpi=100)


def test_a_missing_program_is_named(monkeypatch):
    monkeypatch.setenv("PATH", "")
    with pytest.raises(sphbary.ProgramNotFoundError, match="install"):
        SQUARE.show()


@pytest.mark.parametrize("page", ["README.md", "docs/python.md"])
def test_the_examples_run(page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    names = {}
    for example in re.findall(
        r"```python\n(.*?)```", (SOURCE / page).read_text(), re.S
    ):
        exec(example, names)
    assert np.isfinite(names["psi"]).all()


def test_the_notebook_draws_figure_3_and_the_live_page(tmp_path):
    notebook = nbformat.read(SOURCE / "docs/figure3.ipynb", 4)
    nbclient.NotebookClient(notebook, timeout=300).execute()
    shown = {
        kind: data
        for cell in notebook.cells
        for output in cell.get("outputs", [])
        for kind, data in output.get("data", {}).items()
    }
    (tmp_path / "figure.png").write_bytes(base64.b64decode(shown["image/png"]))
    assert np.ptp(imread(tmp_path / "figure.png")[..., :3], axis=-1).max() > 0.5
    # The page has a still picture for a browser with no script, which must not count.
    page = re.sub(r"data:image/png;base64,[\w+/=]+", "", shown["text/html"])
    (tmp_path / "cell.html").write_text(f"<!doctype html><meta charset=utf-8>{page}")
    flags = "--headless --no-sandbox --use-angle=swiftshader"
    flags += " --enable-unsafe-swiftshader"
    flags += " --window-size=1100,800 --virtual-time-budget=8000"
    subprocess.run(
        ["chromium", *flags.split(), "--screenshot=cell.png", "cell.html"],
        cwd=tmp_path,
        check=True,
        timeout=200,
    )
    pixels = 255 * imread(tmp_path / "cell.png")[..., :3]
    green_band = np.abs(pixels - [0x55, 0xAE, 0x3A]).max(axis=-1) < 12
    assert green_band.sum() > 400
