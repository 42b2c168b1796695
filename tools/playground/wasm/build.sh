#!/bin/bash
# Usage: build.sh OUTDIR
# Builds the program unrealc as OUTDIR/unrealc.js and OUTDIR/unrealc.wasm. It needs
# the packages of `tools/install-packages.sh build wasm`, and keeps its work in
# build-playground/.
set -euo pipefail

out=$(realpath -m "${1:?usage: build.sh OUTDIR}")
cd "$(dirname "$0")/../../.."
if ! command -v emcmake >/dev/null; then
  echo "error: Emscripten is missing; run tools/install-packages.sh build wasm" >&2
  exit 1
fi
# Only Debian's own Node looks there for the modules that Emscripten needs.
export NODE_PATH=/usr/share/nodejs

sources=$PWD/build-playground/sources
build=$PWD/build-playground/wasm
tools/playground/wasm/fetch-sources.sh "$sources"
[[ -f $build/build.ninja ]] ||
  emcmake cmake -S . -B "$build" -G Ninja "-DUNREALC_SOURCES=$sources" \
    -DCMAKE_UNITY_BUILD=ON -DCMAKE_UNITY_BUILD_BATCH_SIZE=0
cmake --build "$build" --parallel "${CMAKE_BUILD_PARALLEL_LEVEL:-$(nproc)}"
install -D -m 644 -t "$out" "$build"/bin/unrealc.{js,wasm}
