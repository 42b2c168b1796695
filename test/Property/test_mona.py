"""MONA refutes all that the QBF does, and nothing that the oracle does not."""

import unittest

from generators.generator import (random_branching, random_case,
                                  random_mealy_case, seeds)
from oracles import oracle
from programs import query_is_true, unrealc

# MONA picks its own horizon, so the oracle tries each depth up to this one.
MOST_STEPS = 8


class MonaTest(unittest.TestCase):
    def check(self, count, runs_of, generate=random_case):
        answers = []
        for case in map(generate, seeds(count)):
            runs = runs_of(case)
            reply = unrealc(str(case), "-solver=mona", runs)
            self.assertNotIn("ran out", reply, f"{runs} on\n{case}")
            valid = reply.startswith("UNREALIZABLE")
            answers.append(valid)
            if valid:
                self.assertTrue(
                    any(oracle.refutes(case.spec, depth)
                        for depth in range(1, MOST_STEPS + 1)),
                    f"{runs} wrongly refutes\n{case}")
            else:
                self.assertFalse(
                    query_is_true(str(case), f"-depth={case.depth}", runs),
                    f"{runs} refutes as a QBF only\n{case}")
        self.assertEqual(set(answers), {True, False})

    def test_paths(self):
        self.check(100, lambda case: f"-paths={case.paths}")

    def test_branches(self):
        self.check(40, lambda case: f"-branch={random_branching(case)}")

    def test_mealy_outputs(self):
        self.check(50, lambda case: f"-paths={case.paths}", random_mealy_case)
