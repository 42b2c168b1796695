#!/usr/bin/env python3
"""Runs unrealc and ltlsynt on labelled TLSF files. Exits with 1 if unrealc
goes against a label."""

import argparse
import json
import shutil
import statistics
import sys
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from dataclasses import asdict
from pathlib import Path
from typing import Optional

import entrants
import instances
import plot
import table
from cases import ROOT
from entrants import Answer, Entrant
from instances import LABELS, Instance
from measure import BenchmarkError, add_limits

PLOT_NAME = "benchmark-cactus.svg"
FAMILIES_IN_MANUAL = 4
# By entrant and instance.
Answers = dict[str, dict[str, Answer]]


def read_log(log: Path, cap: float) -> Answers:
    known: Answers = {}
    for line in log.read_text(encoding="utf-8").splitlines():
        try:
            entry = json.loads(line)
            if entry.pop("cap") == cap:
                who, name = entry.pop("entrant"), entry.pop("instance")
                known.setdefault(who, {})[name] = Answer(**entry)
        except (ValueError, KeyError, TypeError, AttributeError):
            raise BenchmarkError(f"{log} is no log of this benchmark") from None
    return known


def collect(field: list[Entrant], tasks: list[Instance],
            options: argparse.Namespace) -> Answers:
    log = options.log
    known = read_log(log, options.cap) if log and log.exists() else {}
    answers = {who.name: known.get(who.name, {}) for who in field}
    missing = [(who, task) for task in tasks for who in field
               if task.name not in answers[who.name]]
    pool = ThreadPoolExecutor(options.jobs)
    try:
        for (who, task), answer in zip(missing, pool.map(
                lambda job: entrants.ask(job[0], job[1], options.cap,
                                         options.memory),
                missing)):
            answers[who.name][task.name] = answer
            print(f"{task.name}, {who.name}: {answer.verdict or 'no answer'}, "
                  f"{answer.seconds:.2f} s", file=sys.stderr)
            if log:
                with log.open("a", encoding="utf-8") as out:
                    print(json.dumps({"entrant": who.name, "cap": options.cap,
                                      "instance": task.name,
                                      **asdict(answer)}), file=out)
    finally:
        pool.shutdown(cancel_futures=True)
    return answers


def solved(tasks: list[Instance], own: dict[str, Answer]) -> list[Instance]:
    return [task for task in tasks if own[task.name].verdict == task.label]


def row(title: str, tasks: list[Instance], answers: Answers) -> list[str]:
    return [title, *(" + ".join(str(sum(task.label == label for task in some))
                                for label in LABELS)
                     for some in [tasks, *(solved(tasks, own)
                                           for own in answers.values())])]


def on_sizes(tasks: list[Instance], answers: Answers) -> str:
    pairs = [(answers["unrealc"][task.name].size,
              answers["ltlsynt"][task.name].size) for task in tasks
             if "unrealc" in answers and "ltlsynt" in answers]
    ratios = [(ours + 1) / (theirs + 1) for ours, theirs in pairs
              if ours is not None and theirs is not None]
    if not ratios:
        return ""
    return (f"Of {len(ratios)} circuits that both wrote, the geometric mean of "
            "our size over ltlsynt's is "
            f"{statistics.geometric_mean(ratios):.2f}.\n")


def summary(tasks: list[Instance], answers: Answers, cap: float,
            largest: Optional[int] = None) -> str:
    """A row for each family, or for the `largest` and one for the others."""
    sizes = Counter(task.family for task in tasks)
    shown = sorted(family for family, _ in sizes.most_common(largest))
    rows = [row(family, [task for task in tasks if task.family == family],
                answers) for family in shown]
    if others := [task for task in tasks if task.family not in shown]:
        rows.append(row("Others", others, answers))
    return table.layout(
        ["Family", "Realizable + unrealizable", *answers],
        [*rows, row("All", tasks, answers)], cap) + on_sizes(tasks, answers)


def parse_options() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    add = parser.add_argument
    add("place", type=Path, help="a list such as instances.tsv, or a folder "
        "with the sub-folders realizable and unrealizable")
    add("--unrealc", type=Path, default=ROOT / "build" / "bin" / "unrealc")
    add("--ltlsynt", type=Path, metavar="FILE", help="adds its two columns")
    add("--only", metavar="NAME", help="only the column of that name")
    add_limits(parser, cap=5)
    add("--cases", default="", metavar="TEXT",
        help="only the instances whose name has it")
    add("--jobs", type=int, default=1, help="runs at a time (default 1)")
    add("--log", type=Path, metavar="FILE",
        help="keeps each answer, and spares the runs that it already has")
    add = parser.add_mutually_exclusive_group().add_argument
    add("--plot", type=Path, metavar="SVG", help="also draw a cactus plot")
    add("--update", type=Path, metavar="PAGE",
        help=f"rewrite the table in PAGE, and {PLOT_NAME} beside it")
    options = parser.parse_args()
    if options.jobs < 1:
        parser.error("--jobs must be more than 0")
    if options.update:
        options.plot = options.update.with_name(PLOT_NAME)
    return options


def run(options: argparse.Namespace) -> int:
    tasks = [task for task in instances.read(options.place)
             if options.cases in task.name]
    for program in (options.unrealc, options.ltlsynt):
        if program and not shutil.which(program):
            raise BenchmarkError(f"cannot find the program '{program}'")
    field = [entrants.unrealc(options.unrealc, options.cap),
             *(entrants.peers(options.ltlsynt) if options.ltlsynt else [])]
    field = [who for who in field if options.only in (None, who.name)]
    if not tasks or not field:
        raise BenchmarkError("nothing matches --cases and --only")
    if options.update:
        table.around_table(options.update)  # Fails now, not minutes later.

    answers = collect(field, tasks, options)
    print(summary(tasks, answers, options.cap), end="")
    if options.plot:
        options.plot.write_text(plot.cactus(
            {who: [own[task.name].seconds for task in solved(tasks, own)]
             for who, own in answers.items()}, options.cap), encoding="utf-8")
    if options.update:
        results = summary(tasks, answers, options.cap, FAMILIES_IN_MANUAL)
        table.replace_table(
            options.update, f"{results}\n![Instances by time]({PLOT_NAME})\n")
    wrong = [(who, task) for who, own in answers.items() for task in tasks
             if own[task.name].verdict not in (None, task.label)]
    for who, task in wrong:
        print(f"Against its label: {who} on {task.name}")
    return int(any(who == "unrealc" for who, _ in wrong))


if __name__ == "__main__":
    try:
        sys.exit(run(parse_options()))
    except (BenchmarkError, OSError) as error:
        sys.exit(f"benchmark: error: {error}")
