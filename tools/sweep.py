#!/usr/bin/env python3
"""Runs unrealc on a grid of -D values, and tabulates the verdicts.

GNU Parallel runs the jobs. Repeat the command to resume after an interruption.
The folder's grid.svg is a picture whose cells link to proofs and protocols.
"""

import argparse
import fcntl
import itertools
import math
import os
import re
import shlex
import shutil
import signal
import subprocess
import sys
import time
from contextlib import suppress
from pathlib import Path

from sweep_picture import draw
from sweep_results import Axis, Outcome, points, read_outcomes

BUILT = Path(__file__).resolve().parent.parent / "build" / "bin"
MAX_POINTS = 100_000
RANGE = re.compile(r"(-?[0-9]{1,18})(?:\.\.(-?[0-9]{1,18}))?")


class SweepError(Exception):
    """Stops the sweep with a message."""


def parse_axis(text: str) -> Axis:
    name, _, items = text.partition("=")
    ranges = []
    for item in items.split(","):
        match = RANGE.fullmatch(item)
        if not match or not re.fullmatch(r"[A-Za-z_@][\w@']*", name):
            raise argparse.ArgumentTypeError(
                f"{text!r} is not NAME=VALUES, such as n=2..5,8")
        ranges.append(range(int(match[1]), int(match[2] or match[1]) + 1))
        if not ranges[-1]:
            raise argparse.ArgumentTypeError(f"the range {item} is empty")
    if sum(map(len, ranges)) > MAX_POINTS:
        raise argparse.ArgumentTypeError(
            f"{name} has more than {MAX_POINTS} values")
    return Axis(name, list(dict.fromkeys(itertools.chain(*ranges))))


def has_option(words: list[str], name: str) -> bool:
    return any(re.match(f"--?{name}(=|$)", word) for word in words)


def parse_options(arguments: list[str]) -> argparse.Namespace:
    parser = argparse.ArgumentParser(
        description=__doc__, epilog="What follows -- goes to unrealc.")
    parser.add_argument("file", type=Path, metavar="FILE")
    parser.add_argument("-D", dest="axes", type=parse_axis, action="append",
                        required=True, metavar="NAME=VALUES",
                        help="an axis of the grid, such as n=2..5,8")
    parser.add_argument("-o", dest="folder", type=Path, required=True,
                        help="where the results and the job log are kept")
    parser.add_argument("-j", dest="jobs", metavar="N",
                        help="jobs at once on a host; by default, one a core")
    parser.add_argument("--sshlogin", metavar="HOST,...",
                        help="spread the jobs over these hosts; : is this one")
    end = arguments.index("--") if "--" in arguments else len(arguments)
    options = parser.parse_args(arguments[:end])
    options.extra = arguments[end + 1:]
    if has_option(options.extra, "o") or has_option(options.extra, "emit"):
        parser.error("a sweep reads the verdicts, so it takes no -o or -emit "
                     "for unrealc")
    if len({axis.name for axis in options.axes}) < len(options.axes):
        parser.error("a parameter has two axes")
    if math.prod(len(axis.values) for axis in options.axes) > MAX_POINTS:
        parser.error(f"the grid has more than {MAX_POINTS} points")
    return options


def job_list(options: argparse.Namespace, spec: str) -> bytes:
    """A quoted command for each point, each ended by a zero byte.

    Whole commands are Parallel's input, not its template, so that it leaves a
    `{}` in the user's text alone.
    """
    return b"".join(
        os.fsencode(shlex.join(
            ["unrealc", spec, "-json", *options.extra,
             *(f"-D{axis.name}={value}"
               for axis, value in zip(options.axes, point))])) + b"\0"
        for point in points(options.axes))


def prepare(folder: Path, files: dict[str, bytes]) -> None:
    """Writes the inputs of a new sweep, or checks those of an old one.

    Parallel resumes by job number, so other inputs would get old verdicts.
    """
    resuming = (folder / "joblog").exists()
    if not resuming and set(os.listdir(folder)) - set(files):
        raise SweepError(f"{folder} is neither empty nor a sweep")
    for name, content in files.items():
        path = folder / name
        if not resuming:
            path.write_bytes(content)
        elif not path.exists() or path.read_bytes() != content:
            raise SweepError(f"{folder} holds a sweep of another file, grid "
                             "or options; choose a new folder")


def check_remote_path(folder: Path) -> None:
    """Parallel lets a host's shell read the folder's path, from the home on."""
    path = folder.resolve()
    with suppress(ValueError):
        path = path.relative_to(Path.home().resolve())
    if found := re.search(r"""['"`$;&|<>()\\\n]""", str(path)):
        raise SweepError(f"with --sshlogin, the folder's path cannot hold "
                         f"{found[0]!r}; choose another folder")


def end_stragglers(mark: str) -> None:
    """Ends the processes whose environment has UNREALC_SWEEP=`mark`.

    Parallel can miss a job that it is starting when it is told to stop.
    """
    setting = f"UNREALC_SWEEP={mark}".encode()
    for _ in range(40):
        found = False
        for path in Path("/proc").iterdir():
            with suppress(OSError):
                if (path.name.isdigit() and setting
                        in (path / "environ").read_bytes().split(b"\0")):
                    os.kill(int(path.name), signal.SIGTERM)
                    found = True
        if not found:
            return
        time.sleep(0.05)


def run_parallel(options: argparse.Namespace, spec: str) -> None:
    command = ["parallel", "--null", "--arg-file", "jobs", "--joblog", "joblog",
               "--resume-failed", "--results", "results/{#}"]
    if options.jobs:
        command += ["--jobs", options.jobs]
    if options.sshlogin:
        command += ["--sshlogin", options.sshlogin,
                    "--workdir", ".", "--basefile", spec]
    # The page is no part of `jobs`, so a sweep begun without pages resumes.
    # unrealc takes one -report, and the user's comes first.
    if not has_option(options.extra, "report"):
        page = "results/{#}.html"
        if options.sshlogin:
            command += ["--return", page]
        command.append("mkdir -p results && eval {} -report=" + page)
    # The jobs run in another directory, where relative entries mean nothing.
    path = os.pathsep.join(map(os.path.abspath, [*os.get_exec_path(),
                                                 str(BUILT)]))
    if not shutil.which("parallel", path=path):
        raise SweepError("GNU Parallel is missing; its package is 'parallel'")
    mark = os.urandom(16).hex()
    parallel = subprocess.Popen(
        command, cwd=options.folder, stdout=subprocess.DEVNULL,
        env={**os.environ, "PATH": path, "PARALLEL_SHELL": "/bin/sh",
             "UNREALC_SWEEP": mark})
    stopped = False

    def stop(*_: object) -> None:
        nonlocal stopped
        stopped = True
        parallel.terminate()

    for ending in (signal.SIGHUP, signal.SIGINT, signal.SIGTERM):
        if signal.getsignal(ending) != signal.SIG_IGN:
            signal.signal(ending, stop)
    status = parallel.wait()
    if stopped:
        end_stragglers(mark)
        raise KeyboardInterrupt
    # Up to 101, the status counts the failed jobs, which the table shows.
    if not 0 <= status <= 101:
        raise SweepError("GNU Parallel stopped; repeat the command to resume")


def tabulate(axes: list[Axis], outcomes: list[Outcome]) -> None:
    print(*(axis.name for axis in axes), "verdict", "depth", "runs", "seconds",
          "file", sep="\t")
    for point, outcome in zip(points(axes), outcomes):
        print(*point, outcome.verdict, outcome.depth, outcome.runs,
              outcome.seconds, outcome.file, sep="\t")


def sweep(options: argparse.Namespace) -> bool:
    # The user's file name stays out of the commands; only its format matters.
    suffix = options.file.suffix.lower()
    spec = "spec" + (suffix if suffix in (".tlsf", ".bosy") else ".cle")
    files = {spec: options.file.read_bytes(), "jobs": job_list(options, spec)}
    if options.sshlogin and not re.fullmatch(r"(\d+/)?:", options.sshlogin):
        check_remote_path(options.folder)
    options.folder.mkdir(parents=True, exist_ok=True)
    try:
        fcntl.flock(os.open(options.folder, os.O_RDONLY),
                    fcntl.LOCK_EX | fcntl.LOCK_NB)
    except BlockingIOError:
        raise SweepError(f"another sweep is using {options.folder}") from None
    prepare(options.folder, files)
    run_parallel(options, spec)
    outcomes = read_outcomes(options.folder, options.axes)
    title = " ".join([options.file.name, *options.extra])
    (options.folder / "grid.svg").write_text(
        draw(title, options.axes, outcomes), encoding="utf-8")
    tabulate(options.axes, outcomes)
    return all(outcome.verdict != "ERROR" for outcome in outcomes)


def main() -> int:
    try:
        return 0 if sweep(parse_options(sys.argv[1:])) else 1
    except (SweepError, OSError) as error:
        print(f"sweep: error: {error}", file=sys.stderr)
        return 1
    except KeyboardInterrupt:
        print("sweep: interrupted; repeat the command to resume",
              file=sys.stderr)
        return 130


if __name__ == "__main__":
    sys.exit(main())
