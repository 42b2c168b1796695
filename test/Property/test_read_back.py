"""What -emit=cle prints is the problem that the system form states."""

import unittest
from itertools import product

from generators.budget_generator import random_budgets
from generators.generator import seeds
from generators.system_generator import random_system
from models.model import apply, conjunction, signal
from models.network import FAIRNESS
from models.system_model import (PASSING, TYPES, Fault, FaultScenario, Process,
                                 System, durations_of, faulty, is_fault_signal)
from oracles import system_oracle
from oracles.oracle import normal_form
from programs import search, unrealc
from readers import read_back

# Of a budget's file. The oracle tries all values of these, lawful or not.
MOST_CHOSEN = 7


def drop_lawlike_assumptions(system):
    """The reader could not tell these from the laws of a fault."""
    for owner in [system, *system.scenarios]:
        owner.assumptions = [
            f for f in owner.assumptions
            if f.is_bounded() or not any(map(is_fault_signal, f.signals()))]


class VerdictTest(unittest.TestCase):
    def test_the_oracle_gives_the_same_answer(self):
        self.check(map(random_system, seeds(180)))

    def test_budgets(self):
        cases = [random_budgets(seed, bounded=True) for seed in seeds(60)]
        self.check(case for case in cases if MOST_CHOSEN >= len(
            read_back.Reader(unrealc(str(case), "-emit=cle")).chosen()))

    def test_the_search_gives_no_opposite_answer(self):
        verdicts = set()
        for case in (random_budgets(seed, bounded=True) for seed in seeds(40)):
            reply, _ = search(unrealc(str(case), "-emit=cle"),
                              "-max-ticks=1000000")
            refuted = system_oracle.refutes(case.system, case.depth)
            self.assertNotEqual(reply["verdict"],
                                "REALIZABLE" if refuted else "UNREALIZABLE",
                                str(case))
            verdicts.add(reply["verdict"])
        self.assertIn("UNREALIZABLE", verdicts)

    def check(self, cases):
        answers = []
        for case in cases:
            drop_lawlike_assumptions(case.system)
            text = unrealc(str(case), "-emit=cle")
            answers.append(system_oracle.refutes(case.system, case.depth))
            self.assertEqual(read_back.refutes(text, case.depth), answers[-1],
                             f"on\n{case}\nprinted as\n{text}")
        self.assertAlmostEqual(sum(answers) / len(answers), 0.5, delta=0.2)


class Replay(system_oracle.FaultyPlay):
    """Makes each choice as a given run of one faulty link does."""

    def allows(self, sent, high, received, unheard):
        [link] = self.links
        [(flag, fault)] = self.faults.items()
        self.silenced = unheard
        self.run = {"x": sent, flag: high, link: received}
        self.restart([])
        if fault.duration in FAIRNESS and high[-1]:
            return False
        return all(self.value(name, step) == self.choose((name, step))
                   for step in range(len(sent) + fault.n + 1)
                   for name in self.run)

    def choose(self, key):
        name, step = key
        if name.startswith("unheard"):
            return self.silenced
        return self.run[name][min(step, len(self.run[name]) - 1)]

    def given(self, name, step):
        return self.choose((name, step))

    written = given


def words(length):
    return product((False, True), repeat=length)


class LawTest(unittest.TestCase):
    """On infinite runs, so fairness counts and no law is left unsettled."""

    # What is sent, whether it is faulty, and what is received. Each repeats its
    # last step for ever. The longer ones tell the durations apart.
    runs = [*product(words(3), repeat=3)]
    longer = [((False,) * 7, high, (False,) * 7) for high in words(7)]

    def check(self, fault):
        scenario = FaultScenario("broken", [fault])
        system = System(
            ["a"], [Process("p", ["a"], ["x"]), Process("q", ["x"], ["y"])], [],
            [apply("|", signal("y"), signal(faulty("p")))], [scenario])
        text = unrealc(str(system), "-emit=cle")
        reader = read_back.Reader(text)
        [link] = reader.scopes["y"]
        flag, *hidden = sorted(filter(is_fault_signal, reader.chosen()))
        _, broken = reader.conjuncts
        premise = normal_form(conjunction([*broken.laws, broken.assumption]))
        tables = Replay(system, {"p": fault}, 0, {})
        for run in self.runs + self.longer * (fault.type in PASSING):
            named = dict(zip(["x", flag, link], run))
            length = len(run[0])
            printed = any(
                read_back.holds(premise, named | dict(zip(hidden, levels)),
                                length - 1)
                for levels in product(words(length), repeat=len(hidden)))
            allowed = any(tables.allows(run[0], run[1], run[2], unheard)
                          for unheard in (False, True))
            self.assertEqual(printed, allowed, f"{named} in\n{text}")

    def test_each_fault_allows_the_runs_that_the_tables_do(self):
        for fault_type in TYPES:
            for duration in durations_of(fault_type):
                for n in (1, 2, 3) if "(n)" in duration else (0,):
                    self.check(Fault(fault_type, ["p"], duration, n))
