# shellcheck shell=bash
# Bash completion for sphbary. The options and their words come from the program, so they cannot fall behind.
# It keeps to bash 3.2, which is what macOS has.
_sphbary() {
    local word=${COMP_WORDS[COMP_CWORD]} option=${COMP_WORDS[COMP_CWORD - 1]} subcommand='' choices='' choice
    case ${COMP_WORDS[1]} in eval | render | figure | check | measure) subcommand=${COMP_WORDS[1]} ;; esac
    case $option in
    --format) choices='png svg pdf' ;;
    figure) choices='1 2 3 4 all' ;;
    --*) choices=$("$1" --choices "$option") ;;
    esac
    if [[ $word == -* ]]; then
        choices=$("$1" ${subcommand:+"$subcommand"} --help | sed -n 's/^ *\(-., \)\{0,1\}\(--[a-z-]*\).*/\2/p')
    elif [ "$COMP_CWORD" = 1 ]; then
        choices='eval render figure check measure'
    fi
    COMPREPLY=()
    for choice in $choices; do
        if [[ $choice == "$word"* ]]; then COMPREPLY+=("$choice"); fi
    done
}
complete -o default -F _sphbary sphbary
