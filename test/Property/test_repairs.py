"""Each repair, applied to the source, has the protocol that it comes with."""

import json
import sys
import tempfile
import unittest
from pathlib import Path
from typing import Callable

from generators.budget_generator import random_budgets
from generators.generator import seeds
from generators.system_generator import random_system
from generators.typed_generator import random_messages, random_typed
from programs import is_valid, unrealc

EXAMPLES = Path(__file__).resolve().parents[2] / "docs" / "examples"
# By example: parts of changes that must be among its repairs.
WANTED = {
    "generals": ["n=4"],
    "pipeline": ["delay=2"],
    "agree_writes": ["broadcasts"],
    "replicas_byzantine": ["n=3", "observable"],
    "consensus": ["rounds=2"],
    "gossip": ["else writes down: message"],
    "failover": ["n=3"],
    "join": ["exists {a, "],
}
DESIGNS: list[Callable[[int], object]] = [
    lambda seed: random_system(seed, bounded=True),
    lambda seed: random_budgets(seed, bounded=True),
    random_typed, random_messages]


class RepairTest(unittest.TestCase):
    def apply_all(self, text, reply):
        for repair in reply["repairs"]:
            lines = text.split("\n")
            for edit in reversed(repair["edits"]):
                old = edit["old"].split("\n")
                span = slice(edit["line"] - 1, edit["line"] - 1 + len(old))
                self.assertEqual(lines[span], old)
                lines[span] = [edit["new"]]
            with tempfile.TemporaryDirectory() as folder:
                path = Path(folder, "protocol.cle")
                path.write_text(repair["protocol"])
                self.assertTrue(
                    is_valid("\n".join(lines), path, *repair["flags"]),
                    f"{text}\n{repair}")

    def test_examples(self):
        for name, parts in WANTED.items():
            with self.subTest(name):
                text = (EXAMPLES / f"{name}.cle").read_text()
                reply = json.loads(unrealc(text, "-repair", "-json"))
                changes = "\n".join(
                    repair["change"] for repair in reply["repairs"]
                    if "caveat" not in repair)
                for part in parts:
                    self.assertIn(part, changes)
                self.apply_all(text, reply)

    def test_random_designs(self):
        refuted = repairs = 0
        for seed in seeds(40):
            with self.subTest(seed=seed):
                text = str(DESIGNS[seed % len(DESIGNS)](seed))
                reply = json.loads(unrealc(text, "-repair", "-json",
                                           "-max-ticks=30000000"))
                self.apply_all(text, reply)
                refuted += reply["verdict"] == "UNREALIZABLE"
                repairs += len(reply["repairs"])
        print(f"{repairs} repairs of {refuted} designs", file=sys.stderr)
        self.assertGreater(repairs, refuted / 2)
