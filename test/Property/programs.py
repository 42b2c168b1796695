"""Runs the compiler, from the folder UNREALC_BIN, and the solvers."""

import os
import subprocess

DEPQBF_ANSWERS = {10: True, 20: False}


def unrealc(source: str, *options: str) -> str:
    program = os.path.join(os.environ["UNREALC_BIN"], "unrealc")
    done = subprocess.run([program, "-", *options], input=source,
                          capture_output=True, text=True)
    if done.returncode != 0:
        raise AssertionError(f"unrealc {' '.join(options)} exits with "
                             f"{done.returncode} on\n{source}{done.stderr}")
    return done.stdout


def depqbf(query: str, origin: str = "") -> bool:
    done = subprocess.run(["depqbf"], input=query, capture_output=True,
                          text=True)
    if done.returncode not in DEPQBF_ANSWERS:
        raise AssertionError(f"depqbf rejects the query{origin}\n{done.stderr}")
    return DEPQBF_ANSWERS[done.returncode]


def query_is_true(source: str, *options: str) -> bool:
    """DepQBF's answer to the query that `options` make of `source`."""
    return depqbf(unrealc(source, "-emit=qdimacs", *options),
                  f" of {' '.join(options)} on\n{source}")
