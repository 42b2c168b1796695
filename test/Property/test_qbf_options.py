"""How the answer to a query may change with the options that shape it."""

import unittest

from generators.generator import random_case, random_mealy_case, seeds
from programs import query_is_true, unrealc
from readers import qcir

NEUTRAL_SWITCHES = ["-no-prune", "-no-prune-qbf", "-no-share-start",
                    "-no-polarity", "-no-gate-scoping", "-no-share-gates"]


def bounds(case):
    return [f"-depth={case.depth}", f"-paths={case.paths}"]


def answer(case, *options):
    return query_is_true(str(case), *bounds(case), *options)


class OptionsTest(unittest.TestCase):
    cases = [random_case(seed) for seed in seeds(80)]

    def test_optimisations_keep_the_answer(self):
        # Without the constant, since others decide where it applies.
        for case in self.cases:
            expected = answer(case, "-no-fix-start")
            for off in [[s] for s in NEUTRAL_SWITCHES] + [NEUTRAL_SWITCHES]:
                self.assertEqual(answer(case, "-no-fix-start", *off), expected,
                                 f"{off} changes the answer to\n{case}")

    def check_stays_true(self, weaker, stronger):
        true_cases = [case for case in self.cases if answer(case, *weaker)]
        self.assertTrue(true_cases)
        for case in true_cases:
            self.assertTrue(answer(case, *stronger),
                            f"true with {weaker}, not with {stronger}:\n{case}")

    def test_the_constant_at_step_0_keeps_a_query_true(self):
        self.check_stays_true(["-no-fix-start"], [])

    def test_interleaving_keeps_a_query_true(self):
        self.check_stays_true([], ["-interleave"])

    def test_qcir_agrees_with_qdimacs(self):
        answers = []
        for case in self.cases:
            circuit = unrealc(str(case), "-emit=qcir", *bounds(case))
            value = qcir.evaluate(circuit)
            if value is not None:
                self.assertEqual(value, answer(case), f"on\n{case}")
                answers.append(value)
        self.assertGreater(len(answers), len(self.cases) / 2)
        self.assertEqual(set(answers), {False, True})


class MealyOptionsTest(OptionsTest):
    cases = [random_mealy_case(seed) for seed in seeds(25)]
