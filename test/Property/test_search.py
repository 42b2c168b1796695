"""Where formulas look at most two steps ahead, the search decides as the oracle
does."""

import json
import unittest

from generators.generator import random_case, random_mealy_case, seeds
from generators.system_generator import random_system
from oracles import oracle, system_oracle
from programs import unrealc


class SearchTest(unittest.TestCase):
    def check(self, cases, refutes):
        verdicts = []
        for case in cases:
            truth = "UNREALIZABLE" if refutes(case) else "REALIZABLE"
            threads = 2 if case.seed % 4 == 0 else 1
            reply = json.loads(unrealc(str(case), "-json", f"-j{threads}"))
            self.assertEqual(reply["verdict"], truth, f"-j{threads} on\n{case}")
            verdicts.append(truth)
        self.assertAlmostEqual(verdicts.count("REALIZABLE") / len(verdicts),
                               0.5, delta=0.3)

    def test_formula_form(self):
        self.check([random_case(seed, bounded=True) for seed in seeds(300)],
                   lambda case: oracle.refutes(case.spec, case.depth))

    def test_system_form(self):
        self.check([random_system(seed, bounded=True) for seed in seeds(200)],
                   lambda case: system_oracle.refutes(case.system, case.depth))

    def test_mealy_outputs(self):
        self.check([random_mealy_case(seed, True) for seed in seeds(120)],
                   lambda case: oracle.refutes(case.spec, case.depth))
