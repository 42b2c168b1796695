"""unreal-check accepts a certificate only if it proves what it claims."""

import json
import re
import unittest
from copy import deepcopy
from itertools import product
from pathlib import Path
from random import Random

from generators.budget_generator import random_budgets
from generators.generator import random_case, random_mealy_case, seeds
from generators.system_generator import random_system
from models.network import system_network
from oracles import oracle, system_oracle
from programs import accepts, search, unrealc

EXAMPLES = Path(__file__).resolve().parents[2] / "docs" / "examples"
# An example, and the parameter that makes it realizable.
REPAIRS = {"pipeline": "delay=2", "cap": "c=0", "firing_squad": "strict=0",
           "glitch": "slack=2", "retransmit": "slack=2", "generals": "n=4",
           "replicas_byzantine": "n=3"}
MOST_BITS = 10
MOST_RUNS = 1500


def certificate_of(depth, runs):
    return {"format": "unrealc-certificate", "version": 2, "kind": "prefix",
            "depth": depth, "runs": runs}


def words(length):
    return [list(word) for word in product([0, 1], repeat=length)]


def every_run(scenario, options):
    """`options` has, for each signal, all its sequences of values."""
    return [{"scenario": scenario, "choices": dict(zip(options, values))}
            for values in product(*options.values())]


def every_faulty_run(case):
    runs = []
    for setting in system_network(case.system).settings:
        for history in setting.histories(case.depth):
            options = {name: words(case.depth) for name in setting.free}
            options |= {bit: [[int(high[bit]) for high in history]]
                        for bit in history[0]}
            for link in setting.links_with("byzantine"):
                # Nobody can act on what arrives in the last step.
                options[link] = list(product(*(
                    range(1 + (link in setting.lies(high)))
                    for high in history[:-1])))
            runs += every_run(setting.name, options)
            if len(runs) > MOST_RUNS:
                return None
    return runs


class ExhaustiveTest(unittest.TestCase):
    """The list of all runs is a proof just if there is one."""

    def check(self, case, runs, refuted):
        self.assertEqual(accepts(str(case), certificate_of(case.depth, runs)),
                         refuted, str(case))
        return refuted

    def test_formula_form(self):
        self.check_wired(map(random_case, seeds(120)))

    def test_mealy_outputs(self):
        self.check_wired(map(random_mealy_case, seeds(60)))

    def check_wired(self, cases):
        answers = set()
        for case in cases:
            spec = case.spec
            free = [[name for name in spec.inputs + spec.links
                     if name not in s.wires] for s in spec.scenarios]
            if max(map(len, free)) * case.depth > MOST_BITS:
                continue
            runs = [run for number, names in enumerate(free, 1)
                    for run in every_run(
                        f"s{number}", dict.fromkeys(names, words(case.depth)))]
            answers.add(
                self.check(case, runs, oracle.refutes(spec, case.depth)))
        self.assertEqual(answers, {True, False})

    def test_system_form(self):
        self.check_faulty(map(random_system, seeds(80)))

    def test_budgets(self):
        self.check_faulty(random_budgets(seed, True) for seed in seeds(60))

    def check_faulty(self, cases):
        answers = set()
        for case in cases:
            if runs := every_faulty_run(case):
                answers.add(self.check(
                    case, runs, system_oracle.refutes(case.system, case.depth)))
        self.assertEqual(answers, {True, False})


class Mutator:
    """Changes a certificate, using only names that the specification has."""

    def __init__(self, arch, seed):
        def declared(kinds):
            return re.findall(f'^(?:{kinds}) "?([^" ;]+)', arch, re.MULTILINE)

        self.random = Random(seed)
        self.scenarios = declared("scenario")
        self.signals = declared("input|output|link|fault")
        self.choosable = declared("input|link|fault")

    def choice(self, runs):
        if self.random.random() < 0.4:
            return self.random.randint(0, 1)
        return {"copy": self.random.choice(self.signals),
                "run": self.random.randint(1, len(runs)),
                "delay": self.random.choice([0, 0, 1]),
                "inverted": self.random.random() < 0.5}

    def change(self, certificate):
        runs, depth = certificate["runs"], certificate["depth"]
        run = self.random.choice(runs)
        kind = self.random.randrange(8)
        if kind == 0:
            certificate["depth"] += 1
        elif kind == 1:
            run["scenario"] = self.random.choice(self.scenarios)
        elif kind in (2, 3):
            runs.append(deepcopy(run))
        else:
            names = self.signals if kind == 4 else self.choosable
            steps = run["choices"].setdefault(self.random.choice(names), [])
            steps += [0] * (depth - len(steps))
            steps[self.random.randrange(depth)] = self.choice(runs)

    def mutant(self, certificate):
        changed = deepcopy(certificate)
        # Deep enough to settle the repaired specification too.
        changed["depth"] += self.random.randint(0, 1)
        for _ in range(self.random.randint(1, 5)):
            self.change(changed)
        return changed


class MutationTest(unittest.TestCase):
    def test_no_mutant_refutes_a_repaired_example(self):
        verdicts = set[bool]()
        for name, repair in REPAIRS.items():
            source = (EXAMPLES / f"{name}.cle").read_text()
            _, found = search(source)
            self.assertTrue(accepts(source, found), name)
            self.assertFalse(accepts(source, found, f"-D{repair}"), name)
            arch = unrealc(source, "-emit=arch", f"-D{repair}")
            for seed in seeds(40):
                mutant = Mutator(arch, seed).mutant(found)
                self.assertFalse(accepts(source, mutant, f"-D{repair}"),
                                 f"{name} {repair}: {json.dumps(mutant)}")
                if len(verdicts) < 2:
                    verdicts.add(accepts(source, mutant))
        # Mutants that were all malformed would test only the reader.
        self.assertEqual(verdicts, {True, False})
