"""Confirms each step of an argument with CaDiCaL.

The queries come from the test's own model of the specification and from the
JSON. A step is given only the facts before it and the one ground that it names:
that equal views give equal outputs, or the requirements of one run.
"""

import subprocess
from itertools import combinations
from typing import Any, Hashable, Iterable

from models.model import Formula, apply
from models.network import Network, Setting
from oracles.oracle import normal_form

Json = dict[str, Any]
HIGH = 1
UNSATISFIABLE, SATISFIABLE = 20, 10


def setting_of(network: Network, run: Json) -> Setting:
    picked = {name for name, levels in run["choices"].items()
              if name.startswith("picked") and levels[0]}
    [setting] = [s for s in network.named(run["scenario"])
                 if set(s.picked) == picked]
    return setting


class Checker:
    """Runs count from 1, as in the JSON. Values are DIMACS literals."""

    def __init__(self, network: Network, reply: Json) -> None:
        self.depth = reply["depth"]
        self.runs = dict(enumerate(reply["runs"], 1))
        self.settings = {number: setting_of(network, run)
                         for number, run in self.runs.items()}
        # From each output to its process and what that reads.
        self.writers = {output: (p.name, p.reads)
                        for p in network.processes for output in p.outputs()}
        self.mealy = network.mealy
        self.variables: dict[Hashable, int] = {"high": HIGH}
        self.clauses = [[HIGH]]

    def variable(self, key: Hashable) -> int:
        return self.variables.setdefault(key, len(self.variables) + 1)

    def all(self, literals: Iterable[int]) -> int:
        inputs = tuple(literals)
        if inputs not in self.variables:
            gate = self.variable(inputs)
            self.clauses += [[-gate, literal] for literal in inputs]
            self.clauses.append([gate, *(-literal for literal in inputs)])
        return self.variable(inputs)

    def any(self, literals: Iterable[int]) -> int:
        return -self.all(-literal for literal in literals)

    def same(self, a: int, b: int) -> int:
        return self.any([self.all([a, b]), self.all([-a, -b])])

    def chosen(self, run: int, name: str, step: int) -> int:
        choice = self.runs[run]["choices"].get(name, [0] * self.depth)[step]
        if not isinstance(choice, dict):
            return HIGH if choice else -HIGH
        copied = self.value(choice["run"], choice["copy"],
                            step - choice.get("delay", 0))
        return -copied if choice.get("inverted") else copied

    def value(self, run: int, name: str, step: int) -> int:
        setting = self.settings[run]
        if step < 0:
            return -HIGH
        if name in self.writers:
            return self.variable(f"{name} {run} {step}")
        if name.startswith("correct"):
            return -HIGH if name in setting.incorrect else HIGH
        if name not in setting.wires:
            return self.chosen(run, name, step)
        kind = setting.acting(
            name, lambda guard: self.chosen(run, guard, step) == HIGH)
        if not kind:
            return self.value(run, setting.wires[name], step)
        if kind == "byzantine":
            return self.chosen(run, name, step)
        return self.value(run, name, step - 1) if kind == "stuck_at" else -HIGH

    def settles(self, run: int, formula: Formula, step: int) -> int:
        op, operands = formula.op, formula.operands
        if op in ("true", "false") or step >= self.depth:
            return HIGH if op == "true" else -HIGH
        if op == "signal":
            return self.value(run, formula.name, step)
        parts = [self.settles(run, f, step + (op == "X")) for f in operands]
        if op == "!":
            return -parts[0]
        if op in ("X", "&", "|"):
            return self.any(parts) if op == "|" else self.all(parts)
        onwards = self.settles(run, formula, step + 1)
        if op == "U":
            return self.any([parts[1], self.all([parts[0], onwards])])
        return self.all([parts[1], self.any([parts[0], onwards])])

    def is_met(self, run: int) -> int:
        setting = self.settings[run]
        violation = normal_form(
            apply("->", setting.assumption, setting.guarantee), negated=True)
        return -self.settles(run, violation, 0)

    def alike(self, runs: Iterable[int], names: list[str],
              steps: Iterable[int]) -> int:
        return self.all(self.same(*(self.value(r, name, step) for r in runs))
                        for step in steps for name in names)

    def is_deterministic(self) -> int:
        return self.all(
            self.any([-self.alike(pair, scope,
                                  range(step + (output in self.mealy))),
                      self.alike(pair, [output], [step])])
            for pair in combinations(self.runs, 2)
            for output, (_, scope) in self.writers.items()
            for step in range(self.depth))

    def facts(self, step: Json) -> int:
        def cell(place: Json) -> int:
            return self.value(place["run"], place["signal"], place["step"])

        return self.all(
            self.same(cell(f["left"]) * (-1 if f["inverted"] else 1),
                      cell(f["right"]) if f["right"] else -HIGH)
            for f in step["facts"])

    def ground_and_claim(self, step: Json) -> tuple[int, int]:
        if step["kind"] != "same-view":
            return (self.is_met(step["runs"][0]) if step["quotes"] else HIGH,
                    self.facts(step) if step["facts"] else -HIGH)
        scopes = dict(self.writers.values())
        # Outputs that share a scope may share a process, called "x, y".
        heard = [name for p in step["processes"]
                 for name in scopes[p.split(", ")[0]]]
        last = -1 if step["up_to_step"] is None else step["up_to_step"]
        views = self.alike(step["runs"], heard, range(last + 1))
        return self.is_deterministic(), self.all([views, self.facts(step)])

    def can_hold(self, literals: list[int]) -> bool:
        clauses = self.clauses + [[literal] for literal in literals]
        lines = [f"p cnf {len(self.variables)} {len(clauses)}"]
        lines += [" ".join(map(str, [*clause, 0])) for clause in clauses]
        status = subprocess.run(["cadical", "-q"], input="\n".join(lines),
                                capture_output=True, text=True).returncode
        assert status in (SATISFIABLE, UNSATISFIABLE), "cadical failed"
        return status == SATISFIABLE

    def refutes(self, steps: list[Json], known: list[int],
                level: int = 0) -> bool:
        """Whether `steps` all follow and lead from `known` to absurdity."""
        if not steps or steps[0]["level"] != level:
            return False
        step = steps[0]
        if step["kind"] == "case":
            starts = [i for i, s in enumerate(steps) if s["level"] == level]
            cases = [self.facts(steps[start]) for start in starts]
            return not self.can_hold([-case for case in cases]) and all(
                self.refutes(steps[start + 1:end], known + [case], level + 1)
                for case, start, end
                in zip(cases, starts, starts[1:] + [len(steps)]))
        ground, claim = self.ground_and_claim(step)
        if self.can_hold([*known, ground, -claim]):
            return False
        if step["kind"] == "contradiction":
            return len(steps) == 1 and not step["facts"]
        return self.refutes(steps[1:], known + [self.facts(step)], level)
