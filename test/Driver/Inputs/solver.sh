#!/bin/bash
# A solver that behaves as $BEHAVIOUR says.
case $BEHAVIOUR in
crash) kill -SEGV $$ ;;
killed) kill -KILL $$ ;;
silent) exit 10 ;;
contradict) echo UNSAT; exit 10 ;;
babble) printf 'SAT\n\033[31mperhaps\n'; exit 10 ;;
flood) exec yes ;;
hungry) echo 'could not allocate memory!' >&2; kill -ABRT $$ ;;
limit) ulimit -v; exit 1 ;;
stall) exec sleep 600 ;;
hang) sleep 600 & echo $$ $! >"$PIDS.new"; mv "$PIDS.new" "$PIDS"; wait ;;
leave) sleep 600 & echo $! >"$PIDS"; echo UNSAT; exit 20 ;;
only-one) [ "$(grep '^p cnf')" = "$HEADER" ] || exec sleep 600; echo SAT; exit 10 ;;
esac
