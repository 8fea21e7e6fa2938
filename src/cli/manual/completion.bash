# Bash completion for sightline-cli. Commands, flags and values all come from its --help.
# shellcheck shell=bash

_sightline_cli() {
    local program=${1/#\~/$HOME} word=$2 flag=$3 choices
    # Bash splits --flag=value into three words.
    [[ $word != = ]] || word=
    [[ $flag != = ]] || flag=${COMP_WORDS[COMP_CWORD - 2]}

    if ((COMP_CWORD == 1)); then
        choices="--help --version $(LC_ALL=C "$program" --help |
            sed -n '/^Commands:/,/^$/s/^  \([a-z]*\) .*/\1/p')"
    else
        local help
        help=$(LC_ALL=C "$program" "${COMP_WORDS[1]}" --help 2>/dev/null)
        if [[ $word == -* ]]; then
            choices=$(sed -En 's/^  (-., )?(--[a-z-]+).*/\2/p' <<<"$help")
        elif [[ $flag =~ ^--[a-z-]+$ ]]; then
            choices=$(sed -En "/^$flag:/,/^([^ ]|\$)/s/^  ([^ ]+).*/\\1/p
                s/^  $flag=([^ ]*\\|[^ ]*).*/\\1/p" <<<"$help" | tr '|' ' ')
        fi
    fi
    mapfile -t COMPREPLY < <(compgen -W "${choices-}" -- "$word")
}

# Where there is no match, file names are offered.
complete -o default -F _sightline_cli sightline-cli
