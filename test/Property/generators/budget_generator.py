"""Systems with budgets, pair targets and several faults on one link."""

from generators.system_generator import (SystemCase, SystemGenerator,
                                         random_system)
from models.model import Formula, apply, conjunction, later, signal
from models.network import system_network
from models.system_model import (PASSING, Fault, FaultScenario, System, correct,
                                 faulty, pair)

# The signals that each reader gets. In the last, only q joins r and s.
LAYOUTS = [["x"], ["x", "x"], ["x", "x"], ["xw"], ["xw"], ["xw", "x"],
           ["x", "w"], ["xw", "x", "w"]]
# The oracle plays out each way that a scenario's first two steps can fail.
MOST_FAILURES = 100


class BudgetGenerator(SystemGenerator):
    """One or two senders hear the input, and tell up to three readers."""

    def __init__(self, seed: int, bounded: bool) -> None:
        super().__init__(seed, bounded)
        layout = self.random.choice(LAYOUTS)
        # Random formulas read more steps than the oracle can on many links.
        self.focused = len("".join(layout)) > 2 or self.chance(0.6)
        sent = sorted(set("".join(layout)), reverse=True)
        senders = ({"p": ["x"], "o": ["w"]}
                   if len(sent) == 2 and self.chance(0.35) else {"p": sent})
        outputs = ["y", "z", "v"][:len(layout)]
        self.processes = [
            *(self.process(name, ["a"], own) for name, own in senders.items()),
            *(self.process(name, list(reads), [output])
              for name, reads, output in zip("qrs", layout, outputs))]
        self.visible = outputs[-2:]
        self.named = self.inputs + self.visible

    def targets(self) -> list[str]:
        """Up to three, which may share links."""
        links = System(self.inputs, self.processes, [], [], []).links()
        shared = {pair(link.targets[-1], reader) for link in links
                  for reader in link.readers if link.name.endswith("*")}
        if self.chance(0.25):
            links = [self.random.choice(links)]
        # Mostly of one sort, such as all pairs, as in a real specification.
        layers = [self.random.randrange(4)] if self.chance(0.5) else range(4)
        targets = sorted({link.targets[layer % len(link.targets)]
                          for link in links for layer in layers} - shared
                         ) or ["p"]
        return self.random.sample(
            targets, min(len(targets), self.random.choice([2, 2, 3])))

    def fault(self, targets: list[str]) -> Fault:
        fault = super().fault(targets)
        fault.observable = self.chance(0.2)
        if self.chance(0.2):
            fault.type, fault.duration = "crash", ""
        if self.chance(0.7 if len(targets) > 1 else 0.3):
            fault.budget = self.random.choice([0, 1, 1, 1, 1, 1, 1, 2, 2])
            if fault.type in PASSING and self.chance(0.45):
                fault.per_step, fault.duration = True, ""
        return fault

    def any_faults(self) -> list[Fault]:
        targets = self.targets()
        shape = self.random.random()
        if shape < 0.45:
            return [self.fault(targets)]
        if shape < 0.8:
            return [self.fault(some) for some in (targets[:1], targets[1:])
                    if some]
        sharing = [self.fault(targets), self.fault(targets[:2])]
        for fault in sharing:
            fault.budget, fault.per_step = 1, False
        return sharing

    def faults(self) -> list[Fault]:
        while True:
            faults = self.any_faults()
            network = system_network(System(self.inputs, self.processes, [], [],
                                            [FaultScenario("drawn", faults)]))
            if MOST_FAILURES >= sum(
                    2 ** sum(len(setting.lies(high)) for high in history)
                    for setting in network.named("drawn")
                    for history in setting.histories(2)):
                return faults

    def few_faults(self) -> list[Fault]:
        return self.faults()

    def atoms(self, faults: list[Fault]) -> list[str]:
        return sorted({atom(target) for fault in faults
                       for target in fault.targets
                       for atom in (faulty, correct)})

    def pattern(self, faults: list[Fault], steps: int) -> Formula:
        """Something that the faults may or may not be able to do."""
        targets = [target for fault in faults for target in fault.targets]
        return conjunction([
            later(self.random.randrange(steps), self.literal(
                [faulty(target)] * 3 + [correct(target)]))
            for target in self.random.choices(targets,
                                              k=self.random.randint(1, 4))])

    def probe(self, faults: list[Fault]) -> Formula:
        if self.chance(0.15):
            return super().probe(faults)
        targets = sorted({t for fault in faults for t in fault.targets})
        first, last = (later(2, signal(self.visible[i])) for i in (0, -1))
        sound = conjunction([
            signal(correct(target)) if self.chance(0.3)
            else apply("!", later(1, signal(faulty(target))))
            for target in targets])
        told = apply("->", sound, apply("<->", signal("a"), first))
        if first != last and self.chance(0.35):
            return apply("&", told, apply("<->", first, last))
        some = self.pattern(faults, 2)
        return self.random.choice([
            self.relay("<->"),
            apply("!", self.pattern(faults, 3)),
            apply("->", some, self.relay("<->")),
            apply("&", told, apply("->", first, signal("a"))),
            # Whether the reader can tell that something has gone wrong.
            apply("&", apply("->", sound, first),
                  apply("->", some, apply("|", sound, apply("!", first))))])


def random_budgets(seed: int, bounded: bool = False) -> SystemCase:
    return random_system(seed, bounded, BudgetGenerator)
