# Completion for ravine in bash, from 'ravine completion bash'.

# Offers those of the words after $1 that, with $1 before them, go on from $current.
# Bash replaces only $tail, the part of $current after its last : or =.
_ravine_offer() {
    local before=$1 word
    shift
    for word; do
        word=$before$word
        if [[ $word == "$current"* ]]; then COMPREPLY+=("${word:${#current}-${#tail}}"); fi
    done
}

# Offers the heads of the words in $3, up to the separator $2, and once that is typed, the whole words.
_ravine_pairs() {
    local before=$1 separator=$2 word last=
    for word in $3; do
        if [[ ${current:${#before}} == *"$separator"* ]]; then
            if [[ $word != *"$separator" ]]; then _ravine_offer "$before" "$word"; fi
        elif [[ ${word%%"$separator"*} != "$last" ]]; then
            last=${word%%"$separator"*}
            _ravine_offer "$before" "$last${separator#:}" # a solver needs no method, but a key needs its =
            compopt -o nospace 2>/dev/null
        fi
    done
}

_ravine() {
    local solvers='@SOLVERS@'
    local settings='@SETTINGS@'
    local IFS=$' \t\n' tail=$2 line=${COMP_LINE:0:COMP_POINT} words=() word current flags operand flag kind before=
    COMPREPLY=()

    # Joins what bash has split at : and =.
    for word in "${COMP_WORDS[@]:0:COMP_CWORD+1}"; do
        if [[ ${#words[@]} == 0 || $line == [[:space:]]* ]]; then words+=(''); fi
        line=${line#"${line%%[![:space:]]*}"}
        words[${#words[@]}-1]+=${line:0:${#word}}
        line=${line:${#word}}
    done
    current=${words[${#words[@]}-1]}

    if [[ ${#words[@]} -le 2 ]]; then
        compopt +o default 2>/dev/null
        if [[ $current == -* ]]; then _ravine_offer '' --help --version; else _ravine_offer '' @COMMANDS@; fi
        return 0
    fi
    case ${words[1]} in
        @CASES@
        *) return 0 ;;
    esac

    kind=$operand
    if [[ $current == -* ]]; then kind=flag; fi
    for flag in $flags; do
        if [[ $flag == "${words[${#words[@]}-2]}="* ]]; then
            kind=${flag#*=}
        elif [[ $flag == *=* && $current == "${flag%=*}="* ]]; then
            kind=${flag#*=} before=${flag%=*}=
        fi
    done

    # Names of files are left to bash, which knows how to quote them.
    if [[ $kind != file ]]; then compopt +o default 2>/dev/null; fi
    case $kind in
        folder) compopt -o dirnames 2>/dev/null ;;
        flag) for flag in $flags; do _ravine_offer '' "${flag%=*}"; done ;;
        shell) _ravine_offer '' bash zsh ;;
        setting) _ravine_pairs "$before" = "$settings" ;;
        solver) _ravine_pairs "$before" : "$solvers" ;;
        solvers)
            if [[ $current == *[,/]* ]]; then before=${current%"${current##*[,/]}"}; fi
            if [[ $before == */ ]]; then
                _ravine_pairs "$before" = "$settings"
            else
                _ravine_pairs "$before" : "$solvers"
            fi
            compopt -o nospace 2>/dev/null
            ;;
    esac
    return 0
}

complete -o default -F _ravine ravine
