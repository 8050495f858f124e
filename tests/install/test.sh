#!/usr/bin/env bash
# test.sh SOURCE: installs from a git URL and from the Debian package, removes the source and build
# trees, and then does with each installation what the manual says. Needs a display.
set -euo pipefail
trap 'echo "failed at line $LINENO" >&2' ERR
here=$(cd "$(dirname "$0")" && pwd)
unset WAYLAND_DISPLAY
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"
CMAKE_BUILD_PARALLEL_LEVEL=$(nproc)
export CMAKE_BUILD_PARALLEL_LEVEL

# A repository of the tree as it is now, committed or not.
mkdir origin
cp -r "$1"/{CMakeLists.txt,LICENSE,README.md,assets,docs,shaders,src} origin
git -C origin init -q
git -C origin add .
git -C origin -c user.name=test -c user.email=test@example.invalid commit -qm 'The tree'
git clone -q "file://$work/origin" source
cmake -S source -B build >/dev/null
cmake --build build >/dev/null
cmake --install build --prefix "$work/installed" >/dev/null
(cd build && cpack -G DEB >/dev/null)
package=build/sphbary_$(build/sphbary --version | cut -d' ' -f2)_$(dpkg --print-architecture).deb
for dependency in fonts-inter fonts-stix libsdl2 libpango libyajl libepoxy libgl1; do
    [[ $(dpkg-deb --field "$package" Depends) == *$dependency* ]]
done
dpkg-deb --extract "$package" unpacked
rm -rf source build

check_installation() {
    local prefix=$1 file library
    library=$(find "$prefix" -name libsphbary.so)
    for file in share/man/man1/sphbary.1 share/applications/sphbary.desktop \
        share/icons/hicolor/scalable/apps/sphbary.svg; do [ -f "$prefix/$file" ]; done
    [ -f "${library%.so}.a" ]
    [ "$(nm -D --defined-only "$library" | grep -vc ' sphbary_')" = 0 ]
    export PATH=$prefix/bin:$PATH CMAKE_PREFIX_PATH=$prefix LD_LIBRARY_PATH=${library%/*}
    export PKG_CONFIG_PATH=$LD_LIBRARY_PATH/pkgconfig
    cd "$(mktemp -d "$work/use.XXXXXX")"
    bash "$here/examples.sh" "$prefix"/share/doc/sphbary/{README.md,docs/*.md}

    cp example.c example.cpp
    # shellcheck disable=SC2046
    c++ -Wall -Werror example.cpp $(pkg-config --cflags --libs sphbary) -o example++
    [ "$(./example++)" = "$(./example)" ]
    sed -i 's/(example C)/(example CXX)/; s/example\.c)/example.cpp)/' CMakeLists.txt
    cmake -S . -B as-c++ >/dev/null
    cmake --build as-c++ >/dev/null
    [ "$(as-c++/example)" = "$(./example)" ]
    cp example.c "$work"

    # macOS has bash 3.2, which lacks these.
    enable -n mapfile readarray compopt
    # shellcheck disable=SC1091
    source "$prefix/share/bash-completion/completions/sphbary"
    COMP_WORDS=(sphbary eval --norm) COMP_CWORD=2
    _sphbary sphbary
    [ "${COMPREPLY[*]}" = --normalize ]
    COMP_WORDS=(sphbary --method c) COMP_CWORD=2
    _sphbary sphbary
    [ "${COMPREPLY[*]}" = 'cc cf' ]
}
(check_installation "$work/installed")
(check_installation "$work/unpacked/usr")

# With pkg-config blind, any dependency beyond a C compiler would show.
cat >CMakeLists.txt <<END
cmake_minimum_required(VERSION 3.18)
project(fetched C)
include(FetchContent)
FetchContent_Declare(sphbary GIT_REPOSITORY file://$work/origin GIT_TAG $(git -C origin rev-parse HEAD))
FetchContent_MakeAvailable(sphbary)
add_executable(example example.c)
target_link_libraries(example sphbary::sphbary)
END
PKG_CONFIG_LIBDIR=/nowhere cmake -S . -B fetched >/dev/null
cmake --build fetched >/dev/null
[[ $(fetched/example) == 'inside: 0.285714 0.428571 0.857143' ]]
