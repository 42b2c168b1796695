#!/bin/sh
# usage: refuse.sh DEFINITIONS GUARANTEE [INPUTS [SEMANTICS]]
# Prints the errors for a file with these parts; fails if it is accepted.
printf 'INFO { SEMANTICS: %s }
GLOBAL { DEFINITIONS {\n%s\n} }
MAIN { OUTPUTS { o } INPUTS {\n%s\n} GUARANTEE {\n%s\n} }\n' \
  "${4:-Mealy}" "$1" "${3:-a; r[2]}" "$2" |
  not unrealc -x tlsf -emit=arch - 2>&1
