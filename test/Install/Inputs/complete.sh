#!/bin/bash
# Usage: complete.sh SCRIPT PROGRAM WORD...
# Prints what SCRIPT offers for the last word, one a line.
# shellcheck disable=SC1090
source "$1"
shift
COMP_WORDS=("$@")
COMP_CWORD=$(($# - 1))
_unrealc "$1" "${COMP_WORDS[-1]}" "${COMP_WORDS[-2]}"
printf '%s\n' "${COMPREPLY[@]}"
