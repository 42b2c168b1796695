"""A term has the value that plain integer arithmetic gives it."""

import unittest

from generators.generator import seeds
from generators.term_generator import TermGenerator
from models.terms import BOOL, combine, constant, declarations, read, typed
from programs import search

POINTS = 12


class Question:
    """A term, and some values of the inputs that it reads, extremes first."""

    def __init__(self, seed):
        draw = TermGenerator(seed)
        self.types = draw.types
        self.is_number = seed % 4 != 0
        self.term = draw.number(3) if self.is_number else draw.condition(3)
        self.points = [
            {(name, step): draw.random.choice(self.candidates(name, n < 4))
             for name, step in sorted(self.term.reads())}
            for n in range(POINTS)]

    def candidates(self, name, extreme):
        values = self.types[name].values
        return (values[0], values[-1]) if extreme else values

    def claim(self, point, op):
        """That at `point` the term is, or is not, what Python says."""
        premises = [
            f"{'!' * (not value)}{read(*place).text()}"
            if self.types[place[0]] == BOOL
            else combine("=", read(*place), constant(value)).text()
            for place, value in point.items()]
        value = self.term.value(lambda *place: point[place])
        expected = constant(value if self.is_number
                            else "true" if value else "false")
        return (f"guarantee {' & '.join(premises) or 'true'} -> "
                f"({combine(op, self.term, expected).text()});")

    def text(self, points, op):
        inputs = ", ".join(typed(name, self.types) for name in self.types)
        return "\n".join([*declarations(self.types), f"input {inputs};",
                          "process p { writes y; }",
                          *(self.claim(point, op) for point in points), ""])


class TermTest(unittest.TestCase):
    def test_values(self):
        for seed in seeds(120):
            question = Question(seed)
            with self.subTest(seed=seed):
                text = question.text(question.points, "=")
                self.assertEqual(search(text)[0]["verdict"], "REALIZABLE", text)
                self.check_denial(question, question.points[seed % POINTS])

    def check_denial(self, question, point):
        """It is refuted at just that point, which the certificate names."""
        text = question.text([point], "!=")
        reply, proof = search(text)
        self.assertEqual(reply["verdict"], "UNREALIZABLE", text)
        for (name, step), value in point.items():
            chosen = dict(enumerate(proof["runs"][0]["choices"].get(name, [])))
            if step < proof["depth"]:
                first = question.types[name].values[0]
                self.assertEqual(chosen.get(step, first), value, text)
