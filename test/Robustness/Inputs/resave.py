"""resave.py FILE FOLDER writes FOLDER/STYLE/FILE as other editors save it."""

import sys
from pathlib import Path


def styles(text: str) -> dict[str, bytes]:
    windows = text.replace("\n", "\r\n")
    return {
        "bom": text.encode("utf-8-sig"),
        "utf-16-le": ("\ufeff" + windows).encode("utf-16-le"),
        "utf-16-be": ("\ufeff" + text).encode("utf-16-be"),
        "utf-16-unmarked": text.encode("utf-16-le"),
        "crlf": windows.encode(),
        "cr": text.replace("\n", "\r").encode(),
        "latin-1": text.encode("latin-1"),
        "no-break": text.replace(" ", "\xa0").encode(),
        "latin-1-no-break": text.replace(" ", "\xa0").encode("latin-1"),
        "no-last-newline": text.rstrip("\n").encode(),
        "tabs": text.replace("  ", "\t\t").encode(),
        "upper-case": text.encode(),
    }


def main(source: Path, folder: Path) -> None:
    for style, data in styles(source.read_text(encoding="utf-8")).items():
        name = source.name.upper() if style == "upper-case" else source.name
        (folder / style).mkdir(parents=True)
        (folder / style / name).write_bytes(data)


if __name__ == "__main__":
    main(Path(sys.argv[1]), Path(sys.argv[2]))
