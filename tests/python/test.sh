#!/usr/bin/env bash
# test.sh SOURCE PROGRAM_FOLDER: builds an sdist, a wheel from that, and tests the installed wheel
# outside the checkout. It uses no index, only Debian's packages.
set -euo pipefail
source=$1
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
export PATH=$work/venv/bin:$2:$PATH HOME=$work PYTHONDONTWRITEBYTECODE=1 SPHBARY_SOURCE=$source

mkdir -p "$work/source/src" "$work/source/docs"
cp "$source"/{CMakeLists.txt,LICENSE,MANIFEST.in,pyproject.toml,setup.py} "$work/source"
cp -r "$source"/src/{coords,python} "$work/source/src"
cp "$source/docs/python.md" "$work/source/docs"
cp "$source"/tests/python/*.py "$work"
cd "$work"
/usr/bin/python3 -m build --no-isolation --outdir dist source >build.log 2>&1 || { cat build.log && exit 1; }
rm -r source
/usr/bin/python3 -m venv --system-site-packages venv
python3 -m pip install --quiet --no-index dist/sphbary-*-py3-none-linux_*.whl
python3 -m ipykernel install --sys-prefix
python3 -m pytest -q -p no:cacheprovider test_*.py
