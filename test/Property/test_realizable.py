"""A specification that is realizable by construction is never refuted."""

import json
import unittest

from generators.budget_generator import BudgetGenerator
from generators.generator import MealyGenerator, seeds
from generators.realizable import (realizable_spec, realizable_system,
                                   realizable_text)
from programs import unrealc


class RealizableTest(unittest.TestCase):
    def test_none_is_refuted(self):
        self.check(200, realizable_text)

    def test_mealy_outputs(self):
        self.check(80, lambda seed: realizable_spec(seed, MealyGenerator))

    def test_budgets(self):
        self.check(60, lambda seed: realizable_system(seed, BudgetGenerator))

    def check(self, count, make):
        for seed in seeds(count):
            with self.subTest(seed=seed):
                text = make(seed)
                reply = json.loads(unrealc(text, "-json", "-max-ticks=3000000"))
                self.assertIn(reply["verdict"], ("REALIZABLE", "UNKNOWN"), text)
