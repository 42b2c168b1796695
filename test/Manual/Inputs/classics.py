"""Asks unrealc for each instance in the table of classic results."""

import re
import subprocess
import sys
from pathlib import Path

ROW = re.compile(r"^\|.*\| `(\w+\.cle)` \|(.*)\|(.*)\|$", re.MULTILINE)


def instances(cell: str) -> list[str]:
    return [""] if "As written" in cell else re.findall(r"`(.*?)`", cell)


def main(page: Path) -> None:
    for name, *cells in ROW.findall(page.read_text(encoding="utf-8")):
        for verdict, cell in zip(("UNREALIZABLE", "REALIZABLE"), cells):
            for parameters in instances(cell):
                print(name, parameters, verdict, flush=True)
                subprocess.run(
                    ["unrealc", page.parent / "examples" / name,
                     *(f"-D{setting}" for setting in parameters.split()),
                     f"-expect={verdict}", "-timeout=600"],
                    stdout=subprocess.DEVNULL, check=True)


if __name__ == "__main__":
    main(Path(sys.argv[1]))
