"""No solver refutes a system with faults unless the oracle does."""

import unittest

from generators.generator import seeds
from generators.system_generator import random_system
from oracles import system_oracle
from programs import query_is_true, unrealc

# MONA picks its own horizon. Deeper than this, the oracle takes too long.
MOST_STEPS = 5


class SystemSoundnessTest(unittest.TestCase):
    cases = [random_system(seed) for seed in seeds(150)]
    refuted = {case.seed for case in cases
               if system_oracle.refutes(case.system, case.depth)}

    def test_both_answers_are_common(self):
        self.assertAlmostEqual(len(self.refuted) / len(self.cases), 0.5,
                               delta=0.2)

    def test_depqbf(self):
        for switch in ["-interleave=false", "-interleave"]:
            found = {case.seed for case in self.cases
                     if query_is_true(str(case), f"-depth={case.depth}",
                                      f"-paths={case.paths}", switch)}
            wrong = [str(case) for case in self.cases
                     if case.seed in found - self.refuted]
            self.assertFalse(wrong, f"{switch} refutes\n" + "\n".join(wrong))
            self.assertGreater(len(found), 0.75 * len(self.refuted))

    def test_mona(self):
        answers = []
        for case in self.cases[:len(self.cases) // 3]:
            reply = unrealc(str(case), "-solver=mona", "-paths=2", "-timeout=1")
            if reply.startswith("UNREALIZABLE"):
                answers.append(True)
                self.assertTrue(
                    any(system_oracle.refutes(case.system, depth)
                        for depth in range(1, MOST_STEPS + 1)),
                    f"MONA wrongly refutes\n{case}")
            elif "No counterexample exists" in reply:
                answers.append(False)
                self.assertFalse(
                    query_is_true(str(case), f"-depth={case.depth}",
                                  "-paths=2"),
                    f"only the QBF refutes\n{case}")
        self.assertEqual(set(answers), {True, False})
