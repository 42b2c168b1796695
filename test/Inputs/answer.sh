#!/bin/bash
# Usage: answer.sh FILE [OPTION]...
# Prints what DepQBF says of the emitted query: SAT (true) or UNSAT (false).
unrealc -emit=qdimacs "$@" | depqbf --no-qbce-dynamic
[[ "${PIPESTATUS[*]}" == "0 "[12]0 ]]
