#!/bin/bash
# Usage: answer.sh FILE [OPTION]...
# Prints what DepQBF says of the emitted query: SAT (true) or UNSAT (false).
unrealc -emit=qdimacs "$@" | depqbf --dep-man=simple
[[ "${PIPESTATUS[*]}" == "0 "[12]0 ]]
