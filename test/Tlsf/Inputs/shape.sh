#!/bin/sh
# usage: shape.sh yes|no GUARD FORMULA
# Succeeds if the answer says whether the guard holds with the formula for x.
printf 'INFO { SEMANTICS: Mealy }
GLOBAL { DEFINITIONS { enum E = A: 00 B: 01, 1*; both(p, q) = p && q;
  f(x) = %s : yes otherwise : no; } }
MAIN { INPUTS { a; b; r[3]; E e } OUTPUTS { yes; no } GUARANTEE { f(%s) } }\n' \
  "$2" "$3" | unrealc -x tlsf -emit=arch - | grep -q "guarantee $1;"
