#!/bin/bash
# Stands in for ogrinfo or ogr2ogr, through a link of that name, and replays what a version of GDAL
# answered. sphbary passes on none of the environment, so two more links beside that one say the
# rest: "answers" leads to a version's folder, and "real", if it is there, to the programs whose
# answers are to be recorded first.
set -e
links=$(dirname "$0")
program=$(basename "$0")
input='' output=''
for argument; do
  case $argument in
    input.*) input=${argument#input.} ;;
    output.*) output=$argument ;;
  esac
done
case "$program $*" in
  *--formats*) answer=formats.txt ;;
  *-sql*) answer=$input-arcs.txt ;;
  ogrinfo*) answer=$input-layers.txt ;;
  *) answer=$input-output.txt ;;
esac
answer=$links/answers/$answer
if [ -e "$links/real" ]; then
  "$links/real/$program" "$@" > "$answer"
  if [ "$output" ]; then cp "$output" "$answer"; fi
fi
echo "$GDAL_SKIP" > "$links/skipped"
if [ "$output" ]; then cp "$answer" "$output"; else cat "$answer"; fi
