"""Builds the C library with CMake, and puts it into the Python package."""
import re
import shutil
import subprocess
import tempfile
from pathlib import Path

from setuptools import Distribution, setup
from setuptools.command.build_py import build_py

try:
    from setuptools.command.bdist_wheel import bdist_wheel
except ImportError:  # before setuptools 70
    from wheel.bdist_wheel import bdist_wheel

ROOT = Path(__file__).parent.resolve()
OPTIONS = ["-DSPHBARY_APP=OFF", "-DSPHBARY_INSTALL=OFF", "-DSPHBARY_FOR_PYTHON=ON"]


class BuildWithLibrary(build_py):  # type: ignore[misc]
    def run(self) -> None:
        if not shutil.which("cmake"):
            raise SystemExit("sphbary needs CMake and a C compiler to be built")
        super().run()
        # An editable install runs from the source folder.
        base = ROOT / "src/python" if self.editable_mode else Path(self.build_lib)
        release = ["--config", "Release"]
        with tempfile.TemporaryDirectory() as folder:
            for arguments in (
                ["-S", str(ROOT), "-B", folder, *OPTIONS],
                ["--build", folder, "--parallel", *release],
                ["--install", folder, "--prefix", str(base / "sphbary"), *release],
            ):
                subprocess.run(["cmake", *arguments], check=True)


class BinaryDistribution(Distribution):  # type: ignore[misc]
    def has_ext_modules(self) -> bool:
        return True


class WheelForAnyPython(bdist_wheel):  # type: ignore[misc]
    """The library is for one platform, but is linked to no Python."""

    def get_tag(self) -> tuple[str, str, str]:
        return "py3", "none", super().get_tag()[2]


header = (ROOT / "src/coords/sphbary.h").read_text(encoding="utf-8")
setup(
    version=re.findall(r'define SPHBARY_VERSION "(.*)"', header)[0],
    distclass=BinaryDistribution,
    cmdclass={"build_py": BuildWithLibrary, "bdist_wheel": WheelForAnyPython},
)
