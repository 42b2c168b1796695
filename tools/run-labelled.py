#!/usr/bin/env python3
"""Runs unrealc on a folder of labelled specifications, and scores it.

A file's label is the sub-folder that holds it: realizable, unrealizable or
unsupported. Exits with 1 if any answer is wrong or any run fails.
"""

import argparse
import subprocess
import sys
import tempfile
import time
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

LABELS = ("realizable", "unrealizable", "unsupported")
SCORES = ("right", "unknown", "wrong", "failed")
SUFFIXES = (".cle", ".tlsf", ".bosy")
# How long a program may outlive its -timeout before it counts as hung.
GRACE_SECONDS = 10
# The check has no search to do, but a busy machine must not fail it.
CHECK_FACTOR = 3


@dataclass(frozen=True)
class Result:
    score: str
    seconds: float
    detail: str


def run(command: list[str], timeout: float) -> tuple[int, str, str]:
    """The exit code, the first line of output and the first error."""
    try:
        done = subprocess.run(
            [*command, f"-timeout={timeout}"], stdin=subprocess.DEVNULL,
            capture_output=True, text=True, errors="replace",
            timeout=timeout + GRACE_SECONDS)
    except subprocess.TimeoutExpired:
        return -1, "", "it outlived its timeout"
    return (done.returncode, done.stdout.partition("\n")[0],
            done.stderr.partition("error: ")[2].partition("\n")[0])


def score(label: str, code: int, verdict: str, error: str) -> str:
    if label == "unsupported" and code == 1:
        return "failed" if error.startswith("internal") else "right"
    if code != 0:
        return "failed"
    if verdict.lower() == label:
        return "right"
    if verdict == "UNKNOWN" and label != "unsupported":
        return "unknown"
    return "wrong"


def judge(label: str, path: Path, programs: Path, timeout: float) -> Result:
    source = str(path.absolute())
    with tempfile.TemporaryDirectory() as scratch:
        option, name = (("protocol", "protocol.cle") if label == "realizable"
                        else ("certificate", "certificate.json"))
        proof = str(Path(scratch, name))
        start = time.perf_counter()
        code, verdict, error = run(
            [str(programs / "unrealc"), source, f"-{option}={proof}"], timeout)
        seconds = time.perf_counter() - start
        result = Result(score(label, code, verdict, error), seconds,
                        verdict or error or f"exit code {code}")
        if result.score != "right" or label == "unsupported":
            return result
        code, _, error = run([str(programs / "unreal-check"), source, proof],
                             CHECK_FACTOR * timeout)
    if code == 2:
        return Result("wrong", seconds, f"unreal-check refuses the {option}")
    if code != 0:
        return Result("failed", seconds, f"unreal-check: {error or code}")
    return result


def parse_arguments() -> tuple[argparse.Namespace, list[tuple[str, Path]]]:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("-timeout", "--timeout", type=float, default=10,
                        help="seconds for each file (default 10)")
    parser.add_argument("-j", "--jobs", type=int, default=1,
                        help="files at a time (default 1)")
    parser.add_argument("-only", "--only", choices=LABELS,
                        help="run only the files with this label")
    parser.add_argument("-bin", "--bin", type=Path,
                        default=Path(__file__).parent.parent / "build" / "bin",
                        help="the folder of unrealc and unreal-check")
    options = parser.parse_args()
    if not 0 < options.timeout < 1e6 or options.jobs < 1:
        parser.error("-timeout and -j must be positive, and not endless")
    for program in "unrealc", "unreal-check":
        if not (options.bin / program).is_file():
            parser.error(f"{options.bin} has no {program}; see -bin")
    labels = [options.only] if options.only else LABELS
    files = [(label, path) for label in labels
             for path in sorted((options.folder / label).rglob("*"))
             if path.suffix.lower() in SUFFIXES]
    if not files:
        parser.error(f"{options.folder} has no specification under "
                     f"{', '.join(labels)}")
    return options, files


def main() -> int:
    options, files = parse_arguments()
    programs = options.bin.absolute()
    counts = Counter[tuple[str, str]]()
    seconds = dict.fromkeys(dict(files), 0.0)
    pool = ThreadPoolExecutor(options.jobs)
    try:
        results = pool.map(
            lambda file: judge(file[0], file[1], programs, options.timeout),
            files)
        for (label, path), result in zip(files, results):
            counts[label, result.score] += 1
            seconds[label] += result.seconds
            print(f"{result.score:8}{result.seconds:6.2f} s  "
                  f"{path.relative_to(options.folder)}: {result.detail}",
                  flush=True)
    finally:
        pool.shutdown(cancel_futures=True)
    for label, total in seconds.items():
        tally = ", ".join(f"{counts[label, name]} {name}" for name in SCORES)
        print(f"{label}: {tally} in {total:.2f} s")
    return int(any(name in ("wrong", "failed") for _, name in counts))


if __name__ == "__main__":
    sys.exit(main())
