"""Bounded files with values or symmetry get the oracle's verdict."""

import unittest
from dataclasses import replace
from typing import Any

from generators.generator import seeds
from generators.typed_generator import random_symmetric, random_typed
from oracles.system_oracle import verdict
from programs import accepts, search, soon_true, unreal_opt, unrealc


class TypedTest(unittest.TestCase):
    draw = staticmethod(random_typed)
    drawn: list[Any]
    cases: list[Any]

    @classmethod
    def setUpClass(cls):
        cls.drawn = list(map(cls.draw, seeds(100)))
        cls.cases = [(case, truth) for case in cls.drawn
                     if (truth := verdict(case.system, case.depth))]

    def test_the_oracle_gives_both_verdicts_often(self):
        self.assertGreater(len(self.cases), 0.7 * len(self.drawn))
        refuted = sum(truth == "UNREALIZABLE" for _, truth in self.cases)
        self.assertAlmostEqual(refuted / len(self.cases), 0.5, delta=0.3)

    def test_search(self):
        for case, truth in self.cases:
            with self.subTest(seed=case.seed):
                reply, proof = search(str(case))
                self.assertEqual(reply["verdict"], truth, str(case))
                if truth == "UNREALIZABLE":
                    self.assertTrue(accepts(str(case), proof), str(case))

    def test_depqbf(self):
        answers = set()
        for case, truth in self.cases[::2]:
            with self.subTest(seed=case.seed):
                refuted = soon_true(unrealc(
                    str(case), "-emit=qdimacs", f"-depth={case.depth}",
                    f"-paths={case.paths}",
                    f"-interleave={str(case.seed % 3 == 0).lower()}"))
                self.assertTrue(not refuted or truth == "UNREALIZABLE",
                                str(case))
                answers.add(refuted)
        self.assertEqual(answers, {True, False})

    def test_printed_ir_parses_back(self):
        for case in self.drawn[::5]:
            arch = unrealc(str(case), "-emit=arch")
            self.assertEqual(unreal_opt(arch), arch, str(case))


class SymmetricTest(TypedTest):
    draw = staticmethod(random_symmetric)

    def test_symmetry_can_be_to_blame(self):
        self.assertTrue(any(
            verdict(replace(case.system, symmetric=[]), case.depth)
            == "REALIZABLE"
            for case, truth in self.cases if truth == "UNREALIZABLE"))
