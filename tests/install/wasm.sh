#!/usr/bin/env bash
# wasm.sh MODULE CLANG TARGET: takes the libraries from the build folder of the page's module. Links
# the whole core alone, where a stray library or a call of the script's is missing, and sees that it asks
# the system for no file and no clock.
set -euo pipefail
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
core=$1/src/core/libsphbary_core.a
"$2" --target="$3" -mexec-model=reactor -Wl,--no-gc-sections,--strip-debug -o "$work/core.wasm" \
    -Wl,--whole-archive "$core" "$1/src/coords/libsphbary.a" -Wl,--no-whole-archive
calls=$(llvm-nm --undefined-only "$core")
[[ $calls == *vsnprintf* ]]
if grep -E ' (f?open|f?read|f?write|f?printf|f?puts|time|clock|clock_gettime|getenv|pthread_.*|host_.*)$' <<<"$calls"; then exit 1; fi
