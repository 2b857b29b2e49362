#compdef ravine
# Completion for ravine in zsh, from 'ravine completion zsh'.

# Offers the heads of the words after $2, up to the separator $1, and once that is typed, their tails.
_ravine_pairs() {
    local separator=$1 what=$2 head=${PREFIX%%$1*}$1 expl
    shift 2
    if compset -P 1 "*$separator"; then
        _wanted values expl "${head%?}" compadd -- ${${(M)@:#$head?*}#$head}
    elif [[ $separator == : ]]; then
        _wanted values expl $what compadd -S : -r ' ,/:' -- ${(u)@%%:*}
    else
        _wanted values expl $what compadd -S = -- ${(u)@%%=*}
    fi
}

_ravine_solver() {
    _ravine_pairs : solver @SOLVERS@
}

_ravine_setting() {
    _ravine_pairs '=' option @SETTINGS@
}

_ravine_solvers() {
    compset -P '*,'
    if compset -P '*/'; then _ravine_setting; else _ravine_solver; fi
}

_ravine() {
    local -a specs commands=(
        @COMMANDS@
    )
    if (( CURRENT == 2 )); then
        if [[ $PREFIX == -* ]]; then compadd -- --help --version; else _describe command commands; fi
        return
    fi
    shift words
    (( CURRENT-- ))
    case $words[1] in
        @CASES@
    esac
    _arguments -S : $specs
}

# The file works both from a folder of $fpath, and through source.
if [[ $zsh_eval_context[-1] == loadautofunc ]]; then _ravine "$@"; else compdef _ravine ravine; fi
