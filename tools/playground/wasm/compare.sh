#!/bin/bash
# Usage: compare.sh OUTDIR NATIVE_BIN [OPTION]...
# Checks what build.sh has put into OUTDIR against the native programs, on each
# example. The options are those of compare.py.
set -euo pipefail

if (($# < 2)); then
  echo "usage: compare.sh OUTDIR NATIVE_BIN [OPTION]..." >&2
  exit 1
fi
here=$(dirname "$0")
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

tsc --strict --target es2020 --lib es2020 --module commonjs \
  --typeRoots "$scratch" --outDir "$scratch" "$here/run.ts"
python3 -B "$here/compare.py" "$scratch/run.js" "$@"
