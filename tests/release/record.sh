#!/bin/bash
# record.sh FOLDER: has the sphbary in FOLDER, built from commit 71aa83a, write the fixtures again.
# To add a case, add its "$" line to 1.0.0/transcript.txt, or its options to 1.0.0/scenes.txt.
set -euo pipefail
[ -n "${RECORDING:-}" ] || RECORDING=1 exec xvfb-run -a -s "-screen 0 1280x800x24" bash "$0" "$@"
PATH=$(realpath "$1"):$PATH
fixtures=$(realpath "$(dirname "$0")")/1.0.0
scratch=$(mktemp -d)
trap 'rm -r "$scratch"' EXIT
export XDG_STATE_HOME=$scratch/state
cp -r "$fixtures/inputs/." "$scratch"
cd "$scratch"

for page in "" eval render figure check; do
    sphbary ${page:+"$page"} --help >"$fixtures/help-${page:-window}.txt"
done

sed -n 's/^\$ //p' "$fixtures/transcript.txt" | while IFS= read -r line; do
    printf '$ %s\n' "$line"
    status=0
    bash -o pipefail -c "$line" 2>/dev/null </dev/null || status=$?
    echo "? $status"
done >transcript.txt
cp transcript.txt "$fixtures"

open_window() {
    sphbary "$@" 2>/dev/null &
    xdotool windowfocus --sync "$(xdotool search --sync --onlyvisible --pid $!)" sleep 1
}

while read -r -a words; do
    open_window "${words[@]:1}"
    xdotool key ctrl+shift+s sleep 0.3 key ctrl+a type "$scratch/${words[0]}"
    xdotool key Return sleep 0.3 key ctrl+q
    wait
    cp "${words[0]}" "$fixtures/scenes/"
done <"$fixtures/scenes.txt"

open_window --preset wide --weights wc --vertex 3
xdotool key Delete sleep 2
kill -KILL $!
wait
cp state/sphbary/*.json "$fixtures/autosave.json"
