#!/usr/bin/env bash
# elsewhere.sh SOURCE CLANG TARGET: a build whose Clang, cglm, stb and YAJL are outside /usr, as
# Homebrew's are. CLANG and TARGET are those that work on this machine.
set -euo pipefail
trap 'echo "failed at line $LINENO" >&2' ERR
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"
unset CMAKE_C_COMPILER_LAUNCHER
mkdir -p prefix/{bin,lib/pkgconfig,include/{cglm,yajl}}
echo '#define CGLM_FROM_PREFIX' >prefix/include/cglm/ease.h
echo '#define STB_FROM_PREFIX' >prefix/include/stb_ds.h
touch prefix/include/yajl/yajl_parse.h
cat >prefix/lib/pkgconfig/yajl.pc <<END
Name: yajl
Description: As YAJL installs it
Version: 2.1.0
Cflags: -I$work/prefix/include/yajl
Libs: -lyajl
END

for target in wasm32-wasip1 wasm32-wasi; do
    # This Clang knows the target by one name only. It stops at our first source, to save time.
    cat >prefix/bin/clang <<END
#!/usr/bin/env bash
[[ " \$* " == *' --target=$target '* || " \$* " != *' --target='* ]] || exit 1
if [[ \$* == *'/sphbary_'*'.dir/'* ]]; then echo "\$*" >>"$work/compiled" && exit 1; fi
exec "$2" "\${@/#--target=*/--target=$3}"
END
    chmod +x prefix/bin/clang
    rm -f compiled
    cmake -S "$1" -B build -G Ninja -DCMAKE_PREFIX_PATH="$work/prefix" >/dev/null
    ninja -C build sphbary_page >log || true
    grep -qe "--target=$target " compiled || { cat log && exit 1; }
    grep -q CGLM_FROM_PREFIX build/web/module/src/core/include/cglm/ease.h
    grep -q STB_FROM_PREFIX build/web/module/src/core/include/stb_ds.h
    # The host's headers must stay out of the module's reach.
    if grep -qF "$work/prefix/include" build/web/module/build.ninja; then exit 1; fi
done

# stb's folder would bring the same path along, so let this build take the machine's.
rm prefix/include/stb_ds.h
cmake -B build -S "$1" -USTB_HEADERS >/dev/null
commands=$(ninja -C build -t commands sphbary_io)
[[ $(grep -e '-c .*/io/.*\.c' <<<"$commands") == *" $work/prefix/include "* ]]
