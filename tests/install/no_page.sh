#!/usr/bin/env bash
# no_page.sh SOURCE PROGRAM: CMake can leave the web page out, and says so. PROGRAM, which has no
# page, still draws, and says so when asked for one.
set -euo pipefail
trap 'echo "failed at line $LINENO" >&2' ERR
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"
[[ $(cmake -S "$1" -B build -DSPHBARY_PAGE=OFF) == *'page is left out'* ]]
if grep -rqE 'core\.wasm|page\.js' build; then exit 1; fi
"$2" render -o picture.svg
for source in --preset=star --lesson=basics; do
    status=0
    message=$("$2" render "$source" -o page.html 2>&1) || status=$?
    [ $status = 1 ]
    [[ $message == *'this build has no web page; install clang'* ]]
    [ ! -e page.html ]
done
