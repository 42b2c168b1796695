"""Solves each example natively and as WebAssembly. The verdicts must agree,
and the native unreal-check must accept the proof that WebAssembly found.

The table has the CPU seconds of both, which decide nothing. Those of
WebAssembly include starting Node and compiling.
"""

import argparse
import csv
import resource
import shutil
import subprocess
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path

EXAMPLES = Path(__file__).resolve().parents[3] / "docs" / "examples"
PROOFS = {"UNREALIZABLE": ("certificate", "certificate.json"),
          "REALIZABLE": ("protocol", "protocol.cle")}
# Neither WebAssembly nor a busy machine may fail a row by being slow.
PATIENCE = 30


@dataclass(frozen=True)
class Reply:
    code: int
    first_line: str
    seconds: float


def children_seconds() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def run(command: list[str], folder: str) -> Reply:
    before = children_seconds()
    done = subprocess.run(command, cwd=folder, stdin=subprocess.DEVNULL,
                          capture_output=True, text=True, errors="replace")
    text = done.stderr if done.returncode and done.stderr else done.stdout
    return Reply(done.returncode, text.partition("\n")[0],
                 children_seconds() - before)


def compare(row: dict[str, str], options: argparse.Namespace,
            folder: str) -> tuple[str, str]:
    """One of same, skipped and FAILED, and what to say about it."""
    design = [f"{row['file']}.cle", *(f"-D{p}" for p in row["params"].split())]
    shutil.copy(EXAMPLES / design[0], folder)
    flag, proof = PROOFS[row["truth"].upper()]
    solve = [*design, f"-{flag}={proof}"]

    native = run([str(options.native / "unrealc"), *solve,
                  f"-timeout={options.timeout}"], folder)
    if native.code != 0:
        return "FAILED", f"natively: {native.first_line}"
    if native.first_line == "UNKNOWN":
        return "skipped", f"natively unknown after {options.timeout} s"
    Path(folder, proof).unlink(missing_ok=True)

    patience = f"-timeout={PATIENCE * options.timeout}"
    wasm = run(["node", str(options.runner), str(options.wasm), *solve,
                patience], folder)
    if wasm.code != 0 or wasm.first_line != native.first_line:
        return "FAILED", f"{native.first_line} natively, but: {wasm.first_line}"
    check = run([str(options.native / "unreal-check"), *design, proof,
                 patience], folder)
    if check.code != 0:
        return "FAILED", f"unreal-check: {check.first_line}"
    return "same", (f"{wasm.first_line:12} {native.seconds:6.2f} s"
                    f" {wasm.seconds:6.2f} s")


def absolute(text: str) -> Path:
    return Path(text).resolve()


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("runner", type=absolute, help="run.ts, compiled")
    parser.add_argument("wasm", type=absolute, help="the output of build.sh")
    parser.add_argument("native", type=absolute,
                        help="the folder of unrealc and unreal-check")
    parser.add_argument("-timeout", "--timeout", type=float, default=3,
                        help="skip a row that natively takes more seconds "
                        "(default 3)")
    parser.add_argument("-only", "--only", default="",
                        help="run only the files whose names start so")
    options = parser.parse_args()

    with open(EXAMPLES / "expected.tsv", encoding="utf-8") as table:
        rows = [row for row in csv.DictReader(table, delimiter="\t")
                if row["file"].startswith(options.only)]
    counts = {"same": 0, "skipped": 0, "FAILED": 0}
    for row in rows:
        with tempfile.TemporaryDirectory() as folder:
            outcome, detail = compare(row, options, folder)
        counts[outcome] += 1
        print(f"{outcome:8}{row['file'] + ' ' + row['params']:36} {detail}",
              flush=True)
    print(", ".join(f"{count} {name}" for name, count in counts.items()))
    return int(counts["FAILED"] > 0 or counts["same"] == 0)


if __name__ == "__main__":
    sys.exit(main())
