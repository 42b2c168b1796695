"""Finds the commands of the README, the manual and the man pages."""

import re
from dataclasses import dataclass
from pathlib import Path
from typing import Iterator, Optional

BLOCK = re.compile(r"^( *)```(.*)\n((?:.*\n)*?)\1```$", re.MULTILINE)
PROMPTED = re.compile(r"^\$ ((?:.*\\\n)*.*)\n((?:(?!\$ ).*\n)*)", re.MULTILINE)
LINE = re.compile(r"(?:.*\\\n)*.+")
EXAMPLE = re.compile(r"^\.EX\n(.*?)^\.EE$", re.MULTILINE | re.DOTALL)
SHELLS = ("bash", "console", "sh", "shell")
PROGRAM = r"(unreal(c|-\w+)|build/\S+|tools/\S+|cmake|cpack|ctest|sudo) "
# A synopsis such as `unrealc FILE` is no command.
PLACEHOLDER = re.compile(r"\b[A-Z]{2,}\b")


@dataclass
class Command:
    text: str
    # Its block's opening fence, which says where it runs.
    fence: str
    # What it must print, if the page shows that.
    shown: Optional[str] = None


@dataclass
class File:
    name: str
    text: str


def read_block(fence: str, text: str) -> Iterator[Command | File]:
    if file := re.fullmatch(r"\w+ file=([\w.-]+)", fence):
        yield File(file[1], text)
    elif text.startswith("$ "):
        for command, shown in PROMPTED.findall(text):
            yield Command(command, fence, shown)
    elif (fence.partition(" ")[0] in SHELLS
          or not fence and re.match(PROGRAM, text)):
        for command in LINE.findall(text):
            yield Command(command, fence)


def read_markdown(text: str) -> Iterator[Command | File]:
    for indent, fence, block in BLOCK.findall(text):
        yield from read_block(fence.strip(),
                              re.sub(f"(?m)^{indent}", "", block))
    for span in re.findall(r"`([^`]+)`", BLOCK.sub("", text)):
        if re.match(PROGRAM, span) and not PLACEHOLDER.search(span):
            yield Command(span, "prose")


def read_man_page(text: str) -> Iterator[Command]:
    for block in EXAMPLE.findall(text):
        for command in LINE.findall(block.replace("\\-", "-")):
            yield Command(command, "man")


def read(page: Path) -> Iterator[Command | File]:
    reader = read_man_page if page.name.endswith(".1.in") else read_markdown
    return reader(page.read_text(encoding="utf-8"))
