#!/bin/sh
# spin.sh MODEL: has SPIN search MODEL in full, and prints its count of errors.
set -eu
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cp "$1" "$work/model.pml"
cd "$work"
spin -a model.pml
gcc -w -DNOREDUCE -DNOFAIR -DSC -o pan pan.c
./pan -a -n -w16 > log 2>&1
if grep -E 'too small|out of memory' log; then exit 1; fi
grep -o 'errors: [0-9]*' log
