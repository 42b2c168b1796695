# shellcheck shell=bash
# Bash completion for unrealc, unreal-check and unreal-opt. It reads the
# options and their values from the program's own -help.

# _unrealc_values PROGRAM OPTION: fails unless the values are a fixed set.
_unrealc_values() {
  local table
  case $2 in
    emit) table=Formats ;;
    solver) table=Solvers ;;
    passes | print-after) table=Passes ;;
    expect) echo UNREALIZABLE REALIZABLE UNKNOWN; return ;;
    x) "$1" -help | sed -n 's/^  -x=<\([^>]*\)>.*/\1/p' | tr '|' ' '; return ;;
    *) return 1 ;;
  esac
  "$1" -help | sed -n "/^$table:/,/^\$/s/^  \([^ ]*\) .*/\1/p"
}

_unrealc_options() {
  "$1" -help | sed -n 's/^  --\{0,1\}\([^ =]*=\{0,1\}\).*/\1/p'
}

_unrealc() {
  local program=${1/#\~\//$HOME/} word=$2 option='' words prefix
  local at=$COMP_CWORD
  # Bash splits -emit=qcir into three words.
  if [[ ${COMP_WORDS[at]} == = ]]; then
    option=${COMP_WORDS[at - 1]} word=''
  elif [[ $3 == = ]]; then
    option=${COMP_WORDS[at - 2]}
  elif [[ $3 == -* ]]; then
    option=$3
  fi
  option=${option#-}

  COMPREPLY=()
  if words=$(_unrealc_values "$program" "${option#-}" 2> /dev/null); then
    prefix=${word%"${word##*,}"}
  elif [[ $word == -* ]]; then
    words=$(_unrealc_options "$program" 2> /dev/null)
    prefix=${word%%[!-]*}
  else
    return 0
  fi
  mapfile -t COMPREPLY < <(compgen -P "$prefix" -W "$words" -- "${word#"$prefix"}")
  if [[ ${COMPREPLY[0]-} == *= ]]; then
    compopt -o nospace 2> /dev/null
  fi
  return 0
}

complete -o default -F _unrealc unrealc unreal-check unreal-opt
