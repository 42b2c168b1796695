"""Prints whether DEPTH steps settle the QPTL on standard input as true."""

import sys

from readers.goal import is_settled

print("settled" if is_settled(sys.stdin.read(), int(sys.argv[1])) else "open")
