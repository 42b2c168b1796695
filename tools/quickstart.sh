#!/bin/bash
# Usage: quickstart.sh [CMAKE-OPTION]...
# Installs what is missing, builds, and refutes the Byzantine generals.
set -euo pipefail
cd "$(dirname "$0")/.."

tools/install-packages.sh build
[[ -f build/CMakeCache.txt ]] || set -- -DUNREALC_TESTS=OFF "$@"
tools/build.sh "$@"
set -x
build/bin/unrealc docs/examples/byzantine.cle
