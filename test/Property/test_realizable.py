"""A specification that is realizable by construction is never refuted."""

import json
import unittest

from generators.budget_generator import BudgetGenerator
from generators.generator import MealyGenerator, seeds
from generators.realizable import (realizable_spec, realizable_system,
                                   realizable_text, witnessed_system)
from generators.system_generator import SystemGenerator
from generators.typed_generator import (SymmetricGenerator, carriers,
                                        with_links, with_messages)
from models.terms import span
from programs import unrealc


class RealizableTest(unittest.TestCase):
    def test_none_is_refuted(self):
        self.check(200, realizable_text)

    def test_mealy_outputs(self):
        self.check(80, lambda seed: realizable_spec(seed, MealyGenerator))

    def test_budgets(self):
        self.check(60, lambda seed: realizable_system(seed, BudgetGenerator))

    def test_symmetry(self):
        self.check(30, lambda seed: realizable_system(seed, SymmetricGenerator))

    def test_wider_links(self):
        """A protocol in bits still works where its links carry more."""
        def widened(seed):
            system = witnessed_system(seed, (
                SystemGenerator, SystemGenerator, BudgetGenerator,
                SymmetricGenerator)[seed % 4])
            return str(with_messages(system) if seed % 5 else
                       with_links(system, span(1, 3), carriers(system)))

        self.check(60, widened)

    def check(self, count, make):
        for seed in seeds(count):
            with self.subTest(seed=seed):
                text = make(seed)
                reply = json.loads(unrealc(text, "-json", "-synthesize=false",
                                           "-max-ticks=3000000"))
                self.assertIn(reply["verdict"], ("REALIZABLE", "UNKNOWN"), text)
