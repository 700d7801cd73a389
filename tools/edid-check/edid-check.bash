# shellcheck shell=bash
# Completion for edid-check. Commands, options and choices come from its --help.

_edid_check_words() {
    mapfile -t -O "${#COMPREPLY[@]}" COMPREPLY < <(compgen -W "$2" -- "$1")
}

_edid_check_files() {
    compopt -o filenames 2>/dev/null
    mapfile -t -O "${#COMPREPLY[@]}" COMPREPLY < <(compgen -f -- "$1")
}

# Of the rules whose JSON holds $2, if that is given.
_edid_check_codes() {
    "$1" explain --format json | grep -F -- "${2-}" |
        sed -n 's/^{"schema":[0-9]*,"code":"\([^"]*\)".*/\1/p'
}

_edid_check() {
    local program=${1/#\~/$HOME} current=$2 previous=$3
    COMPREPLY=()
    # Bash splits --format=json into three words.
    [[ $current == = ]] && current=
    [[ $previous == = ]] && previous=${COMP_WORDS[COMP_CWORD - 2]}

    local commands command=check word help choices
    commands=$("$program" --help | sed -n '/^Commands:/,/^$/s/^  \([a-z]*\) .*/\1/p')
    for word in $commands; do
        [[ " ${COMP_WORDS[*]:1:COMP_CWORD-1} " == *" $word "* ]] && command=$word
    done
    help=$("$program" "$command" --help | sed -n '/^Options:/,/^$/p;/^Changes:/,/^$/p')
    if [[ $previous =~ ^--[a-z-]+$ ]]; then
        choices=$(sed -n "s/.* $previous \([a-z0-9]*|[a-z0-9.|]*\).*/\1/p" <<<"$help")
    fi

    if [[ -n $choices ]]; then
        _edid_check_words "$current" "${choices//|/ }"
    elif [[ $current == -* ]]; then
        _edid_check_words "$current" "$(sed -n 's/^.\{6\}\(--[a-z-]*\).*/\1/p' <<<"$help")"
    elif [[ $previous == --ddc || ($previous == --display && $command == override) ]]; then
        _edid_check_words "$current" "$(compgen -G '/sys/class/drm/card*-*' | sed 's/^[^-]*-//')"
    elif [[ $previous == --ignore || $previous == --mend || $command == explain ]]; then
        local listed=${current%"${current##*,}"} # up to the last comma
        choices=$(_edid_check_codes "$program")
        [[ $previous == --mend ]] && choices="all $(_edid_check_codes "$program" '"mendable":true')"
        _edid_check_words "${current##*,}" "$choices"
        COMPREPLY=("${COMPREPLY[@]/#/$listed}")
    else
        [[ $command == check ]] && _edid_check_words "$current" "$commands"
        _edid_check_files "$current"
    fi
}

complete -F _edid_check edid-check
