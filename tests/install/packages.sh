#!/usr/bin/env bash
# packages.sh SOURCE: what `./run` does when packages cannot be had. It runs on a copy, with a PATH
# that has only stand-ins for apt, sudo, CMake, CTest and Node.js, so nothing is installed or built.
set -Eeuo pipefail
trap 'echo "failed at line $LINENO, after:" >&2; cat "$work/said" >&2' ERR
source=$1
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
unset WAYLAND_DISPLAY SPHBARY_FORBID_SKIPS SPHBARY_SKIP_LOG

stand_in() {
    { echo "#!$BASH" && cat; } >"$work/bin/$1"
    chmod +x "$work/bin/$1"
}

# new_machine PACKAGE...: nothing is installed, and apt does not know these.
new_machine() {
    rm -rf "${work:?}"/*
    mkdir -p "$work"/{bin,tools,tree/{src,shaders,assets,tests/{web,support}}}
    cd "$work"
    cp "$source/run" tree
    cp "$source"/tests/support/*.sh tree/tests/support
    touch installed calls said tree/CMakeLists.txt tree/tests/web/package-lock.json
    printf '%s\n' "$@" >unknown
    # These links are kept apart from the stand-ins, which must never be written through one.
    local tool
    for tool in bash env dirname sed tr cat cp cmp find mkdir mktemp rm sort grep tee awk chmod; do
        ln -s "$(command -v "$tool")" tools
    done
    stand_in id <<<'echo 1000'
    stand_in sudo <<'END'
echo sudo >>"$MACHINE/calls"
[ ! -e "$MACHINE/no-root" ] && "$@"
END
    # Like the real one, it installs nothing if it does not know one of the packages.
    stand_in apt-get <<'END'
echo "apt-get $1" >>"$MACHINE/calls"
[ "$1" = install ] || exit 0
packages=$(printf '%s\n' "${@:2}" | grep -v '^-')
if grep -qxFf "$MACHINE/unknown" <<<"$packages"; then exit 100; fi
echo "$packages" >>"$MACHINE/installed"
END
    stand_in dpkg-query <<'END'
sed 's/^/installed /' "$MACHINE/installed"
END
    stand_in cmake <<'END'
echo "cmake $1" >>"$MACHINE/calls"
if [ "$1" = --build ]; then printf '#!/bin/sh\necho "ran $*"\n' >"$2/sphbary" && chmod +x "$2/sphbary"; fi
END
    # It has one test, which uses Firefox.
    stand_in ctest <<'END'
if [[ " $* " == *' -N '* ]]; then echo '  Test #1: web/firefox' && exit; fi
bash "$MACHINE/tree/tests/support/run_test.sh" web/firefox firefox-esr -- true || [ $? = 77 ]
END
    stand_in node <<<'exit 0'
    stand_in npm <<<'mkdir -p node_modules'
}

# run_expecting STATUS ARGS...
run_expecting() {
    local status=0
    : >calls
    MACHINE=$work PATH=$work/bin:$work/tools tree/run "${@:2}" >printed 2>said || status=$?
    [ "$status" = "$1" ]
}
said() { grep -qF "$1" said; }
installed() { grep -qx "$1" installed; }
lacks() { ! grep -q "$1" "$2"; }

echo "With all to be had, nothing is left out, and a second run calls nothing."
new_machine
run_expecting 0 --version
[ "$(cat printed)" = 'ran --version' ]
installed esbuild
lacks 'Left out' said
[ "$(grep -c 'apt-get update' calls)" = 1 ]
run_expecting 0 --version
[ ! -s calls ]

echo "Each optional package is named when it is missing, and the others are installed."
for package in clang lld wasi-libc esbuild fonts-inter fonts-stix libclang-rt-dev-wasm32; do
    new_machine "$package"
    run_expecting 0 --version
    [ "$(cat printed)" = 'ran --version' ]
    said "could not install $package. Left out: the "
    installed libsdl2-dev
    installed fonts-dejavu-core
done
said 'Left out: the web page'

echo "It is not tried on every run, but the program is built again once it is there."
run_expecting 0 --version
[ ! -s calls ]
echo libclang-rt-dev-wasm32 >>installed
run_expecting 0 --version
[ "$(cat calls)" = $'cmake -S\ncmake --build' ]

echo "Without root, what is optional is named, and sudo is asked once."
grep -vx -e clang -e fonts-inter installed >fewer
mv fewer installed
touch no-root
run_expecting 0 --version
said 'As root, run: apt-get install --no-install-recommends clang fonts-inter'
said 'could not install clang. Left out: the web page'
[ "$(grep -c sudo calls)" = 1 ]

echo "What the build needs ends the run, by name."
new_machine libyajl-dev
run_expecting 1 --version
grep -q 'cannot go on without:.* libyajl-dev' said
lacks cmake calls

echo "On Ubuntu 22.04 the tests run, and those that were skipped are named."
new_machine libclang-rt-dev-wasm32 libclang-rt-dev firefox-esr
run_expecting 0 test all
installed xdotool
said 'could not install firefox-esr. Left out: the test of the page in Firefox'
said 'skipped web/firefox: no firefox-esr'
said 'skipped the sanitizers and the fuzzers: no clang'

echo "In CI, each of those skips is a failure."
grep -qx 'export SPHBARY_FORBID_SKIPS=1' "$source/.ci/run"
SPHBARY_FORBID_SKIPS=1 run_expecting 1 test
said 'skipped web/firefox'
stand_in firefox-esr <<<'exit 0'
SPHBARY_FORBID_SKIPS=1 run_expecting 0 test
lacks skipped said
SPHBARY_FORBID_SKIPS=1 run_expecting 1 test all
said 'skipped the sanitizers'

echo "An old Node.js, or an npm that fails, leaves out only the page's tests."
for program in node npm; do
    new_machine
    stand_in $program <<<'exit 1'
    run_expecting 0 test
    said 'Left out: the tests of the page'
done
