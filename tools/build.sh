#!/bin/bash
# Usage: build.sh [CMAKE-OPTION]...
# Configures and builds into build/.
set -euo pipefail
cd "$(dirname "$0")/.."

# CMake refuses to change the generator of an existing build.
[[ -f build/CMakeCache.txt ]] || set -- -G Ninja "$@"
cmake -S . -B build "$@"
cmake --build build --parallel "${CMAKE_BUILD_PARALLEL_LEVEL:-$(nproc)}"
