"""An explicit-state LTL model checker that shares nothing with the compiler.

A state of the product is a state of the graph and a set of obligations. A path
is a model if it puts off no `U` for ever, so the search looks for a strongly
connected component in which each `U` has an edge that does not put it off.
"""

from functools import cache
from typing import Any, Callable, Hashable, Iterable, Iterator

from models.model import Formula, apply
from oracles.oracle import normal_form

# The signals that are high in one step.
Letter = frozenset[str]
Edge = tuple[Letter, Hashable]


class Graph:
    """Its infinite paths from `start` are its runs."""

    def __init__(self, start: Hashable,
                 edges: Callable[[Any], Iterable[Edge]]) -> None:
        self.start = start
        self.edges = cache(lambda state: list(dict.fromkeys(edges(state))))


def weakest(moves: Iterable[int]) -> list[int]:
    """Drops each move that owes all that another does, and more."""
    kept: list[int] = []
    for move in sorted(set(moves)):
        if all(other & ~move for other in kept):
            kept.append(move)
    return kept


def both(left: list[int], right: list[int]) -> list[int]:
    if len(left) == 1 and len(right) == 1:
        return [left[0] | right[0]]
    return weakest(one | other for one in left for other in right)


class Tableau:
    """A move is a set of bits: bit i if node i is owed in the next step, and
    bit `size` + i if node i is a `U` that is put off."""

    def __init__(self, formula: Formula) -> None:
        self.numbers: dict[tuple[str, str, tuple[int, ...]], int] = {}
        self.start = 1 << self.number(normal_form(formula))
        self.nodes = list(self.numbers)
        self.size = len(self.nodes)
        self.signals = frozenset(name for _, name, _ in self.nodes)
        self.meetings: dict[Letter, list[list[int]]] = {}
        self.known: dict[tuple[int, Letter], list[int]] = {}

    def number(self, formula: Formula) -> int:
        node = (formula.op, formula.name,
                tuple(map(self.number, formula.operands)))
        return self.numbers.setdefault(node, len(self.numbers))

    def ways_to_meet(self, letter: Letter) -> list[list[int]]:
        """The moves of each node in a step that reads `letter`."""
        ways: list[list[int]] = []
        for node, (op, name, operands) in enumerate(self.nodes):
            if not operands:
                ways.append([0] if op == "true" or name in letter else [])
                continue
            left, right = ways[operands[0]], ways[operands[-1]]
            again = 1 << node
            if op == "!":
                ways.append([] if left else [0])
            elif op == "X":
                ways.append([1 << operands[0]])
            elif op == "&":
                ways.append(both(left, right))
            elif op == "|":
                ways.append(weakest(left + right))
            elif op == "U":
                ways.append(weakest(
                    right + both(left, [again | again << self.size])))
            else:
                ways.append(both(right, left + [again]))
        return ways

    def moves(self, owed: int, letter: Letter) -> list[int]:
        letter &= self.signals
        if (owed, letter) not in self.known:
            if letter not in self.meetings:
                self.meetings[letter] = self.ways_to_meet(letter)
            moves = [0]
            for node, ways in enumerate(self.meetings[letter]):
                if owed >> node & 1:
                    moves = both(moves, ways)
            self.known[owed, letter] = moves
        return self.known[owed, letter]


def some_run_meets(graph: Graph, formula: Formula) -> bool:
    tableau = Tableau(formula)

    def successors(state: Hashable,
                   owed: int) -> Iterator[tuple[tuple[Hashable, int], int]]:
        for letter, target in graph.edges(state):
            for move in tableau.moves(owed, letter):
                put_off, still_owed = divmod(move, 1 << tableau.size)
                yield (target, still_owed), put_off

    start = (graph.start, tableau.start)
    # The states of open components, by their position in `unfinished`.
    unfinished, position = [start], {start: 0}
    finished: set[tuple[Hashable, int]] = set()
    # For each open component: its first position, what all edges inside it put
    # off, and what the edge into it puts off.
    components = [(0, -1, -1)]
    path = [(0, successors(*start))]
    while path:
        for target, put_off in path[-1][1]:
            if target in finished:
                continue
            if target not in position:
                position[target] = len(unfinished)
                unfinished.append(target)
                components.append((position[target], -1, put_off))
                path.append((position[target], successors(*target)))
                break
            first, inside, entry = components.pop()
            while first > position[target]:
                put_off &= inside & entry
                first, inside, entry = components.pop()
            if not inside & put_off:
                return True
            components.append((first, inside & put_off, entry))
        else:
            first = path.pop()[0]
            if components[-1][0] == first:
                components.pop()
                finished.update(unfinished[first:])
                del unfinished[first:]
    return False


def every_run_meets(graph: Graph, formula: Formula) -> bool:
    return not some_run_meets(graph, apply("!", formula))
