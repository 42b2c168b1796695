"""Protocols are found for random designs, and none is wrong."""

import json
import sys
import tempfile
import unittest
from pathlib import Path
from typing import Callable

from generators.budget_generator import BudgetGenerator, random_budgets
from generators.generator import LOOK_AHEAD, MealyGenerator, seeds
from generators.protocol_generator import random_sketch
from generators.realizable import (realizable_spec, realizable_system,
                                   witnessed_system)
from generators.system_generator import SystemGenerator, random_system
from generators.typed_generator import (SymmetricGenerator, carriers,
                                        random_messages, random_symmetric,
                                        random_typed, with_links, with_messages)
from models.rules import implement_text
from models.terms import span
from oracles import system_oracle
from programs import is_valid, unrealc, z3_verdict
from test_messages import verdict_with_messages

SEARCH_TICKS = 100_000_000
REFUTATION_TICKS = 1_000_000


def judged(case):
    return str(case), system_oracle.verdict(case.system, case.depth)


def judged_with_messages(case):
    return str(case), verdict_with_messages(case.system, case.depth)


def sketch(seed):
    design = random_sketch(seed)
    given = implement_text(design.behaviours)
    return f"{design.source}\n{given}", design.verdict


def with_values(seed):
    system = witnessed_system(seed, SystemGenerator)
    return str(with_links(system, span(1, 3), carriers(system)))


# Each gives a file, and the oracle's verdict if it has one.
BOUNDED = [
    lambda seed: judged(random_system(seed, bounded=True)),
    lambda seed: judged(random_budgets(seed, bounded=True)),
    lambda seed: judged(random_typed(seed)),
    lambda seed: judged(random_symmetric(seed)),
    lambda seed: judged_with_messages(random_messages(seed)),
    sketch,
]
REALIZABLE: list[Callable[[int], str]] = [
    realizable_spec,
    realizable_system,
    lambda seed: realizable_spec(seed, MealyGenerator),
    lambda seed: realizable_system(seed, BudgetGenerator),
    lambda seed: realizable_system(seed, SymmetricGenerator),
    lambda seed: str(with_messages(witnessed_system(seed, SystemGenerator))),
    with_values,
]


class SynthesisTest(unittest.TestCase):
    def solve(self, text, seed):
        """The verdict, once its protocol or proof has stood up to checks."""
        with tempfile.TemporaryDirectory() as folder:
            path = Path(folder, "found.aag" if seed // 7 % 2 else "found.cle")
            proof = Path(folder, "proof.json")
            reply = json.loads(unrealc(text, "-json", f"-protocol={path}",
                                       f"-certificate={proof}",
                                       f"-max-ticks={SEARCH_TICKS}"))
            # A file that gives all outputs leaves nothing to find.
            is_given = "The given protocol" in reply["reasons"][0]
            self.assertEqual(path.exists(), reply["verdict"] == "REALIZABLE"
                             and not is_given, text)
            if path.exists():
                self.assertTrue(is_valid(text, path),
                                f"{text}\n{reply['protocol']}")
                alone = unrealc(text, "-synthesize=false",
                                f"-max-ticks={REFUTATION_TICKS}")
                self.assertNotRegex(alone, "^UNREALIZABLE", text)
            if reply["verdict"] == "UNREALIZABLE":
                self.assertTrue(is_valid(text, proof), text)
        return reply["verdict"]

    def test_bounded_designs_get_the_oracles_verdict(self):
        truths = []
        for seed in seeds(72):
            with self.subTest(seed=seed):
                text, truth = BOUNDED[seed % len(BOUNDED)](seed)
                verdict = self.solve(text, seed)
                truths.append(truth)
                if truth:
                    self.assertEqual(verdict, truth, text)
                else:
                    self.check_without_oracle(text, verdict)
        self.assertLessEqual({"REALIZABLE", "UNREALIZABLE"}, set(truths))
        self.assertLess(truths.count(None), 0.2 * len(truths))

    def check_without_oracle(self, text, verdict):
        """The search alone decides a bounded file, with no protocol. Z3 does
        too, unless the file has messages or takes it too much work."""
        alone = unrealc(text, "-synthesize=false", f"-max-ticks={SEARCH_TICKS}")
        self.assertIn(verdict, ("REALIZABLE", "UNREALIZABLE"), text)
        self.assertEqual(alone.split()[0], verdict, text)
        if ": message" not in text:
            query = unrealc(text, "-emit=smtlib", f"-depth={LOOK_AHEAD + 1}")
            self.assertIn(z3_verdict(query), (verdict, None), text)

    def test_realizable_designs_get_a_protocol(self):
        drawn, missed = seeds(70), []
        for seed in drawn:
            with self.subTest(seed=seed):
                text = REALIZABLE[seed % len(REALIZABLE)](seed)
                verdict = self.solve(text, seed)
                self.assertNotEqual(verdict, "UNREALIZABLE", text)
                if verdict == "UNKNOWN":
                    missed.append(seed)
        print(f"no protocol for {len(missed)} of {len(drawn)} seeds: {missed}",
              file=sys.stderr)
        self.assertLessEqual(len(missed), 0.05 * len(drawn))
