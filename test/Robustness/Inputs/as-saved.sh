#!/bin/bash
# as-saved.sh FOLDER FILE requires the same exit code and output for FILE and for
# each copy that resave.py put in FOLDER, and prints those of FILE.
set -eu

result() {
  local code=0 text
  text=$(cd "$(dirname "$1")" && unrealc "$(basename "$1")" 2>&1) || code=$?
  printf '%s\nexit %s\n' "${text//"$(basename "$1")"/FILE}" "$code"
}

expected=$(result "$2")
for copy in "$1"/*/*; do
  # A quoted line has its tabs expanded.
  case $copy in */tabs/*) spaces=-b ;; *) spaces=-- ;; esac
  diff "$spaces" <(echo "$expected") <(result "$copy")
done
echo "$expected"
