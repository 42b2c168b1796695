"""The points of a sweep, and what their jobs left in its folder."""

import html
import itertools
import json
import re
from pathlib import Path
from typing import Any, NamedTuple


class Axis(NamedTuple):
    name: str
    values: list[int]


class Outcome(NamedTuple):
    verdict: str
    depth: str
    runs: str
    seconds: str
    # Both are relative to the folder; the page opens in a browser.
    file: str
    page: str


def points(axes: list[Axis]) -> list[tuple[int, ...]]:
    """In the order of the jobs, which Parallel numbers from 1."""
    return list(itertools.product(*(axis.values for axis in axes)))


def describe(axes: list[Axis], point: tuple[int, ...]) -> str:
    return ", ".join(f"{axis.name}={value}" for axis, value in zip(axes, point))


def escape(text: str) -> str:
    """As text of HTML or XML, which has no way to write a control character."""
    return html.escape("".join(c if c.isprintable() or c in "\t\n" else "\ufffd"
                               for c in text))


def read_job_log(folder: Path) -> dict[int, tuple[bool, str]]:
    """Whether each job's last attempt succeeded, and its seconds."""
    log = (folder / "joblog").read_text(errors="replace")
    rows = re.findall(r"^(\d+)\t.*?\t.*?\t *(.*?)\t\d+\t\d+\t(-?\d+)\t(\d+)\t",
                      log, re.MULTILINE)
    return {int(job): (status == killer == "0", seconds)
            for job, seconds, status, killer in rows}


def read_verdict(path: Path) -> list[str]:
    """The verdict, the depth and the number of runs."""
    try:
        result = json.loads(path.read_bytes())
        depth = "infinite" if "machine" in result else result["depth"]
        return [result["verdict"], "-" if depth is None else str(depth),
                str(len(result["runs"]))]
    except (OSError, ValueError, KeyError):
        return []


def read_sections(path: Path) -> dict[str, Any]:
    """The fields of a job's JSON, or else its message."""
    if read_verdict(path):
        return dict(json.loads(path.read_bytes()))
    text = path.read_text("utf-8", "replace") if path.exists() else ""
    return {"message": text or "The job left no message."}


def write_plain_page(page: Path, title: str, output: Path) -> None:
    """Stands for the report of a job that failed, or that wrote none."""
    lines = ['<!DOCTYPE html><html lang="en"><meta charset="utf-8">',
             f"<title>{escape(title)}</title><h1>{escape(title)}</h1>"]
    for name, value in read_sections(output).items():
        text = (value if isinstance(value, str)
                else json.dumps(value, indent=2, ensure_ascii=False))
        lines.append(f'<h2>{escape(name)}</h2>'
                     f'<pre style="white-space: pre-wrap">{escape(text)}</pre>')
    page.parent.mkdir(exist_ok=True)
    page.write_text("\n".join(lines) + "\n", encoding="utf-8")


def read_outcomes(folder: Path, axes: list[Axis]) -> list[Outcome]:
    """One for each point. Writes a page for those that have no report."""
    log = read_job_log(folder)
    outcomes = []
    for job, point in enumerate(points(axes), 1):
        succeeded, seconds = log.get(job, (False, "-"))
        file, page = f"results/{job}", f"results/{job}.html"
        cells = read_verdict(folder / file)
        failed = not (succeeded and cells)
        # A verdict other than that of -expect fails with no message.
        if not cells:
            file += ".err"
        verdict, depth, runs = ["ERROR", "-", "-"] if failed else cells
        if failed or not (folder / page).exists():
            page = f"results/{job}.plain.html"
            write_plain_page(folder / page,
                             f"{describe(axes, point)}: {verdict}",
                             folder / file)
        outcomes.append(Outcome(verdict, depth, runs, seconds, file, page))
    return outcomes
