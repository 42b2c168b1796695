"""No solver refutes a system with faults unless the oracle does."""

import unittest

from generators.budget_generator import random_budgets
from generators.generator import seeds
from generators.system_generator import SystemCase, random_system
from oracles import system_oracle
from programs import query_is_true, soon_true, unreal_opt, unrealc
from readers import goal, qcir


class SystemSoundnessTest(unittest.TestCase):
    # MONA picks its own horizon. Deeper than this, the oracle takes too long.
    most_steps = 5
    cases: list[SystemCase]
    refuted: set[int]

    @staticmethod
    def draw():
        return [random_system(seed) for seed in seeds(180)]

    @classmethod
    def setUpClass(cls):
        cls.cases = cls.draw()
        cls.refuted = {case.seed for case in cls.cases
                       if system_oracle.refutes(case.system, case.depth)}

    def share(self):
        return self.cases[:len(self.cases) // 3]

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
        """MONA counts no work, so its memory is the limit."""
        answers = []
        for case in self.share():
            reply = unrealc(str(case), "-solver=mona", "-paths=2",
                            "-solver-memory=64")
            if reply.startswith("UNREALIZABLE"):
                answers.append(True)
                self.assertTrue(
                    any(system_oracle.refutes(case.system, depth)
                        for depth in range(1, self.most_steps + 1)),
                    f"MONA wrongly refutes\n{case}")
            elif "No counterexample exists" in reply:
                answers.append(False)
                self.assertFalse(
                    query_is_true(str(case), f"-depth={case.depth}",
                                  "-paths=2"),
                    f"only the QBF refutes\n{case}")
        self.assertGreater(len(answers), 0.9 * len(self.share()))
        self.assertEqual(set(answers), {True, False})

    def test_goal(self):
        answers = set()
        for case in self.share():
            query = goal.parse(unrealc(str(case), "-emit=qptl", "-paths=2"))
            settled = soon_true(goal.Unrolling(query, case.depth).qdimacs())
            self.assertTrue(not settled or case.seed in self.refuted, str(case))
            answers.add(settled)
        self.assertEqual(answers, {True, False})

    def test_qcir(self):
        answers = set()
        for case in self.share():
            bounds = f"-depth={case.depth}", "-paths=1"
            value = qcir.evaluate(unrealc(str(case), "-emit=qcir", *bounds))
            if value is not None:
                self.assertEqual(value, query_is_true(str(case), *bounds),
                                 str(case))
                self.assertTrue(not value or case.seed in self.refuted,
                                str(case))
                answers.add(value)
        self.assertEqual(answers, {True, False})

    def test_printed_ir_parses_back(self):
        for case in self.share():
            bounds = f"-depth={case.depth}", "-paths=2"
            arch = unrealc(str(case), "-emit=arch")
            self.assertEqual(unreal_opt(arch), arch, str(case))
            for stage in "qptl-ir", "qbf", "s1s", "ws1s":
                options = f"-emit={stage}", *bounds[stage != "qbf":]
                printed = unrealc(str(case), *options)
                self.assertEqual(unreal_opt(printed), printed, str(case))
                self.assertEqual(unreal_opt(arch, *options), printed, str(case))


class BudgetSoundnessTest(SystemSoundnessTest):
    """On bounded files, so what the oracle does not refute is realizable."""

    most_steps = 3

    @staticmethod
    def draw():
        return [random_budgets(seed, bounded=True) for seed in seeds(90)]
