#!/bin/bash
# A launcher of GOAL that behaves as $BEHAVIOUR says.
case $BEHAVIOUR in
true | false) printf %s "$BEHAVIOUR" ;;
announce) echo 'Picked up JAVA_TOOL_OPTIONS: -Dx' >&2; printf true ;;
complain) echo 'ERROR: Invalid QPTL formula' >&2; printf true ;;
fail) printf true; exit 1 ;;
babble) printf 'true or not' ;;
silent) ;;
hang) exec sleep 600 ;;
heap) echo 'Terminating due to java.lang.OutOfMemoryError'; exit 3 ;;
native) echo '# There is insufficient memory for the Java Runtime'; exit 1 ;;
record) { echo "$1 $(ulimit -v) $JVMARGS"; cat "$2"; } >"$LOG"; printf false ;;
esac
