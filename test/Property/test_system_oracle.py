"""The fault oracle on known answers, and the variety of the random systems."""

import unittest
from copy import deepcopy

from generators.generator import LOOK_AHEAD, random_case
from generators.system_generator import random_system
from models.model import apply, conjunction, later, signal
from models.system_model import (TOLERANCES, TYPES, Fault, FaultScenario,
                                 Process, System, durations_of, faulty,
                                 is_fault_signal)
from oracles import oracle
from oracles.system_oracle import kept, refutes

A, Y, Z, FLAG = map(signal, ["a", "y", "z", faulty("p")])
RELAY = apply("<->", A, later(2, Y))


def fan_out(fault, guarantee, broadcast=False):
    sender = (Process("p", ["a"], [], ["x"]) if broadcast
              else Process("p", ["a"], ["x"]))
    return System(
        ["a"], [sender, Process("q", ["x"], ["y"]), Process("r", ["x"], ["z"])],
        [], [], [FaultScenario("broken", [fault], guarantees=[guarantee])])


class FaultOracleTest(unittest.TestCase):
    def test_every_type_breaks_a_relay_only_while_faulty(self):
        excused = apply("|", later(1, FLAG), RELAY)
        for fault in (Fault(fault_type, ["p"]) for fault_type in TYPES):
            self.assertTrue(refutes(fan_out(fault, RELAY), 3))
            self.assertFalse(refutes(fan_out(fault, excused), 3))

    def test_only_a_byzantine_fault_invents_a_high_value(self):
        honest = conjunction([apply("->", later(2, Y), A),
                              apply("|", later(1, FLAG), RELAY)])
        for fault_type in TYPES:
            self.assertEqual(
                refutes(fan_out(Fault(fault_type, ["p"]), honest), 3),
                fault_type == "byzantine")

    def test_a_broadcast_tells_all_the_same_lie(self):
        agree = conjunction([later(2, apply("<->", Y, Z)),
                             apply("|", later(1, FLAG), RELAY)])
        fault = Fault("byzantine", ["p"])
        self.assertTrue(refutes(fan_out(fault, agree), 3))
        self.assertFalse(refutes(fan_out(fault, agree, broadcast=True), 3))

    def test_an_observable_fault_can_be_reported(self):
        report = apply("<->", FLAG, later(1, Y))
        for seen in False, True:
            fault = Fault("byzantine", ["p"], observable=seen)
            self.assertEqual(refutes(fan_out(fault, report), 2), not seen)

    def test_durations(self):
        low = apply("!", FLAG)
        words = {"HH": [FLAG, FLAG], "HL": [FLAG, low],
                 "HLH": [FLAG, low, FLAG]}
        for duration, expected in {"permanent": {"HH"},
                                   "intermittent": {"HH", "HL", "HLH"},
                                   "intermittent(n)": {"HL", "HLH"},
                                   "transient(n)": {"HL"}}.items():
            fault = Fault("omission", ["p"], duration, 1)
            for name, word in words.items():
                never = apply("!", conjunction(
                    [later(*pair) for pair in enumerate(word)]))
                self.assertEqual(refutes(fan_out(fault, never), 3),
                                 name in expected, (duration, name))

    def test_tolerances(self):
        safe, live = apply("G", Y), apply("G", apply("F", Z))
        self.assertEqual(
            [kept([apply("&", safe, live)], t) for t in TOLERANCES],
            [[safe, live], [safe], [apply("F", safe), live], []])


def formulas(system):
    return [f for owner in [system, *system.scenarios]
            for f in owner.assumptions + owner.guarantees]


def features(system):
    names = {process.name for process in system.processes}
    found = {scenario.tolerance for scenario in system.scenarios}
    for fault in system.faults():
        found.add((fault.type, fault.duration))
        found |= {"process" if t in names else "signal" for t in fault.targets}
    optional = {
        "observable": any(fault.observable for fault in system.faults()),
        "broadcasts": any(process.broadcasts for process in system.processes),
        "two targets": any(len(fault.targets) > 1 for fault in system.faults()),
        "two faults": any(len(s.faults) > 1 for s in system.scenarios),
        "assume": system.assumptions,
        "own assume": any(s.assumptions for s in system.scenarios),
        "faulty": any(is_fault_signal(name) for f in formulas(system)
                      for name in f.signals())}
    return found | {name for name, present in optional.items() if present}


class SystemGeneratorTest(unittest.TestCase):
    # The seeds that DepQBF and -emit=cle are tested on.
    systems = [random_system(seed).system for seed in range(150)]

    def test_every_feature_occurs_with_both_answers(self):
        wanted = {"process", "signal", "observable", "broadcasts", "faulty",
                  "two targets", "two faults", "assume", "own assume", "",
                  *TOLERANCES,
                  *((t, d) for t in TYPES for d in ("", *durations_of(t)))}
        seen = {answer: set[object]() for answer in (True, False)}
        for system in self.systems:
            seen[refutes(system, 3)] |= features(system)
        self.assertEqual(seen, {True: wanted, False: wanted})

    def check_decides(self, owners, detail, change):
        def decides(system):
            changed = deepcopy(system)
            for owner in owners(changed):
                change(owner)
            return refutes(changed, 3) != refutes(system, 3)

        self.assertTrue(any(map(decides, self.systems)), detail)

    def test_each_detail_decides_some_answer(self):
        def unshare(process):
            process.writes, process.broadcasts = process.outputs(), []

        for detail, value in [("type", "omission"), ("duration", "permanent"),
                              ("n", 3), ("observable", False)]:
            self.check_decides(System.faults, detail,
                               lambda fault: setattr(fault, detail, value))
        self.check_decides(lambda system: system.scenarios, "tolerance",
                           lambda s: setattr(s, "tolerance", "masking"))
        self.check_decides(lambda system: system.processes, "broadcasts",
                           unshare)

    def test_bounded_mode(self):
        specs = [random_case(seed, bounded=True).spec for seed in range(100)]
        systems = [random_system(seed, bounded=True).system
                   for seed in range(100)]
        for formula in ([f for system in systems for f in formulas(system)]
                        + [f for spec in specs for s in spec.scenarios
                           for f in (s.assumption, s.guarantee)]):
            self.assertTrue(formula.is_bounded(), str(formula))
            self.assertLessEqual(formula.look_ahead(), LOOK_AHEAD)
        for answers in ([oracle.refutes(s, LOOK_AHEAD + 1) for s in specs],
                        [refutes(s, LOOK_AHEAD + 1) for s in systems]):
            self.assertAlmostEqual(sum(answers) / len(answers), 0.5, delta=0.2)
