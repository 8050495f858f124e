#!/usr/bin/env bash
# Makes every picture of the manual with the program itself. Run it as ./run pictures.
set -euo pipefail
cd "$(dirname "$0")/pictures"
unset WAYLAND_DISPLAY GDK_SCALE QT_SCALE_FACTOR
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# screenshot FILE KEYS [OPTIONS]
screenshot() {
    local file=$1 keys=$2 window
    shift 2
    XDG_STATE_HOME=$work/$file sphbary --scale 1 "$@" &
    window=$(xdotool search --sync --onlyvisible --pid $!)
    sleep 1
    # shellcheck disable=SC2086
    xdotool mousemove --window "$window" 4 400 key Shift $keys sleep 1.5
    import -window "$window" -strip "$file"
    kill $!
    wait
}

screenshot window.png ''
screenshot tour.png 'Next Next Next' --tour --present --size 1280x720
printf 'lon,lat\n30,-44\n36,-16\n33,24\n-8,40\n-40,-12\n' >"$work/dragged.csv"
sphbary render --over to="$work/dragged.csv" --look=-1,1 --zoom 1 --steps 24 --bounce --seconds 3.3 --size 520x560 -o drag.gif
sphbary figure all -o "$work" --size 1400x650 >/dev/null
sphbary figure 1 -o . --size 1000x550 >/dev/null
cp "$work/figure3.png" .
sphbary render --preset wide --weights wc --vertex 5 --compare cc --style isolines -o wide.png --size 1100x720
sphbary render --view construction --method cf -o angles.png --size 1000x840
sphbary render --preset concave --view deformation -o "$work/cage.png" --size 560x620
sphbary render --view interpolation -o "$work/blend.png" --size 560x620
convert "$work/blend.png" "$work/cage.png" +append -strip uses.png
# A lesson in the web page, on a laptop and on a phone.
node ../../tests/web/screenshots.mjs "$work"
convert -background white -gravity south \
    \( "$work/laptop.png" -bordercolor '#2A303B' -border 10 \) -size 24x1 xc:white \
    \( "$work/phone.png" -resize x560 -bordercolor '#2A303B' -border 8 \) \
    +append +repage -strip +dither -colors 255 PNG8:page.png
# The gallery is made by the commands that stand beside it.
grep '^sphbary render.*\.png$' ../figures.md | bash -e >/dev/null
