#!/usr/bin/env bash
# wasm.sh SOURCE BUILD: links all of the core for wasm32-wasi, where a stray library is missing, and
# sees that it asks the system for no file and no clock.
set -euo pipefail
cmake -S "$1" -B "$2" --toolchain "$1/src/core/wasi.cmake" -DSPHBARY_INSTALL=OFF -DSPHBARY_WERROR=ON >/dev/null
cmake --build "$2" >/dev/null
clang --target=wasm32-wasi -mexec-model=reactor -Wl,--no-gc-sections,--strip-debug -o "$2/core.wasm" \
    -Wl,--whole-archive "$2/src/core/libsphbary_core.a" -Wl,--no-whole-archive "$2/src/coords/libsphbary.a"
calls=$(llvm-nm --undefined-only "$2/src/core/libsphbary_core.a")
[[ $calls == *vsnprintf* ]]
if grep -E ' (f?open|f?read|f?write|f?printf|f?puts|time|clock|clock_gettime|getenv|pthread_.*)$' <<<"$calls"; then exit 1; fi
