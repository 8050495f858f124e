#!/usr/bin/env bash
# toolchain.sh SOURCE CASE: builds with another compiler, or with flags that others impose.
set -euo pipefail
trap 'echo "failed at line $LINENO" >&2' ERR
root=$1
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

# test_library PROJECT COMPILER [CMAKE OPTIONS]
test_library() {
    cmake -S "$1" -B . -DCMAKE_C_COMPILER="$2" -DSPHBARY_APP=OFF -DSPHBARY_TESTS=ON -DSPHBARY_WERROR=ON \
        "${@:3}" >/dev/null
    cmake --build . >/dev/null
    ctest --output-on-failure --no-tests=error
}

case $2 in
clang) test_library "$root" clang -DSPHBARY_INSTALL=OFF ;;
*-fast-math)
    compiler=${2%-fast-math}
    # The tests are linked as the parent's own programs are, and so flush subnormals to zero.
    test_library "$root/tests/install/parent" "$compiler" -DSPHBARY_INSTALL=ON
    "$compiler" -I"$root/src" "$root/tests/install/subnormals.c" -Lsphbary/src/coords -lsphbary -o subnormals
    LD_LIBRARY_PATH=sphbary/src/coords ./subnormals
    # A build that goes around CMake must be refused, not miscompiled.
    refusal=$("$compiler" -ffast-math -fsyntax-only "$root/src/coords/eval.c" 2>&1) && exit 1
    [[ $refusal == *'compile it with -fno-fast-math'* ]]
    ;;
sdl-flags)
    # The flags of MinGW's sdl2.pc. Only the commands are read, so any compiler will do.
    sed 's/^Libs:.*/& -lmingw32 -lSDL2main -mwindows/; s/^Cflags:.*/& -Dmain=SDL_main/' \
        "$(pkg-config --variable=pcfiledir sdl2)/sdl2.pc" >sdl2.pc
    PKG_CONFIG_PATH=$work cmake -S "$root" -B . -G 'Unix Makefiles' >/dev/null
    commands=$(cat src/CMakeFiles/sphbary.dir/{flags.make,link.txt})
    [[ $commands == *mingw32* && $commands == *libSDL2.* ]]
    [[ $commands != *-mwindows* && $commands != *SDL2main* && $commands != *SDL_main* ]]
    ;;
*) exit 2 ;;
esac
