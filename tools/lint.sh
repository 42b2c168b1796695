#!/bin/bash
# Checks layout, types and lint. Run tools/test.sh first: clang-tidy reads
# build/compile_commands.json and the generated parser's headers.
set -euo pipefail
cd "$(dirname "$0")/.."

tools/install-packages.sh lint

failed=0
# check PATTERN COMMAND...: runs xargs COMMAND on the tracked files that match.
check() {
  echo "lint: ${*:2} $1"
  git ls-files -z -- "$1" | xargs -0 -r "${@:2}" || failed=1
}

check '*.h' clang-format-14 --dry-run -Werror
check '*.cpp' clang-format-14 --dry-run -Werror
check '*.sh' shellcheck
check '*.py' flake8
# A folder at a time, since scripts import their neighbours by bare name.
while read -r folder; do
  check ":(glob)$folder/*.py" mypy --scripts-are-modules
done < <(git ls-files -- '*.py' | xargs -r dirname | sort -u)
tools/playground/lint.sh || failed=1
# The units of the build, which may each include a whole library of ours.
echo "lint: clang-tidy-14"
sed -n 's/^ *"file": "\(.*\)",\{0,1\}$/\1/p' build/compile_commands.json |
  grep -v 'Grammar\|Assets' | tr '\n' '\0' |
  xargs -0 -n 1 -P "$(nproc)" clang-tidy-14 -p build --quiet \
    --config-file=.clang-tidy --vfsoverlay=tools/clang-tidy-overlay.yaml \
    --extra-arg=-fno-caret-diagnostics || failed=1
exit "$failed"
