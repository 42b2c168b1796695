"""Puts an instance to unrealc or to ltlsynt, on one core."""

import math
import os
import shlex
import shutil
import subprocess
import tempfile
import threading
from dataclasses import dataclass
from pathlib import Path
from typing import Callable, Optional

from instances import LABELS, Instance
from measure import BenchmarkError, kill_group

# A run that waits, or shares its core, ends after this many caps.
WALL_CAPS = 4


@dataclass(frozen=True)
class Answer:
    # A label, or None if it gave none within the cap.
    verdict: Optional[str]
    seconds: float
    # Latches and gates, if it wrote a circuit.
    size: Optional[int]


@dataclass(frozen=True)
class Entrant:
    name: str
    # From an instance and a scratch folder to a command. Its circuit goes to
    # its output, or to circuit.aag in that folder.
    command: Callable[[Instance, Path], list[str]]


def unrealc(program: Path, cap: float) -> Entrant:
    return Entrant("unrealc", lambda instance, scratch: [
        str(program), str(instance.path), "-j=1", f"-timeout={cap}",
        f"-protocol={scratch / 'circuit.aag'}",
        *(f"-D{parameter}" for parameter in instance.parameters)])


def ltlsynt(program: Path, name: str, option: str) -> Entrant:
    syfco = shutil.which("syfco") or ""
    if not syfco:
        raise BenchmarkError("ltlsynt needs 'syfco' on PATH")

    def command(instance: Instance, scratch: Path) -> list[str]:
        # Spot 2.12 cannot pass parameters on, so its syfco has them built in.
        words = [syfco, *(word for parameter in instance.parameters
                          for word in ("-op", parameter))]
        (scratch / "syfco").write_text(
            f'#!/bin/sh\nexec {shlex.join(words)} "$@"\n', encoding="utf-8")
        (scratch / "syfco").chmod(0o755)
        return ["env", f"PATH={scratch}:{os.environ['PATH']}", str(program),
                "--algo=acd", option, "--tlsf", str(instance.path)]
    return Entrant(name, command)


def peers(program: Path) -> list[Entrant]:
    return [ltlsynt(program, "ltlsynt", "--aiger=both+ud+dc"),
            ltlsynt(program, "ltlsynt --realizability", "--realizability")]


def size_of(text: str) -> Optional[int]:
    for line in text.splitlines():
        if line.startswith("aag "):
            counts = line.split()
            return int(counts[3]) + int(counts[5])
    return None


def ask(entrant: Entrant, instance: Instance, cap: float,
        megabytes: int) -> Answer:
    """The time is the CPU time of the program and its children."""
    with tempfile.TemporaryDirectory() as folder:
        scratch = Path(folder)
        with (scratch / "output").open("w") as output:
            child = subprocess.Popen(
                ["prlimit", f"--cpu={math.ceil(cap)}", "--core=0",
                 f"--as={megabytes << 20}",
                 *entrant.command(instance, scratch)],
                stdin=subprocess.DEVNULL, stdout=output,
                stderr=subprocess.DEVNULL, start_new_session=True)
        alarm = threading.Timer(WALL_CAPS * cap, kill_group, [child.pid])
        alarm.start()
        try:
            _, status, usage = os.wait4(child.pid, 0)
            child.returncode = status
        finally:
            alarm.cancel()
            kill_group(child.pid)
        text = "".join(path.read_text(errors="replace") for path in
                       (scratch / "output", scratch / "circuit.aag")
                       if path.exists())
    seconds = usage.ru_utime + usage.ru_stime
    verdict = text.partition("\n")[0].lower()
    # ltlsynt gives its verdict before it builds the circuit.
    ended = os.WIFEXITED(status) and os.WEXITSTATUS(status) <= 1
    if verdict in LABELS and (verdict != instance.label
                              or ended and seconds <= cap):
        return Answer(verdict, seconds, size_of(text))
    return Answer(None, seconds, None)
