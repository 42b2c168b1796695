#!/bin/bash
# Runs tsc and ESLint on all browser code: the playground's and the report's.
# Debian has no TypeScript parser for ESLint, so it reads what tsc emits. To find a
# line that it names, look in build-playground/lint/.
set -euo pipefail
cd "$(dirname "$0")/../.."

emitted=build-playground/lint
rm -rf $emitted
echo "lint: tsc"
tsc --project tools/playground/page --outDir $emitted/page
tsc --project tools/playground/tsconfig.report.json --outDir $emitted/report
echo "lint: eslint"
# Only Debian's own Node looks there by itself.
NODE_PATH=/usr/share/nodejs eslint --no-eslintrc --max-warnings 0 --format unix \
  --config tools/playground/.eslintrc.json $emitted
