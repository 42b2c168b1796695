"""The explicit-state checker agrees with the meaning of LTL on lassos."""

import unittest
from functools import cache
from itertools import product

from generators.generator import FormulaGenerator, seeds
from models.model import BINARY, BOUNDED, UNARY, apply, conjunction, signal
from oracles.ltl import Graph, every_run_meets, some_run_meets

LETTERS = [frozenset(names) for names in ("", "a", "b", "ab")]


def holds(formula, word, loop):
    """On `word`, whose part from `loop` on repeats for ever."""
    def at(step):
        period = len(word) - loop
        return step if step < loop else loop + (step - loop) % period

    @cache
    def value(part, step):
        def operand(index, offsets):
            return [value(part.operands[index], at(step + offset))
                    for offset in offsets]

        if not part.operands:
            return part.op == "true" or part.name in word[step]
        if part.op in BOUNDED:
            inside = operand(0, range(part.window[0], part.window[1] + 1))
            return any(inside) if part.op == "F[]" else all(inside)
        # So many steps reach every position that is still to come.
        future = range(len(word) + 1)
        f, g = operand(0, future), operand(-1, future)
        until = any(g[i] and all(f[:i]) for i in future)
        return {"!": not f[0], "&": f[0] and g[0], "|": f[0] or g[0],
                "->": f[0] <= g[0], "<->": f[0] == g[0],
                "X": f[1], "F": any(f), "G": all(f),
                "U": until, "W": until or all(f),
                "R": all(g[i] or any(f[:i]) for i in future)}[part.op]

    return value(formula, 0)


def graph_of(table):
    return Graph(0, table.__getitem__)


def lassos(table, length):
    """Those of at most `length` edges, as a word and the start of its loop."""
    paths: list[tuple[tuple, tuple]] = [((), (0,))]
    for _ in range(length):
        paths = [(word + (letter,), states + (target,))
                 for word, states in paths
                 for letter, target in table[states[-1]]]
        for word, states in paths:
            yield from ((word, loop) for loop in range(len(word))
                        if states[loop] == states[-1])


def draw(seed):
    generator = FormulaGenerator(seed, bounded=False)
    generator.inputs = generator.named = ["a", "b"]
    return generator.random, generator.formula(3)


class LtlTest(unittest.TestCase):
    def test_one_lasso(self):
        answers, operators = [], set()
        for seed in seeds(1500):
            random, formula = draw(seed)
            word = random.choices(LETTERS, k=random.randint(1, 5))
            loop = random.randrange(len(word))
            targets = [*range(1, len(word)), loop]
            graph = graph_of([[edge] for edge in zip(word, targets)])
            answers.append(holds(formula, word, loop))
            operators |= {part.op for part in formula.parts()}
            for check in some_run_meets, every_run_meets:
                self.assertEqual(check(graph, formula), answers[-1],
                                 f"seed {seed}: {formula} on {word}, {loop}")
        self.assertLessEqual({*BINARY, *UNARY, *BOUNDED}, operators)
        self.assertAlmostEqual(sum(answers) / len(answers), 0.5, delta=0.2)

    def test_branching_graphs(self):
        """With graphs and formulas this small, a model is a short lasso."""
        for seed in seeds(120):
            random, formula = draw(seed)
            table = [[(random.choice(LETTERS), random.randrange(3))
                      for _ in range(random.randint(1, 2))] for _ in range(3)]
            found = some_run_meets(graph_of(table), formula)
            short = lassos(table, 9 if found else 4)
            self.assertEqual(found, any(holds(formula, *run) for run in short),
                             f"seed {seed}: {formula} on {table}")

    def test_fairness_needs_one_component(self):
        fair = conjunction([apply("G", apply("F", signal(name)))
                            for name in "ab"])
        idle, a, b, _ = LETTERS
        for there, back in product([False, True], repeat=2):
            table = [[(a, 0)] + [(idle, 1)] * there,
                     [(b, 1)] + [(idle, 0)] * back]
            self.assertEqual(some_run_meets(graph_of(table), fair),
                             there and back)
