"""Other names for the signals and processes of an example change neither its
verdict nor, by much, the work of the search."""

import csv
import os
import re
import unittest
from dataclasses import dataclass, replace
from functools import cache
from itertools import product
from pathlib import Path
from random import Random

from generators.generator import seeds
from generators.renaming import Renamer, declared, stem
from programs import logged_search, unrealc

EXAMPLES = Path(__file__).resolve().parents[2] / "docs" / "examples"
FACTOR = 2
# UNREALC_SEEDS takes every row. Otherwise: the small ones that need few ticks.
TAKES_ALL = "UNREALC_SEEDS" in os.environ
MOST_TICKS = 2_000_000_000 if TAKES_ALL else 4_000_000
MOST_NAMES = 100


@dataclass(frozen=True)
class Example:
    row: str
    truth: str
    text: str
    flags: tuple[str, ...]


@cache
def solved(example, most_ticks):
    """The verdict, and the ticks of the first search. Later ones explain it."""
    reply, log = logged_search(example.text, *example.flags,
                               f"-max-ticks={most_ticks}")
    ticks = re.findall(r"search: \d+ steps?, (\d+) ticks?", log)[0]
    return reply["verdict"], int(ticks)


@cache
def names_in(example):
    return declared(unrealc(example.text, "-emit=arch", *example.flags))


def share():
    with open(EXAMPLES / "expected.tsv", encoding="utf-8") as table:
        every = [Example(f"{row['file']} {row['params']}".strip(),
                         row["truth"].upper(),
                         (EXAMPLES / f"{row['file']}.cle").read_text("utf-8"),
                         tuple(f"-D{p}" for p in row["params"].split()))
                 for row in csv.DictReader(table, delimiter="\t")]
    taken = [example for example in every if TAKES_ALL
             or len(names_in(example)) <= MOST_NAMES
             and solved(example, MOST_TICKS)[0] != "UNKNOWN"]
    assert len(taken) > len(every) / 2
    return taken


def with_families():
    """Those in formula form are printed anew, with literal subscripts."""
    for example in share():
        if any(name != stem(name) for name in names_in(example)):
            if re.search(r"^[^/\n]*\bexists\b", example.text, re.MULTILINE):
                text = unrealc(example.text, "-emit=cle", *example.flags)
                example = replace(example, text=text, flags=())
            yield example


class RenamingTest(unittest.TestCase):
    def check(self, examples, rename):
        for example, seed in product(examples, seeds(1)):
            with self.subTest(example.row, seed=seed):
                old = names_in(example)
                renamed = replace(example, text=rename(Renamer(
                    example.text, old, Random(f"{seed} {example.row}"))))
                new = names_in(renamed)
                self.assertTrue(len(new) == len(old) > 0, renamed.text)
                self.assertFalse({*map(stem, old)} & {*map(stem, new)},
                                 renamed.text)
                if rename is Renamer.without_families:
                    self.assertEqual(new, list(map(stem, new)))
                verdict, ticks = solved(example, MOST_TICKS)
                self.assertEqual(verdict, example.truth)
                self.is_alike(renamed, ticks,
                              *solved(renamed, (FACTOR + 1) * ticks))

    def is_alike(self, renamed, ticks, verdict, spent):
        self.assertLessEqual(max(spent, ticks), FACTOR * min(spent, ticks),
                             f"{ticks} ticks became {spent} in\n{renamed.text}")
        self.assertEqual(verdict, renamed.truth, renamed.text)

    def test_new_stems(self):
        self.check(share(), Renamer.with_new_stems)

    def test_no_families(self):
        self.check(with_families(), Renamer.without_families)
