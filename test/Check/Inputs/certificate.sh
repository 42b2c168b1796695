#!/bin/sh
# certificate.sh DEPTH [SCENARIO CHOICES]... prints a certificate of those runs.
printf '{"format": "unrealc-certificate", "version": 1, "kind": "prefix",\n'
printf ' "depth": %s, "runs": [' "$1"
shift
while [ $# -gt 0 ]; do
  printf '{"scenario": "%s", "choices": {%s}}' "$1" "$2"
  shift 2
  [ $# -eq 0 ] || printf ',\n'
done
printf ']}\n'
