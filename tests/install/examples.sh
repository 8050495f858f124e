#!/usr/bin/env bash
# examples.sh PAGE...: runs the examples of Markdown pages, in the current folder.
#   A block after a line that ends in "`name`:" is written to that file.
#   An `sh` block is run, and a `text` block after "It prints:" is what it must have printed.
set -euo pipefail

# A command that opens the window must get as far as its first frame.
sphbary() {
    case ${1:-} in eval | render | figure | check | measure | --version) command sphbary "$@" && return || return ;; esac
    rm -f window.state
    SPHBARY_DESCRIBE=window.state XDG_STATE_HOME=$PWD/state timeout 60 sphbary "$@" &
    while ! [ -f window.state ] && kill -0 $!; do sleep 0.05; done
    kill $!
    wait $! || [ -f window.state ]
}
export -f sphbary

# The last digits depend on the instruction set.
shorten() { sed -E 's/([0-9]\.[0-9]{9})[0-9]+/\1/g'; }

finish_block() {
    if [[ $intro =~ \`([A-Za-z0-9_.-]+)\`:$ ]]; then
        printf %s "$block" >"${BASH_REMATCH[1]}"
    elif [ "$language" = sh ]; then
        printed=$(bash -euo pipefail -c "$block" </dev/null) || { echo "$page: failed: $block" && exit 1; }
        ran=$((ran + 1))
    elif [ "$intro" = 'It prints:' ]; then
        diff <(printf %s "$block" | shorten) <(shorten <<<"$printed") || { echo "$page: other output" && exit 1; }
    fi
}

ran=0
for page in "$@"; do
    language='' intro=''
    while IFS= read -r line; do
        if [ -z "$language" ] && [[ $line == '```'* ]]; then
            language=${line#'```'} block=''
            language=${language:-plain}
        elif [ "$line" = '```' ]; then
            finish_block
            language='' intro=''
        elif [ -n "$language" ]; then
            block+=$line$'\n'
        elif [ -n "$line" ]; then
            intro=$line
        fi
    done <"$page"
done
echo "$ran examples ran"
[ "$ran" -gt 0 ]
