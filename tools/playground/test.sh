#!/bin/bash
# Usage: test.sh [UNITTEST-OPTION]...
# Builds the playground and the native programs, uses the page in headless Chromium,
# and compares the two compilers. UNREALC_BIN names a folder of native programs to use
# instead, and UNREALC_SCREENSHOTS one that gets pictures of the page.
set -euo pipefail
cd "$(dirname "$0")/../.."

tools/install-packages.sh build test
[[ ${UNREALC_BIN:-} ]] || tools/build.sh
export UNREALC_BIN=${UNREALC_BIN:-$PWD/build/bin}
export UNREALC_SITE=$PWD/build-playground/site
tools/playground/build.sh "$UNREALC_SITE"

PYTHONPATH=test/Report/Inputs python3 -B -m unittest discover -v -s tools/playground/test "$@"
tools/playground/wasm/compare.sh "$UNREALC_SITE" "$UNREALC_BIN"
