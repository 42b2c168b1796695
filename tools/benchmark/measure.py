"""The time and peak memory of a whole process."""

import argparse
import os
import signal
import statistics
import subprocess
import tempfile
import threading
import time
from contextlib import suppress
from dataclasses import dataclass, replace

MOST_REPEATS = 7
# A command is repeated only until its runs add up to this.
REPEAT_SECONDS = 1.5


class BenchmarkError(Exception):
    pass


@dataclass(frozen=True)
class Run:
    seconds: float
    megabytes: float
    timed_out: bool
    status: int
    output: str
    errors: str


def add_limits(parser: argparse.ArgumentParser, cap: float) -> None:
    def seconds(text: str) -> float:
        if not 0 < float(text) < 1e9:
            raise argparse.ArgumentTypeError("must be more than 0, and finite")
        return float(text)

    def megabytes(text: str) -> int:
        seconds(text)
        return int(text)

    parser.add_argument("--cap", type=seconds, default=cap, metavar="SECONDS",
                        help=f"for each run (default {cap})")
    parser.add_argument("--memory", type=megabytes, default=4096, metavar="MB",
                        help="the address space of each run (default 4096)")


def kill_group(leader: int) -> None:
    with suppress(ProcessLookupError):
        os.killpg(leader, signal.SIGKILL)


def run_once(command: list[str], cap: float) -> Run:
    # A child of Python would count Python's memory in its peak; a child of GNU
    # time counts next to none.
    with tempfile.NamedTemporaryFile("r") as usage:
        start = time.perf_counter()
        child = subprocess.Popen(
            ["time", "--quiet", "--format=%M", "-o", usage.name, *command],
            stdin=subprocess.DEVNULL, stdout=subprocess.PIPE,
            stderr=subprocess.PIPE, text=True, start_new_session=True)
        # A timeout on the wait would poll, and add to short times.
        alarm = threading.Timer(cap, kill_group, [child.pid])
        alarm.start()
        try:
            output, errors = child.communicate()
            seconds = time.perf_counter() - start
        finally:
            alarm.cancel()
            if child.returncode is None:
                kill_group(child.pid)
        return Run(seconds, int(usage.read() or 0) / 1024, seconds >= cap,
                   child.wait(), output, errors)


def measure(command: list[str], cap: float) -> Run:
    """The median time and the greatest memory, or the first run that differs
    from those before it."""
    runs = [run_once(command, cap)]
    while (len(runs) < MOST_REPEATS and not runs[0].timed_out
           and sum(run.seconds for run in runs) < REPEAT_SECONDS):
        run = run_once(command, cap)
        if (run.status, run.output) != (runs[0].status, runs[0].output):
            return run
        runs.append(run)
    return replace(runs[0],
                   seconds=statistics.median(run.seconds for run in runs),
                   megabytes=max(run.megabytes for run in runs))
