#!/bin/bash
# Usage: verdicts.sh FILE [OPTION]...
# Prints the verdicts of DepQBF and of MONA on two runs.
set -eo pipefail
unrealc "$@" -paths=2 -solver=depqbf -depth=4 | sed -n 1p
unrealc "$@" -paths=2 -solver=mona | sed -n 1p
