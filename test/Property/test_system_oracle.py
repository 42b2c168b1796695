"""The fault oracle on known answers, and the variety of the random systems."""

import unittest
from copy import deepcopy
from itertools import combinations, product

from generators.budget_generator import random_budgets
from generators.generator import LOOK_AHEAD, random_case
from generators.system_generator import random_system
from models.model import apply, conjunction, later, signal
from models.system_model import (TOLERANCES, TYPES, Fault, FaultScenario,
                                 Process, System, correct, durations_of, faulty,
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
                                   "temporary": {"HH", "HL", "HLH"},
                                   "intermittent(n)": {"HL", "HLH"},
                                   "transient(n)": {"HL"}}.items():
            fault = Fault("omission", ["p"], duration, 1)
            for name, word in words.items():
                never = apply("!", conjunction(
                    [later(*pair) for pair in enumerate(word)]))
                self.assertEqual(refutes(fan_out(fault, never), 3),
                                 name in expected, (duration, name))

    def test_only_a_crash_reaches_some_readers(self):
        agree = conjunction([later(2, apply("<->", Y, Z)),
                             apply("|", later(1, FLAG), RELAY)])
        crash, stop = Fault("crash", ["p"]), Fault("fail_stop", ["p"])
        self.assertTrue(refutes(fan_out(crash, agree), 3))
        self.assertFalse(refutes(fan_out(crash, agree, broadcast=True), 3))
        self.assertFalse(refutes(fan_out(stop, agree), 3))

    def test_a_crash_is_silent_from_its_second_step(self):
        for step in 0, 1:
            noticed = conjunction([
                apply("->", later(step, FLAG), later(2, Y)),
                apply("->", later(2, Y), later(1, FLAG))])
            self.assertEqual(
                refutes(fan_out(Fault("crash", ["p"]), noticed), 3), step == 1)

    def test_budgets(self):
        targets = ["x->q", "x->r"]
        one, other = (signal(faulty(target)) for target in targets)
        for budget, per_step, step in product((1, 2), (False, True), (0, 1)):
            fault = Fault("omission", targets, budget=budget, per_step=per_step)
            never = apply("!", apply("&", one, later(step, other)))
            self.assertEqual(refutes(fan_out(fault, never), 3),
                             budget == 2 or per_step and step == 1)

    def test_a_picked_target_need_not_fail(self):
        fault, sound = Fault("crash", ["p"], budget=1), signal(correct("p"))
        self.assertFalse(refutes(fan_out(fault, apply("->", sound, RELAY)), 3))
        self.assertTrue(
            refutes(fan_out(fault, apply("|", sound, later(2, FLAG))), 3))

    def test_the_fault_nearest_the_reader_decides(self):
        for near, far in combinations(["x->q", "p->q", "x", "p"], 2):
            both = later(1, apply("&", *map(signal, map(faulty, (near, far)))))
            noticed = conjunction([
                apply("->", both, later(2, Y)),
                apply("->", later(2, Y), later(1, apply(
                    "|", signal(faulty(near)), signal(faulty(far)))))])
            for liar, dead in (near, far), (far, near):
                system = fan_out(Fault("byzantine", [liar]), noticed)
                system.scenarios[0].faults.append(Fault("fail_stop", [dead]))
                self.assertEqual(refutes(system, 3), liar == near)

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


class GeneratorTest(unittest.TestCase):
    systems: list[System]

    def check_decides(self, owners, detail, change):
        def decides(system):
            changed = deepcopy(system)
            for owner in owners(changed):
                change(owner)
            return (changed != system
                    and refutes(changed, 3) != refutes(system, 3))

        self.assertTrue(any(map(decides, self.systems)), detail)


class BudgetGeneratorTest(GeneratorTest):
    # The seeds that the search is tested on.
    systems = [random_budgets(seed, bounded=True).system for seed in range(150)]

    def test_each_detail_decides_some_answer(self):
        def widen(fault):
            if fault.budget:
                fault.budget += 1

        def hold(fault):
            if fault.per_step:
                fault.per_step, fault.duration = False, "intermittent"

        def stop(fault):
            fault.type = fault.type.replace("crash", "fail_stop")

        def hide(fault):
            fault.observable = False

        for change in widen, hold, stop, hide:
            self.check_decides(System.faults, change.__name__, change)

    def test_faults_meet(self):
        scenarios = [(system, scenario) for system in self.systems
                     for scenario in system.scenarios]
        self.assertTrue(any({*s.faults[0].targets} & {*s.faults[1].targets}
                            for _, s in scenarios if len(s.faults) > 1))
        layers = {tuple(i for i, t in enumerate(link.targets) if t in pick)
                  for system, s in scenarios for pick in s.picks()
                  for link in system.links()}
        self.assertLessEqual({*combinations(range(4), 2)}, layers)


class SystemGeneratorTest(GeneratorTest):
    # The seeds that DepQBF and -emit=cle are tested on.
    systems = [random_system(seed).system for seed in range(180)]

    def test_every_feature_occurs_with_both_answers(self):
        wanted = {"process", "signal", "observable", "broadcasts", "faulty",
                  "two targets", "two faults", "assume", "own assume", "",
                  *TOLERANCES,
                  *((t, d) for t in TYPES for d in ("", *durations_of(t)))}
        seen = {answer: set[object]() for answer in (True, False)}
        for system in self.systems:
            seen[refutes(system, 3)] |= features(system)
        self.assertEqual(seen, {True: wanted, False: wanted})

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
