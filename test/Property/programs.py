"""Runs the compiler, from the folder UNREALC_BIN, and the solvers."""

import json
import os
import re
import subprocess
import tempfile
from pathlib import Path
from typing import Any, Optional

DEPQBF_ANSWERS = {10: True, 20: False}
MOST_DECISIONS = 5000
# Only against a hang: a run that reaches it fails, whatever it answers.
TIMEOUT = "-timeout=600"
OUT_OF_TIME = re.compile("out of time;|The time is up|not enough time")


def input_arguments(source: str) -> list[str]:
    """They make a program read `source` from standard input."""
    return ["-", "-x", "bosy" if source.startswith("{") else "cle"]


def finished(name: str, source: str,
             *options: str) -> "subprocess.CompletedProcess[str]":
    program = os.path.join(os.environ["UNREALC_BIN"], name)
    done = subprocess.run([program, *options], input=source,
                          capture_output=True, text=True)
    if done.returncode != 0:
        raise AssertionError(f"{name} {' '.join(options)} exits with "
                             f"{done.returncode} on\n{source}{done.stderr}")
    if OUT_OF_TIME.search(done.stdout):
        raise AssertionError(f"{name} {' '.join(options)} hangs on\n{source}")
    return done


def output_of(name: str, source: str, *options: str) -> str:
    return finished(name, source, *options).stdout


def unrealc(source: str, *options: str) -> str:
    return output_of("unrealc", source, *input_arguments(source), TIMEOUT,
                     *options)


def unreal_opt(printed: str, *options: str) -> str:
    return output_of("unreal-opt", printed, "-", *options)


def certified(source: str, *options: str) -> tuple[Any, Any]:
    """The JSON reply, and the certificate if there is one."""
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "certificate.json")
        reply = unrealc(source, "-json", f"-certificate={path}", *options)
        return (json.loads(reply),
                json.loads(path.read_text()) if path.exists() else None)


def search(source: str, *options: str) -> tuple[Any, Any]:
    """The JSON reply, and the certificate if it is a refutation."""
    reply, certificate = certified(source, *options)
    return reply, None if reply["verdict"] == "REALIZABLE" else certificate


def logged_search(source: str, *options: str) -> tuple[Any, str]:
    """The JSON reply, and what -v says."""
    done = finished("unrealc", source, *input_arguments(source), "-json", "-v",
                    TIMEOUT, *options)
    return json.loads(done.stdout), done.stderr


def is_valid(source: str, path: Path, *options: str) -> bool:
    """Whether unreal-check accepts the certificate or protocol in `path`."""
    program = os.path.join(os.environ["UNREALC_BIN"], "unreal-check")
    done = subprocess.run([program, *input_arguments(source), path, *options],
                          input=source, capture_output=True, text=True)
    if done.returncode not in (0, 2):
        raise AssertionError(f"unreal-check exits with {done.returncode} on\n"
                             f"{source}{path.read_text()}\n{done.stderr}")
    return done.returncode == 0


def accepts(source: str, certificate: object, *options: str) -> bool:
    with tempfile.NamedTemporaryFile("w") as file:
        file.write(json.dumps(certificate))
        file.flush()
        return is_valid(source, Path(file.name), *options)


# By default it calls some false queries true.
DEPQBF = ["depqbf", "--dep-man=simple"]


def depqbf(query: str, origin: str = "") -> bool:
    done = subprocess.run(DEPQBF, input=query, capture_output=True,
                          text=True)
    if done.returncode not in DEPQBF_ANSWERS:
        raise AssertionError(f"depqbf rejects the query{origin}\n{done.stderr}")
    return DEPQBF_ANSWERS[done.returncode]


def soon_true(query: str) -> bool:
    """Whether DepQBF finds `query` true within MOST_DECISIONS."""
    done = subprocess.run([*DEPQBF, f"--max-dec={MOST_DECISIONS}"],
                          input=query, capture_output=True, text=True)
    if done.stdout.strip() not in ("SAT", "UNSAT", "UNKNOWN"):
        raise AssertionError(f"depqbf rejects the query\n{done.stderr}")
    return DEPQBF_ANSWERS.get(done.returncode, False)


def z3_verdict(query: str) -> Optional[str]:
    """Of a file whose formulas `query` settles. None if it is too much work."""
    reply = subprocess.check_output(["z3", "-in", "rlimit=3000000"],
                                    input=query, text=True)
    return {"sat\n": "REALIZABLE", "unsat\n": "UNREALIZABLE",
            "unknown\n": None}[reply]


def query_is_true(source: str, *options: str) -> bool:
    """DepQBF's answer to the query that `options` make of `source`."""
    return depqbf(unrealc(source, "-emit=qdimacs", *options),
                  f" of {' '.join(options)} on\n{source}")
