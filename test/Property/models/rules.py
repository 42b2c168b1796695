"""Given outputs as Boolean rules, and their text in .cle and in AIGER."""

from dataclasses import dataclass, replace
from typing import Callable

from models.model import Formula, signal

Values = Callable[[str], bool]
GATES: dict[str, Callable[..., bool]] = {
    "true": lambda: True, "false": lambda: False, "!": lambda a: not a,
    "&": lambda a, b: a and b, "|": lambda a, b: a or b,
    "->": lambda a, b: b or not a, "<->": lambda a, b: a == b}


def evaluate(formula: Formula, value: Values) -> bool:
    if formula.name:
        return bool(value(formula.name))
    return GATES[formula.op](*(evaluate(f, value) for f in formula.operands))


@dataclass
class Rule:
    name: str
    value: Formula
    starts_high: bool = False
    now: bool = False


@dataclass
class Behaviour:
    """The rule of one output, and then those of its variables. It runs as a
    Controller does: bit i of a state says that rule i has left its start."""

    process: str
    reads: list[str]
    rules: list[Rule]

    @property
    def output(self) -> str:
        return self.rules[0].name

    def seen(self, state: int, value: Values) -> Values:
        own = {rule.name: bool(state >> bit & 1) != rule.starts_high
               for bit, rule in enumerate(self.rules) if not rule.now}
        return lambda name: own[name] if name in own else value(name)

    def write(self, state: int, value: Values) -> bool:
        first = self.rules[0]
        return evaluate(first.value if first.now else signal(first.name),
                        self.seen(state, value))

    def advance(self, state: int, value: Values) -> int:
        seen = self.seen(state, value)
        return sum((evaluate(rule.value, seen) != rule.starts_high) << bit
                   for bit, rule in enumerate(self.rules) if not rule.now)

    def renamed(self, process: str, names: dict[str, str]) -> "Behaviour":
        def new(name: str) -> str:
            return names.get(name, name)

        return Behaviour(process, list(map(new, self.reads)), [
            replace(rule, name=new(rule.name), value=rule.value.substituted(
                lambda atom: signal(new(atom.name)))) for rule in self.rules])


def implement_text(behaviours: list[Behaviour]) -> str:
    lines = []
    for process in dict.fromkeys(b.process for b in behaviours):
        own = [b for b in behaviours if b.process == process]

        def spelled(atom: Formula) -> Formula:
            source = atom.name.split("->")[0]
            if source == atom.name or source.startswith("faulty("):
                return atom
            is_own = any(b.output == source for b in own)
            return signal(f"received({source})" if is_own else source)

        lines.append(f"implement {process} {{")
        lines += [f"  var {r.name}: bool;" for b in own for r in b.rules[1:]]
        for rule in (rule for b in own for rule in b.rules):
            if rule.starts_high:
                lines.append(f"  init {rule.name} = true;")
            lines.append(f"  {'now' if rule.now else 'next'} {rule.name} = "
                         f"{rule.value.substituted(spelled)};")
        lines.append("}")
    return "\n".join([*lines, ""])


def aiger_text(behaviours: list[Behaviour]) -> str:
    """With its gates from last to first, which ASCII AIGER allows."""
    inputs = list(dict.fromkeys(name for b in behaviours for name in b.reads))
    latches = [(b, rule) for b in behaviours for rule in b.rules
               if not rule.now]
    codes = {name: 2 * number for number, name in enumerate(inputs, 1)}
    held = {(b.process, rule.name): 2 * number
            for number, (b, rule) in enumerate(latches, len(inputs) + 1)}
    gates: list[str] = []

    def both(left: int, right: int) -> int:
        gate = 2 * (len(inputs) + len(latches) + len(gates) + 1)
        gates.append(f"{gate} {left} {right}")
        return gate

    def code(owner: Behaviour, formula: Formula) -> int:
        if (owner.process, formula.name) in held:
            return held[owner.process, formula.name]
        if formula.name == owner.output:
            return code(owner, owner.rules[0].value)
        if formula.name:
            return codes[formula.name]
        circuits: dict[str, Callable[..., int]] = {
            "true": lambda: 1, "false": lambda: 0, "!": lambda a: a ^ 1,
            "&": both, "|": lambda a, b: both(a ^ 1, b ^ 1) ^ 1,
            "->": lambda a, b: both(a, b ^ 1) ^ 1,
            "<->": lambda a, b: both(both(a, b ^ 1) ^ 1, both(a ^ 1, b) ^ 1)}
        return circuits[formula.op](*(code(owner, f) for f in formula.operands))

    lines = [*codes.values(),
             *(f"{held[b.process, rule.name]} {code(b, rule.value)} "
               f"{int(rule.starts_high)}" for b, rule in latches),
             *(code(b, signal(b.output)) for b in behaviours)]
    return "\n".join(map(str, [
        f"aag {len(inputs) + len(latches) + len(gates)} {len(inputs)} "
        f"{len(latches)} {len(behaviours)} {len(gates)}",
        *lines, *reversed(gates),
        *(f"i{place} {name}" for place, name in enumerate(inputs)),
        *(f"o{place} {b.output}" for place, b in enumerate(behaviours)), ""]))
