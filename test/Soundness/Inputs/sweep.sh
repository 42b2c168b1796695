#!/bin/bash
# Usage: sweep.sh FILE [OPTION]...
# Prints DepQBF's answer with each switch alone, with none and with all.
answer=$(dirname "$0")/../../Inputs/answer.sh
switches=(-interleave -no-fix-start -no-gate-scoping -no-polarity -no-prune
  -no-prune-qbf -no-share-gates -no-share-start)
for chosen in "" "${switches[@]}" "${switches[*]}"; do
  read -ra options <<<"$chosen"
  result=$("$answer" "$@" "${options[@]}") || exit 1
  echo "$result ${options[*]}"
done
