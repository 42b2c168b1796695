#!/bin/bash
# Usage: build.sh [OUTDIR]
# Installs what is missing, and builds the playground as a folder of static files:
# build-playground/site by default.
set -euo pipefail

root=$(realpath "$(dirname "$0")/../..")
out=$(realpath -m "${1:-$root/build-playground/site}")
cd "$root"

tools/install-packages.sh build wasm page
tools/playground/wasm/build.sh "$out"
NODE_PATH=/usr/share/nodejs esbuild tools/playground/page/{main.ts,worker.ts,main.css} \
  --bundle --minify --target=es2020 --loader:.g4=text --log-level=warning "--outdir=$out"
python3 -B tools/playground/assemble.py "$out"
echo "The playground is in $out. To try it, serve that folder:"
printf '  python3 -m http.server --bind 127.0.0.1 --directory %q\n' "$out"
