"""Usage: assemble.py OUTDIR

Writes the playground's files that no compiler makes.
"""

import base64
import hashlib
import json
import re
import shutil
import sys
from pathlib import Path
from string import Template

ROOT = Path(__file__).resolve().parents[2]
PAGE = ROOT / "tools/playground/page"
REPORT = ROOT / "lib/Explain/Report"
FIRST_EXAMPLE = "generals"
# What is bundled, and the Debian package that has its notices.
BUNDLED = {
    "CodeMirror": "libjs-codemirror",
    "Emscripten, with musl and libc++": "emscripten",
    "LLVM": "llvm-14-dev",
    "ANTLR": "libantlr4-runtime-dev",
    "CaDiCaL": "libcadical-dev",
    "BuDDy": "libbdd-dev",
    "spdlog": "libspdlog-dev",
    "fmt": "libfmt-dev",
}


def read(path: Path) -> str:
    return path.read_text(encoding="utf-8")


def policy_source(path: Path) -> str:
    digest = hashlib.sha256(path.read_bytes()).digest()
    return f"'sha256-{base64.b64encode(digest).decode()}'"


def index() -> str:
    return Template(read(PAGE / "index.html")).substitute(
        report_style=policy_source(REPORT / "report.css"),
        report_script=policy_source(REPORT / "report.js"))


def examples() -> str:
    paths = sorted((ROOT / "docs/examples").glob("*.cle"),
                   key=lambda path: (path.stem != FIRST_EXAMPLE, path.stem))
    return json.dumps([{"name": path.stem, "source": read(path),
                        "parameters": []} for path in paths])


def licences() -> str:
    texts = {"unrealc": read(ROOT / "LICENSE")}
    for name, package in BUNDLED.items():
        texts[name] = read(Path("/usr/share/doc", package, "copyright"))
    # Debian's notices cite the common licences, and do not quote them.
    cited = re.findall(r"/usr/share/common-licenses/[\w.-]*\w",
                       "".join(texts.values()))
    for path in map(Path, sorted(set(cited))):
        if path.exists():
            texts[str(path)] = read(path)
    rule = "=" * 72
    return "".join(f"{rule}\n{name}\n{rule}\n\n{text}\n"
                   for name, text in texts.items())


def main(out: Path) -> None:
    (out / "index.html").write_text(index(), encoding="utf-8")
    (out / "examples.json").write_text(examples(), encoding="utf-8")
    # The byte order mark tells a browser the encoding, whatever the host says.
    (out / "licences.txt").write_text(licences(), encoding="utf-8-sig")
    shutil.copy(PAGE / "icon.svg", out)


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    main(Path(sys.argv[1]))
