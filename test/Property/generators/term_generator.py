"""Random terms over a few inputs."""

from random import Random

from models.terms import (BOOL, Term, Type, combine, constant, enumeration,
                          read, span)

SIZES = (1, 2, 3, 5)
COMPARISONS = ("=", "!=", "<", "<=", ">", ">=")


class TermGenerator:
    def __init__(self, seed: int) -> None:
        self.random = Random(seed)
        self.types: dict[str, Type] = {
            name: span(self.random.choice([0, 0, 1, -1, -4, 6, 254, -1000]),
                       self.random.choice(SIZES + (8, 11, 300)))
            for name in "ab"}
        self.types |= {"c": BOOL, "d": BOOL,
                       "e": enumeration(self.random.choice(SIZES))}

    def signal(self, names: str) -> Term:
        return read(self.random.choice(names), self.random.choice([0, 0, 1]))

    def enumerator(self, height: int) -> Term:
        if height > 0 and self.random.random() < 0.3:
            return combine("?", self.condition(height - 1),
                           self.enumerator(0), self.enumerator(0))
        return self.random.choice([
            self.signal("e"),
            constant(self.random.choice(self.types["e"].values))])

    def condition(self, height: int) -> Term:
        if height == 0:
            return self.signal("cd")
        op = self.random.choice(COMPARISONS + ("&", "|", "!", "?", "enum"))
        if op in COMPARISONS:
            return combine(op, self.number(height - 1), self.number(height - 1))
        if op == "enum":
            return combine(self.random.choice(COMPARISONS[:2]),
                           self.signal("e"), self.enumerator(height))
        return combine(op, *(self.condition(height - 1)
                             for _ in range({"!": 1, "?": 3}.get(op, 2))))

    def number(self, height: int) -> Term:
        if height == 0:
            if self.random.random() < 0.25:
                return constant(self.random.randint(-3, 9))
            return self.signal("ab")
        op = self.random.choice(["+", "+", "-", "-", "*", "/", "%", "negative",
                                 "X", "?", "count", "min", "max"])

        def lower() -> Term:
            return self.number(self.random.randrange(height))

        several = range(self.random.randint(1, 3))
        if op == "*":
            factors = [lower(), constant(self.random.randint(-3, 7))]
            return combine(op, *self.random.sample(factors, 2))
        if op in ("/", "%"):
            return combine(op, lower(), constant(
                self.random.choice([1, 2, 2, 3, 3, 4, 5, 7, -1, -2, -3])))
        if op == "?":
            return combine(op, self.condition(height - 1), lower(), lower())
        if op == "count":
            return combine(op, *(self.condition(height - 1) for _ in several))
        if op in ("min", "max"):
            return combine(op, *(lower() for _ in several))
        return combine(op, self.number(height - 1),
                       *([lower()] if op in ("+", "-") else []))
