#!/usr/bin/env bash
# skips.sh PROGRAM: a case whose optional program is missing is skipped, by name, and hides no
# failure. PROGRAM is two_commands.c, which runs here with no optional program on its PATH.
set -Eeuo pipefail
trap 'echo "failed at line $LINENO, after:" >&2; cat "$work/output" >&2' ERR
program=$1
support=$(cd "$(dirname "$0")/../support" && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"
unset SPHBARY_FORBID_SKIPS
mkdir bin
for name in bash mktemp rm tee awk; do ln -s "$(command -v $name)" bin; done

# expect STATUS LOG COMMAND COMMAND
expect() {
    local status=0
    : >log
    PATH=$work/bin SPHBARY_SKIP_LOG=log SPHBARY_HAS_PAGE=OFF \
        bash "$support/run_test.sh" a/b -- "$program" "$3" "$4" >output || status=$?
    [ "$status" = "$1" ] && [ "$(cat log)" = "$2" ]
}

expect 0 '' 'echo a file of points' 'echo shapes.zip'
expect 77 'skipped a/b, first: no file' 'true; file a.png' true
expect 77 'skipped a/b, second: no pdftotext' true 'true && pdftotext a.pdf - 2>/dev/null'
expect 77 $'skipped a/b, first: no ogr2ogr\nskipped a/b, second: no page' \
    'echo install the package gdal-bin >&2; false' 'echo this build has no web page >&2; false'
SPHBARY_FORBID_SKIPS=1 expect 1 'skipped a/b, first: no qpdf' qpdf true
expect 1 '' qpdf false
expect 1 '' true pdftotxet
ln -s "$(type -P true)" bin/qpdf
expect 0 '' qpdf true
