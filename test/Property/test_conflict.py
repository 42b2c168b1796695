"""The oracle confirms conflicts and kinds of failure on random systems."""

import json
import re
import unittest
from dataclasses import replace

from generators.generator import seeds
from generators.system_generator import random_system
from models.system_model import FaultScenario, faulty
from oracles.system_oracle import kept, refutes
from programs import unrealc


def bare(text):
    return re.sub(r"[() ]", "", str(text))


def guarantee_of(system, scenario, member):
    """The conjunct that `member` quotes, as `scenario` owes it."""
    source = member["source"]
    is_own = str(system).splitlines()[source["line"] - 2].startswith(" ")
    written = scenario.guarantees if is_own else system.guarantees
    quoted = next(part for whole in written for part in whole.conjuncts()
                  if bare(part) == bare(source["text"]))
    return [quoted] if is_own else kept([quoted], scenario.tolerance)


def restricted(system, members):
    """`system` with no scenarios, guarantees and faults but `members`."""
    scenarios = []
    for scenario in [FaultScenario("nominal"), *system.scenarios]:
        own = [m for m in members if m["scenario"] == scenario.name]
        if not any(m["kind"] == "scenario" for m in own):
            continue
        signals = {m["signal"] for m in own if m["kind"] == "fault"}
        faults = [replace(fault, targets=[target])
                  for fault in scenario.faults for target in fault.targets
                  if faulty(target) in signals]
        owed = [formula for m in own if m["kind"] == "guarantee"
                for formula in guarantee_of(system, scenario, m)]
        scenarios.append(replace(scenario, faults=faults, guarantees=owed))
    # What a scenario makes observable stays so without it.
    observed = [FaultScenario("observed", [fault])
                for fault in system.faults() if fault.observable]
    return replace(system, guarantees=[], scenarios=scenarios + observed)


def seeing_everything(system):
    return replace(
        system,
        processes=[replace(p, reads=system.inputs) for p in system.processes],
        scenarios=[
            replace(s, faults=[replace(f, observable=True) for f in s.faults])
            for s in system.scenarios])


def refuted_cases():
    cases = [random_system(seed) for seed in seeds(150)]
    replies = [json.loads(unrealc(str(case), "-json",
                                  f"-max-depth={case.depth}"))
               for case in cases]
    return [(case, reply) for case, reply in zip(cases, replies)
            if reply["runs"]]


class ConflictTest(unittest.TestCase):
    refuted = refuted_cases()

    def test_conflict_is_sufficient(self):
        self.assertTrue(self.refuted)
        for case, reply in self.refuted:
            members = reply["conflict"]["members"]
            self.assertTrue(
                refutes(restricted(case.system, members), reply["depth"]),
                str(case))
            self.assertEqual({run["scenario"] for run in reply["runs"]},
                             {member["scenario"] for member in members},
                             str(case))

    def test_minimal_conflict_needs_each_member(self):
        minimal = [(case, reply) for case, reply in self.refuted
                   if reply["conflict"]["minimal"]]
        self.assertGreater(len(minimal), 0.7 * len(self.refuted))
        for case, reply in minimal:
            members = reply["conflict"]["members"]
            for member in members:
                rest = [other for other in members if other is not member]
                self.assertFalse(
                    refutes(restricted(case.system, rest), reply["depth"]),
                    f"{member} is not needed in\n{case}")

    def test_kind(self):
        decided = [(case, reply) for case, reply in self.refuted
                   if reply["kind"] != "undetermined"]
        self.assertGreater(len(decided), 0.95 * len(self.refuted))
        for case, reply in decided:
            self.assertEqual(
                refutes(seeing_everything(case.system), reply["depth"]),
                reply["kind"] != "distribution", str(case))
        self.assertEqual({reply["kind"] for _, reply in decided},
                         {"contradiction", "foresight", "distribution"})
