#!/bin/sh
# bosy.sh SEMANTICS ASSUMPTION GUARANTEE [HYPER]... prints a file with the inputs
# a, b and c, and the outputs x and y. The guarantee is on line 4.
printf '{"semantics": "%s",\n' "$1"
printf '"inputs": ["a", "b", "c",], "outputs": ["x", "y"],\n'
printf '"assumptions": [%s], "guarantees": [\n' "${2:+\"$2\"}"
printf '"%s",\n], "hyper": [\n' "$3"
shift 3
for formula; do
  printf '"%s",\n' "$formula"
done
printf '],}\n'
