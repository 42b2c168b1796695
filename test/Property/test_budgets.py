"""A budget means the same as one scenario for each subset of its targets."""

import unittest
from dataclasses import replace

from generators.budget_generator import random_budgets
from generators.generator import seeds
from models.model import TRUE
from models.system_model import Fault, FaultScenario, System, faulty
from oracles.system_oracle import contract
from programs import search


def spelled_out(system: System) -> System:
    """`system` with no `at most K of` and no `correct`."""
    scenarios: list[FaultScenario] = []
    for scenario in system.all_scenarios():
        for pick in scenario.picks():
            faults = [replace(fault, targets=[target], budget=None,
                              observable=faulty(target) in system.observed())
                      for target, fault in pick.items() if not fault.per_step]
            faults += [fault for fault in scenario.faults if fault.per_step]
            subset = replace(scenario, faults=faults)
            assumed, owed = contract(system, subset)
            scenarios.append(FaultScenario(f"subset{len(scenarios)}", faults,
                                           "", [assumed], [owed]))
    # A target stays observable even if only a budget of 0 says so.
    scenarios += [FaultScenario(f"seen{number}", [replace(fault, budget=None)],
                                guarantees=[TRUE])
                  for number, fault in enumerate(system.faults())
                  if fault.observable and fault.budget == 0]
    return replace(system, assumptions=[], guarantees=[], scenarios=scenarios)


def with_budget(seed, bounded):
    """The first such system in a stretch of seeds that is `seed`'s own."""
    cases = (random_budgets(100 * seed + n, bounded) for n in range(100))
    return next(case for case in cases
                if any(map(Fault.is_picking, case.system.faults())))


class SubsetTest(unittest.TestCase):
    def verdicts(self, count, bounded, *options):
        for seed in seeds(count):
            case = with_budget(seed, bounded)
            texts = str(case), str(spelled_out(case.system))
            yield ({search(text, *options)[0]["verdict"] for text in texts},
                   "\nspelled out as\n".join(texts))

    def test_bounded_files_get_one_verdict(self):
        seen = set()
        for verdicts, texts in self.verdicts(100, True):
            self.assertIn(verdicts, [{"REALIZABLE"}, {"UNREALIZABLE"}], texts)
            seen |= verdicts
        self.assertEqual(len(seen), 2)

    def test_other_files_get_no_opposite_verdicts(self):
        seen = set()
        for verdicts, texts in self.verdicts(40, False, "-max-ticks=3000000"):
            self.assertLess(len(verdicts - {"UNKNOWN"}), 2, texts)
            seen |= verdicts
        self.assertLessEqual({"REALIZABLE", "UNREALIZABLE"}, seen)
