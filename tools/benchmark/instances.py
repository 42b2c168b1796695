"""Labelled TLSF files, with their parameters."""

import csv
import re
from dataclasses import dataclass
from pathlib import Path

from measure import BenchmarkError

LABELS = ("realizable", "unrealizable")


@dataclass(frozen=True)
class Instance:
    path: Path
    parameters: tuple[str, ...]
    label: str
    family: str
    name: str


def from_list(listing: Path) -> list[Instance]:
    """A family is a top folder."""
    instances = []
    with listing.open(encoding="utf-8") as rows:
        for line, row in enumerate(csv.DictReader(rows, delimiter="\t"), 2):
            if row.get("label") not in LABELS or not row.get("file"):
                raise BenchmarkError(f"{listing}:{line}: expected the columns "
                                     "file, params and label")
            parameters = tuple(row.get("params", "").replace(",", " ").split())
            instances.append(Instance(
                listing.parent / row["file"], parameters, row["label"],
                row["file"].partition("/")[0],
                " ".join([row["file"], *parameters])))
    return instances


def from_folder(folder: Path) -> list[Instance]:
    """A label is a sub-folder, and a family the first word of a name."""
    return [Instance(path, (), label, re.split("[_0-9]", path.stem)[0],
                     str(path.relative_to(folder)))
            for label in LABELS
            for path in sorted((folder / label).rglob("*.tlsf"))]


def read(place: Path) -> list[Instance]:
    instances = from_folder(place) if place.is_dir() else from_list(place)
    if not instances:
        raise BenchmarkError(f"{place} has no labelled TLSF file")
    return instances
