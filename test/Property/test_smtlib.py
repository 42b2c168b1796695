"""Z3 finds the SMT query unsatisfiable exactly where the oracle refutes."""

import subprocess
import unittest

from generators.budget_generator import random_budgets
from generators.generator import random_case, random_mealy_case, seeds
from generators.system_generator import random_system
from oracles import oracle, system_oracle
from programs import unrealc


class SmtLibTest(unittest.TestCase):
    def check(self, refuted):
        """`refuted` pairs cases with the oracle's answers."""
        for case, truth in refuted:
            query = unrealc(str(case), "-emit=smtlib", f"-depth={case.depth}")
            answer = subprocess.run(["z3", "-in"], input=query, text=True,
                                    capture_output=True).stdout
            self.assertEqual(answer, "unsat\n" if truth else "sat\n", str(case))
        self.assertEqual({truth for _, truth in refuted}, {True, False})

    def test_formula_form(self):
        self.check([(case, oracle.refutes(case.spec, case.depth))
                    for case in map(random_case, seeds(60))])

    def test_system_form(self):
        self.check([(case, system_oracle.refutes(case.system, case.depth))
                    for case in map(random_system, seeds(60))])

    def test_budgets(self):
        cases = [random_budgets(seed, bounded=True) for seed in seeds(60)]
        self.check([(case, system_oracle.refutes(case.system, case.depth))
                    for case in cases])

    def test_mealy_outputs(self):
        self.check([(case, oracle.refutes(case.spec, case.depth))
                    for case in map(random_mealy_case, seeds(40))])
