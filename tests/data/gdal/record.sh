#!/bin/bash
# record.sh SPHBARY FOLDER records what the GDAL whose programs are in FOLDER answers to sphbary,
# in a folder here that is named for its version. Both paths must be absolute.
set -e
here=$(cd "$(dirname "$0")" && pwd)
version=$("$2/ogrinfo" --version | grep -oE '[0-9]+\.[0-9]+' | head -1)
scratch=$(mktemp -d)
trap 'rm -r "$scratch"' EXIT
mkdir -p "$here/$version"
cd "$scratch"
bash "$here/make_inputs.sh"
ln -s "$here/stand_in.sh" ogrinfo
ln -s "$here/stand_in.sh" ogr2ogr
ln -s "$here/$version" answers
ln -s "$2" real
for file in fiji.gpkg mars.shp ring.xlsx; do
  PATH=$scratch:$PATH "$1" eval "$file" ring.csv > /dev/null
done
