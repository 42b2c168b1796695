#!/usr/bin/env python3
"""Runs the search, DepQBF, Z3, cvc5 and GOAL on the same questions."""

import argparse
import resource
import shutil
import sys
from pathlib import Path

import plot
import table
from cases import CASES, GROWING, ROOT, Case
from measure import BenchmarkError, add_limits
from solvers import PEERS, Bench, Outcome, Peer, Result

PLOT_NAME = "benchmark-growth.svg"


def logged(who: str, case: Case, result: Result) -> Result:
    print(f"{case}, {who}: {result.outcome.value}, {result.seconds:.3f} s",
          file=sys.stderr)
    return result


def compare(bench: Bench, cases: list[Case],
            peers: list[Peer]) -> list[table.Row]:
    rows = []
    given_up = set()
    for case in cases:
        search = logged("search", case, bench.search(case))
        results = {peer.name: Result(Outcome.SKIPPED) for peer in peers}
        for peer in peers:
            if (peer.name, case.example) in given_up:
                continue
            result = logged(peer.name, case, bench.ask(peer, case))
            if result.outcome in (Outcome.TIMED_OUT, Outcome.OUT_OF_MEMORY):
                given_up.add((peer.name, case.example))
            results[peer.name] = result
        rows.append(table.Row(case, search, results))
    return rows


def growth_of(bench: Bench, cases: dict[int, Case]) -> plot.Growth:
    """Ends before the first size that the search does not refute."""
    growth: plot.Growth = {}
    for n, case in sorted(cases.items()):
        result = logged("search", case, bench.search(case))
        if result.outcome is not Outcome.REFUTED:
            break
        expanded = len(bench.compile(case, ["-emit=arch"])) / 2 ** 20
        growth[n] = (expanded, result.seconds, result.megabytes)
    if not growth:
        raise BenchmarkError(f"the search refutes no size of {case.example}")
    return growth


def parse_options() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    add = parser.add_argument
    add("--unrealc", type=Path, default=ROOT / "build" / "bin" / "unrealc")
    add_limits(parser, cap=10)
    add("--cases", default="", metavar="TEXT",
        help="only the cases whose name has it, as in 'cap n=10'")
    names = [peer.name for peer in PEERS]
    add("--peers", nargs="*", choices=names, default=names)
    add("--goal", type=Path, metavar="FILE",
        help="GOAL's launcher 'gc', to add a column for GOAL")
    add("--sizes", nargs="+", type=int, metavar="N",
        help="of the plot (by default each example has its own)")
    add = parser.add_mutually_exclusive_group().add_argument
    add("--plot", type=Path, metavar="SVG", help="also plot the growth in n")
    add("--update", type=Path, metavar="PAGE",
        help=f"rewrite the brief table in PAGE, and {PLOT_NAME} beside it")
    options = parser.parse_args()
    if options.update:
        options.plot = options.update.with_name(PLOT_NAME)
    return options


def run(options: argparse.Namespace) -> None:
    cases = [case for case in CASES if options.cases in str(case)]
    if not cases:
        raise BenchmarkError("no case matches --cases")
    peers = [peer for peer in PEERS if peer.name in options.peers]
    bench = Bench(options.unrealc.resolve(), options.cap)
    if options.goal:
        peers.append(bench.goal(options.goal, options.memory))
    for program in ["time", str(bench.unrealc),
                    *(p.command[0] if p.suffix else "depqbf" for p in peers)]:
        if not shutil.which(program):
            raise BenchmarkError(f"cannot find the program '{program}'")
    if options.update:
        table.around_table(options.update)  # Fails now, not minutes later.
    # Each run inherits this limit.
    resource.setrlimit(resource.RLIMIT_AS, (options.memory << 20,) * 2)

    rows = compare(bench, cases, peers)
    print(table.markdown(rows, options.cap), end="", flush=True)
    if options.plot:
        growths = {
            make(sizes[0]).example:
            growth_of(bench, {n: make(n) for n in options.sizes or sizes})
            for make, sizes in GROWING}
        options.plot.write_text(plot.svg(growths), encoding="utf-8")
    if options.update:
        results = table.markdown(rows, options.cap, brief=True)
        table.replace_table(
            options.update, f"{results}\n![Growth in n]({PLOT_NAME})\n")


if __name__ == "__main__":
    try:
        run(parse_options())
    except (BenchmarkError, OSError) as error:
        sys.exit(f"benchmark: error: {error}")
