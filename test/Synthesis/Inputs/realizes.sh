#!/bin/sh
# realizes.sh FILE [OPTION...] prints what unrealc says of FILE. It fails unless
# that is a protocol which unreal-check accepts in both formats.
set -eu
folder=$(mktemp -d)
trap 'rm -r "$folder"' EXIT
for protocol in "$folder/found.cle" "$folder/found.aag"; do
  unrealc "$@" -expect=REALIZABLE -protocol="$protocol" > "$folder/verdict"
  unreal-check "$1" "$protocol" >&2
done
cat "$folder/verdict"
