"""Each realizable row of FOLDER/expected.tsv must get a protocol that
unreal-check accepts in both formats. Our programs are taken from PATH."""

import argparse
import csv
import subprocess
import sys
import tempfile
import time
from pathlib import Path


class Failure(Exception):
    pass


def run(*command):
    done = subprocess.run(command, capture_output=True, text=True)
    if done.returncode != 0:
        raise Failure(f"{' '.join(map(str, command))} exits with "
                      f"{done.returncode}\n{done.stdout}{done.stderr}")


def ask_abc(design, protocol, seconds):
    loop = protocol.with_name("loop.aig")
    run("unrealc", *design, f"-with={protocol}", "-emit=aiger", "-o", loop)
    try:
        reply = subprocess.check_output(
            ["berkeley-abc", "-q", f"read {loop}; pdr"], text=True,
            timeout=seconds)
    except subprocess.TimeoutExpired:
        return "ABC does not end"
    if "Property proved" not in reply:
        raise Failure(f"ABC says\n{reply}")
    return "ABC agrees"


def check(design, options, scratch):
    for protocol in scratch / "found.aag", scratch / "found.cle":
        start = time.perf_counter()
        run("unrealc", *design, "-expect=REALIZABLE", f"-protocol={protocol}",
            f"-timeout={options.timeout}")
        seconds = time.perf_counter() - start
        run("unreal-check", *design, protocol, f"-timeout={options.timeout}")
    lines = len(protocol.read_text().splitlines())
    outcome = f"{seconds:.2f} s, {lines} lines"
    if options.abc:
        outcome += f", {ask_abc(design, protocol, options.timeout)}"
    return outcome


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    add = parser.add_argument
    add("folder", type=Path)
    add("--abc", action="store_true", help="also ask ABC about each protocol")
    add("--timeout", type=float, default=600, help="seconds for each run")
    add("--only", default="", metavar="TEXT", help="the rows that start so")
    add("--skip", nargs="*", default=[], metavar="ROW",
        help="rows to leave out, as in 'agreement n=4'")
    options = parser.parse_args()
    with open(options.folder / "expected.tsv", encoding="utf-8") as table:
        names = [f"{row['file']} {row['params']}".strip()
                 for row in csv.DictReader(table, delimiter="\t")
                 if row["truth"] == "realizable"]
    names = [name for name in names
             if name.startswith(options.only) and name not in options.skip]
    failures = 0
    for name in names:
        file, *parameters = name.split()
        design = [options.folder / f"{file}.cle",
                  *(f"-D{p}" for p in parameters)]
        with tempfile.TemporaryDirectory() as scratch:
            try:
                outcome = check(design, options, Path(scratch))
            except Failure as failure:
                outcome = f"FAILS: {failure}"
                failures += 1
        print(f"{name}: {outcome}", flush=True)
    return int(failures > 0 or not names)


if __name__ == "__main__":
    sys.exit(main())
