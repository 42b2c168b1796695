#!/usr/bin/env python3
"""Seeds the fuzz targets from our examples, tests and docs, and runs them."""

import argparse
import hashlib
import math
import os
import re
import resource
import shlex
import subprocess
import sys
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
TARGETS = ["cle", "tlsf", "bosy", "ir", "certificate", "aiger"]
IR_FORMATS = ["arch", "qptl-ir", "qbf", "s1s", "ws1s"]
MAX_BYTES = 8192
# Instrumented frames are several times as large.
STACK_BYTES = 32 << 20
# What marks a text as meant for a target; the first match counts.
TELLTALES = {
    "tlsf": r"\bSEMANTICS\b",
    "bosy": r'"guarantees"',
    "ir": r"(?m)^\w+ v\d\b",
    "cle": r"(?m)^(exists|process|input|param|define)\b",
}

Seed = tuple[str, str]


def read(path: Path) -> str:
    return path.read_text(encoding="utf-8", errors="replace")


def without_comments(text: str) -> str:
    return re.sub(r"(?m)^\s*//.*\n", "", text)


def written_texts() -> Iterator[str]:
    """Files, their parts for split-file, and the code blocks of the docs."""
    for path in [*ROOT.glob("test/**/*"), *ROOT.glob("docs/examples/*")]:
        if path.suffix in (".cle", ".tlsf", ".bosy", ".uir", ".test"):
            yield from re.split(r"(?m)^(?://|#)--- .*\n", read(path))
    for page in ROOT.glob("docs/**/*.md"):
        yield from re.findall(r"(?ms)^```[^\n]*\n(.*?)^```", read(page))


def written_seeds() -> Iterator[Seed]:
    for text in map(without_comments, written_texts()):
        # Tests of the limits have long numbers, and each takes seconds here.
        if re.search(r"RUN:|\d{3}", text):
            continue
        for target, telltale in TELLTALES.items():
            if re.search(telltale, text):
                yield target, text
                break


def output(*command: object) -> str:
    return subprocess.run([str(word) for word in command], text=True,
                          capture_output=True, check=False).stdout


def bosy_seeds() -> Iterator[Seed]:
    """The files that the tests of BoSy make from literal arguments."""
    folder = ROOT / "test/Bosy"
    for path in folder.glob("*.test"):
        for words in re.findall(r"(?:moore|mealy)(?: '[^'\n]*'){2,}",
                                read(path)):
            yield "bosy", output("sh", folder / "Inputs/bosy.sh",
                                 *shlex.split(words))


def aiger_seeds() -> Iterator[Seed]:
    """Each circuit of a test, with each specification of that test."""
    for path in ROOT.glob("test/Aiger/*.test"):
        parts = re.split(r"(?m)^#--- .*\.(\w+)\n", read(path))
        files = list(zip(parts[1::2], parts[2::2]))
        yield from (("aiger", f"{design}\n%%\n{circuit}")
                    for kind, design in files if kind == "cle"
                    for other, circuit in files if other == "aag")


def compiled_seeds(unrealc: Path) -> Iterator[Seed]:
    """The printed IR and the certificates of the examples."""
    for path in sorted(ROOT.glob("docs/examples/*.cle")):
        for name in IR_FORMATS:
            yield "ir", output(unrealc, path, f"-emit={name}")
        proof = output(unrealc, path, "-max-ticks=10000000",
                       "-certificate=/dev/stdout", "-o", os.devnull)
        if proof:
            text = without_comments(read(path))
            yield "certificate", text + "\n%%\n" + " ".join(proof.split())


def sow(work: Path, unrealc: Path) -> None:
    for target in TARGETS:
        (work / target).mkdir(parents=True, exist_ok=True)
    for target, text in [*written_seeds(), *bosy_seeds(), *aiger_seeds(),
                         *compiled_seeds(unrealc)]:
        data = text.encode()
        if 0 < len(data) <= MAX_BYTES:
            (work / target / hashlib.sha1(data).hexdigest()).write_bytes(data)


def write_dictionary(work: Path, target: str) -> list[str]:
    """The tokens of the target's grammar, if it has one, as an option."""
    grammar = ROOT / "grammar" / f"{target.capitalize()}.g4"
    if not grammar.exists():
        return []
    path = work / f"{target}.dict"
    tokens = set(re.findall(r"'([^'\\\s]+)'", read(grammar)))
    if target == "cle":  # Its unreserved words are no tokens of the grammar.
        for name in ["Keywords.cpp", "Names.cpp"]:
            tokens |= set(re.findall(
                r'"([a-z]+)"', read(ROOT / "lib/Frontend/Cle" / name)))
    path.write_text("".join(
        '"' + "".join(f"\\x{byte:02x}" for byte in token.encode()) + '"\n'
        for token in sorted(tokens)))
    return [f"-dict={path}"]


def run_once(programs: Path, work: Path, target: str,
             seconds: int) -> tuple[bool, int, float]:
    """Whether the fuzzer found nothing, its executions and its CPU time."""
    log = work / f"{target}.log"
    with open(log, "wb") as errors:
        fuzzer = subprocess.Popen(
            [str(programs / f"fuzz-{target}"), str(work / target),
             f"-max_total_time={seconds}", f"-max_len={MAX_BYTES}",
             "-print_final_stats=1", f"-artifact_prefix={work}/{target}-",
             *write_dictionary(work, target)], stderr=errors)
    _, status, usage = os.wait4(fuzzer.pid, 0)
    fuzzer.returncode = os.waitstatus_to_exitcode(status)
    runs = re.search(r"number_of_executed_units: *(\d+)", read(log))
    return (status == 0, int(runs[1]) if runs else 0,
            usage.ru_utime + usage.ru_stime)


def fuzz(programs: Path, work: Path, seconds: int, target: str) -> bool:
    """Says whether `seconds` of CPU time found nothing."""
    clean, executions, spent = True, 0, 0.0
    # libFuzzer counts wall time, of which a busy machine gives it only a part.
    while clean and spent < seconds:
        clean, runs, used = run_once(programs, work, target,
                                     math.ceil(seconds - spent))
        executions += runs
        spent += used
    print(f"{target}: {executions} executions, {spent:.0f} s of CPU, "
          + ("no finding" if clean else f"FAILED, see {work / target}.log"),
          flush=True)
    return clean


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("build", type=Path, help="built with UNREALC_FUZZ")
    parser.add_argument("--seconds", type=int, default=600,
                        help="of CPU a target, or 0 to write only the seeds")
    parser.add_argument("--target", action="append", choices=TARGETS,
                        help="run only this one; may be repeated")
    parser.add_argument("--unrealc", type=Path,
                        help="makes the seeds (default: that of the build)")
    options = parser.parse_args()
    programs, work = options.build / "bin", options.build / "fuzz"
    resource.setrlimit(resource.RLIMIT_STACK, (STACK_BYTES, STACK_BYTES))
    try:
        if options.seconds <= 0 or not work.exists():
            sow(work, options.unrealc or programs / "unrealc")
        if options.seconds <= 0:
            return 0
        with ThreadPoolExecutor(os.cpu_count()) as cores:
            clean = list(cores.map(
                partial(fuzz, programs, work, options.seconds),
                options.target or TARGETS))
    except OSError as failure:
        parser.exit(1, f"{parser.prog}: error: {failure}\n")
    return 0 if all(clean) else 1


if __name__ == "__main__":
    sys.exit(main())
