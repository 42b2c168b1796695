#!/bin/bash
# Usage: rename.sh FILE WORDS
# With each word in place of WORD, FILE must give the IR that is stored beside
# it, and the verdict of its first line.
set -eo pipefail
verdict=$(sed -n '1s|// Expect: ||p' "$1")
while read -r word; do
  echo "$1 with $word"
  sed "s/WORD/$word/g" "$1" | unrealc - -emit=arch |
    diff - <(sed "s/WORD/$word/g" "${1%.cle}.arch")
  sed "s/WORD/$word/g" "$1" | unrealc - "-expect=$verdict" >/dev/null
done <"$2"
