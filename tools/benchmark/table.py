"""The results as Markdown."""

import os
import platform
import re
from dataclasses import dataclass
from pathlib import Path

from cases import PUBLISHED, Case
from measure import BenchmarkError
from solvers import Outcome, Result

BEGIN, END = "<!-- table -->\n", "<!-- end of table -->\n"


@dataclass(frozen=True)
class Row:
    case: Case
    search: Result
    peers: dict[str, Result]


def figure(value: float) -> str:
    """Two significant digits, or all before the point."""
    return f"{value:.0f}" if value >= 10 else f"{value:.2g}"


def cell(result: Result, cap: float) -> str:
    if result.outcome is Outcome.REFUTED:
        return f"{figure(result.seconds)} s, {result.megabytes:.0f} MB"
    if result.outcome is Outcome.REALIZED:
        return (f"protocol in {figure(result.seconds)} s, "
                f"{result.megabytes:.0f} MB")
    if result.outcome is Outcome.TIMED_OUT:
        return f"> {cap:g} s"
    return result.outcome.value


def ratio(peer: Result, search: Result, cap: float) -> str:
    if search.outcome is not Outcome.REFUTED:
        return ""
    if peer.outcome is Outcome.REFUTED:
        return f" ({figure(peer.seconds / search.seconds)}×)"
    if peer.outcome is Outcome.TIMED_OUT:
        return f" (> {figure(cap / search.seconds)}×)"
    return ""


def peer_cell(peer: Result, search: Result, cap: float, brief: bool) -> str:
    if not brief:
        return cell(peer, cap) + ratio(peer, search, cap)
    if peer.outcome is Outcome.REFUTED:
        return f"{figure(peer.seconds)} s"
    return cell(peer, cap)


def cells(row: Row, cap: float, brief: bool) -> list[str]:
    case = row.case
    return [f"`{case.example}` {case.parameters}".strip(),
            f"{case.paper_seconds:g} s" if case.paper_seconds else "",
            cell(row.search, cap),
            *(peer_cell(peer, row.search, cap, brief)
              for peer in row.peers.values())]


def machine() -> str:
    model = re.search(r"^model name\s*: (.*)$",
                      Path("/proc/cpuinfo").read_text(), re.M)
    return (f"{model[1] if model else platform.machine()}, "
            f"{len(os.sched_getaffinity(0))} cores")


def markdown(rows: list[Row], cap: float, brief: bool = False) -> str:
    """A brief table has the manual's rows, and of a peer only the time."""
    return layout(["Case", "Paper", "Search", *rows[0].peers],
                  [cells(row, cap, brief) for row in rows
                   if not brief or str(row.case) in PUBLISHED], cap)


def layout(header: list[str], rows: list[list[str]], cap: float) -> str:
    lines = [header, ["---"] * len(header), *rows]
    return ("".join(f"| {' | '.join(line)} |\n" for line in lines)
            + f"\nMeasured on {machine()}, with a cap of {cap:g} s a run.\n")


def around_table(page: Path) -> tuple[str, str]:
    """The text of `page` before and after its table."""
    before, _, rest = page.read_text(encoding="utf-8").partition(BEGIN)
    _, found, after = rest.partition(END)
    if not found:
        raise BenchmarkError(
            f"{page} lacks the lines {BEGIN.strip()} and {END.strip()}")
    return before + BEGIN, END + after


def replace_table(page: Path, results: str) -> None:
    before, after = around_table(page)
    page.write_text(before + results + after, encoding="utf-8")
