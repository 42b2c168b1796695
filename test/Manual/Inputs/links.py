"""Follows each link between the pages, to its file and its heading."""

import re
import sys
from pathlib import Path
from typing import Iterator

from pages import BLOCK


def prose(page: Path) -> str:
    return BLOCK.sub("", page.read_text(encoding="utf-8"))


def anchors(page: Path) -> list[str]:
    return [re.sub(r"[^\w -]", "", title).lower().replace(" ", "-")
            for title in re.findall(r"(?m)^#+ (.*)$", prose(page))]


def broken_links(page: Path) -> Iterator[str]:
    text = re.sub(r"`[^`]*`", "", prose(page))
    for link in re.findall(r"\]\((?!https?:)([^)]*)\)", text):
        name, _, anchor = link.partition("#")
        target = page.parent / name if name else page
        if not target.exists() or anchor and anchor not in anchors(target):
            yield f"{page}: {link} leads nowhere"


if __name__ == "__main__":
    broken = [line for name in sys.argv[1:]
              for line in broken_links(Path(name))]
    sys.exit("\n".join(broken) or 0)
