"""A true query always means that the oracle refutes the specification."""

import unittest

from generators.generator import (random_branching, random_case,
                                  random_mealy_case, seeds)
from oracles import oracle
from programs import query_is_true


class SoundnessTest(unittest.TestCase):
    cases = [random_case(seed) for seed in seeds(300)]
    refuted: set[int]

    @classmethod
    def setUpClass(cls):
        cls.refuted = {case.seed for case in cls.cases
                       if oracle.refutes(case.spec, case.depth)}

    def check(self, options_of):
        found = set()
        for case in self.cases:
            options = [f"-depth={case.depth}", *options_of(case)]
            if query_is_true(str(case), *options):
                self.assertTrue(case.seed in self.refuted,
                                f"{options} wrongly refutes\n{case}")
                found.add(case.seed)
        # A compiler whose queries are all false would be sound too.
        self.assertGreater(len(found), len(self.refuted) / 2)

    def test_both_answers_are_common(self):
        self.assertAlmostEqual(len(self.refuted) / len(self.cases), 0.5,
                               delta=0.2)

    def test_paths(self):
        self.check(lambda case: [f"-paths={case.paths}"])

    def test_interleaved_paths(self):
        self.check(lambda case: [f"-paths={case.paths}", "-interleave"])

    def test_branches(self):
        self.check(lambda case: [f"-branch={random_branching(case)}"])


class MealySoundnessTest(SoundnessTest):
    cases = [random_mealy_case(seed) for seed in seeds(100)]
