#!/bin/sh
# exits.sh CODE COMMAND... succeeds if the command exits with that code.
expected=$1
shift
"$@" 2>&1
[ $? -eq "$expected" ]
