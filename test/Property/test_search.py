"""Where formulas look at most two steps ahead, the search decides as the oracle
does. Elsewhere they agree on which depths are clear."""

import unittest

from generators.budget_generator import random_budgets
from generators.generator import random_case, random_mealy_case, seeds
from generators.system_generator import random_system
from oracles import oracle, system_oracle
from programs import accepts, search


class SearchTest(unittest.TestCase):
    def check(self, cases, refutes):
        verdicts = []
        for case in cases:
            truth = "UNREALIZABLE" if refutes(case) else "REALIZABLE"
            threads = 2 if case.seed % 4 == 0 else 1
            reply, proof = search(str(case), f"-j{threads}")
            self.assertEqual(reply["verdict"], truth, f"-j{threads} on\n{case}")
            if truth == "UNREALIZABLE":
                self.assertTrue(accepts(str(case), proof), str(case))
            verdicts.append(truth)
        self.assertAlmostEqual(verdicts.count("REALIZABLE") / len(verdicts),
                               0.5, delta=0.3)

    def test_formula_form(self):
        self.check([random_case(seed, bounded=True) for seed in seeds(300)],
                   lambda case: oracle.refutes(case.spec, case.depth))

    def test_system_form(self):
        self.check([random_system(seed, bounded=True) for seed in seeds(200)],
                   lambda case: system_oracle.refutes(case.system, case.depth))

    def test_budgets(self):
        self.check([random_budgets(seed, bounded=True) for seed in seeds(150)],
                   lambda case: system_oracle.refutes(case.system, case.depth))

    def test_clear_depths(self):
        outcomes = set()
        for case in map(random_budgets, seeds(60)):
            depth = 2 + case.seed % 2
            reply, proof = search(str(case), f"-max-depth={depth}",
                                  "-synthesize=false")
            if proof is None:
                self.assertFalse(system_oracle.refutes(case.system, depth),
                                 f"depth {depth} is not clear in\n{case}")
            else:
                self.assertTrue(accepts(str(case), proof), str(case))
                self.assertTrue(
                    proof["kind"] == "infinite"
                    or system_oracle.refutes(case.system, proof["depth"]),
                    str(case))
            outcomes.add(reply["verdict"])
        self.assertLessEqual({"UNREALIZABLE", "UNKNOWN"}, outcomes)

    def test_mealy_outputs(self):
        self.check([random_mealy_case(seed, True) for seed in seeds(120)],
                   lambda case: oracle.refutes(case.spec, case.depth))
