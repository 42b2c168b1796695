#!/bin/bash
# Usage: test.sh [CMAKE-OPTION]...
# Installs what is missing, builds, and runs all tests.
set -euo pipefail
cd "$(dirname "$0")/.."

tools/install-packages.sh build test
tools/build.sh -DUNREALC_TESTS=ON "$@"
ctest --test-dir build --parallel "$(nproc)" --output-on-failure --no-tests=error
