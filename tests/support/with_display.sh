#!/usr/bin/env bash
# with_display.sh COMMAND...: runs the command with an X server of its own. Xvfb itself takes a free
# display and says which, so any number of these can start at once. Two xvfb-run can pick the same.
set -euo pipefail
work=$(mktemp -d)
mkfifo "$work/number"
Xvfb -displayfd 3 -screen 0 1920x1200x24 -noreset -nolisten tcp 3>"$work/number" >"$work/log" 2>&1 &
server=$!
trap 'kill $server 2>/dev/null && wait $server || true; rm -rf "$work"' EXIT
read -r number <"$work/number" || { cat "$work/log" >&2 && exit 1; }
env -u WAYLAND_DISPLAY DISPLAY=":$number" "$@"
