#!/bin/bash
# Usage: build.sh [CMAKE-OPTION]...
# Configures and builds into build/.
set -euo pipefail
cd "$(dirname "$0")/.."

# CMake refuses to change the generator of an existing build.
# Most compile time goes into LLVM's headers, so a first build reads them once for
# each library. For quick rebuilds while editing, pass -DCMAKE_UNITY_BUILD=OFF.
[[ -f build/CMakeCache.txt ]] ||
  set -- -G Ninja -DCMAKE_UNITY_BUILD=ON -DCMAKE_UNITY_BUILD_BATCH_SIZE=0 "$@"
cmake -S . -B build "$@"
cmake --build build --parallel "${CMAKE_BUILD_PARALLEL_LEVEL:-$(nproc)}"
