#!/usr/bin/env bash
# no_page.sh SOURCE BUILD: a build without the web page works, and says so when asked for one.
set -euo pipefail
trap 'echo "failed at line $LINENO" >&2' ERR
[[ $(cmake -S "$1" -B "$2" -DSPHBARY_PAGE=OFF -DSPHBARY_INSTALL=OFF -DCMAKE_BUILD_TYPE=None) == *'page is left out'* ]]
cmake --build "$2" --target sphbary --parallel "$(nproc)" >/dev/null
cd "$2"
./sphbary render -o picture.svg
for source in --preset=star --lesson=basics; do
    status=0
    message=$(./sphbary render "$source" -o page.html 2>&1) || status=$?
    [ $status = 1 ]
    [[ $message == *'this build has no web page; install clang'* ]]
    [ ! -e page.html ]
done
