"""The questions of the benchmark."""

from dataclasses import dataclass
from pathlib import Path
from typing import Callable, Optional

ROOT = Path(__file__).resolve().parents[2]


@dataclass(frozen=True)
class Case:
    """An example, with its parameters."""

    example: str
    parameters: str = ""
    # The least depth of a counterexample; None where no prefix is one.
    depth: Optional[int] = None
    paper_seconds: Optional[float] = None
    # GOAL's alphabet doubles with each variable, so few cases are put to it.
    fits_goal: bool = False
    # No SMT query can hold a signal of type `message`.
    has_messages: bool = False
    # The peers only refute, so they are not asked.
    is_realizable: bool = False

    def __str__(self) -> str:
        return f"{self.example} {self.parameters}".strip()

    def arguments(self) -> list[str]:
        path = ROOT / "docs" / "examples" / f"{self.example}.cle"
        return [str(path)] + [f"-D{p}" for p in self.parameters.split()]


def agreement(n: int) -> Case:
    """With the fewest traitors that make it impossible."""
    f = (n + 2) // 3
    return Case("agreement", f"n={n} f={f}", f + 3, has_messages=True)


def consensus(n: int) -> Case:
    return Case("consensus", f"n={n}", 3, has_messages=True)


def anonymous_ring(n: int) -> Case:
    return Case("anonymous_ring", f"n={n}", n + 1, has_messages=True)


def realizable(example: str, parameters: str) -> Case:
    return Case(example, parameters, is_realizable=True)


# The rows of an example go from easy to hard: a peer that gives up on one is
# spared the rest.
CASES = [
    Case("byzantine", "", 4, 23.6),
    Case("cap", "n=10", 3, 1.07),
    Case("cap", "n=50", 3, 781),
    Case("cap_pairs", "n=10", 3),
    Case("cap_pairs", "n=200", 3),
    Case("firing_squad", "n=10", 4, 3.07),
    Case("firing_squad", "n=50", 4, 396),
    Case("generals", "n=6 f=2", 4),
    Case("generals", "n=6 f=2 rounds=3", 5),
    Case("generals", "n=9 f=3", 4),
    Case("two_generals", "rounds=8", 10),
    *map(agreement, [3, 6, 12]),
    *map(consensus, [3, 5, 7]),
    Case("consensus", "n=5 f=3 rounds=3", 5, has_messages=True),
    Case("set_agreement", "", 3, has_messages=True),
    *map(anonymous_ring, [3, 20]),
    Case("infinite", fits_goal=True),
    Case("guess"),
    Case("alarm_masking"),
    Case("retransmit_eventually", "dies=1"),
    Case("firing_squad_eventually", "n=3"),
    Case("firing_squad_eventually", "n=10"),
    Case("generals_eventually"),
    realizable("consensus", "rounds=2"),
    realizable("consensus", "n=2"),
    realizable("consensus", "n=4 f=2 rounds=3"),
    realizable("consensus", "n=8 f=5 rounds=6"),
    realizable("agreement", "n=4"),
    realizable("failover", "n=3"),
    realizable("failover", "f=0"),
    realizable("lossy_consensus", "lost=1"),
    realizable("set_agreement", "n=4"),
    realizable("set_agreement", "rounds=2"),
    realizable("anonymous_ring", "marked=1"),
    realizable("connectivity", "ring=0 rounds=2"),
    realizable("gossip", "n=2"),
    realizable("gossip", "wide=1"),
]

# The rows that the manual shows.
PUBLISHED = {
    "byzantine", "cap n=50", "firing_squad n=10", "firing_squad n=50",
    "generals n=6 f=2", "two_generals rounds=8", "agreement n=12 f=4",
    "consensus n=5 f=3 rounds=3", "set_agreement",
    "firing_squad_eventually n=10", "consensus n=4 f=2 rounds=3",
    "consensus n=8 f=5 rounds=6", "agreement n=4", "failover n=3",
}

LARGE = [10, 20, 30, 50, 70, 100]
# The examples whose growth in n is plotted: the case of each n, and the sizes.
GROWING: list[tuple[Callable[[int], Case], list[int]]] = [
    (lambda n: Case("cap", f"n={n}", 3), LARGE),
    (lambda n: Case("firing_squad", f"n={n}", 4), LARGE),
    (agreement, [3, 6, 9, 12, 18, 30]),
    (consensus, [3, 4, 5, 6, 7, 10]),
    (anonymous_ring, LARGE),
]
