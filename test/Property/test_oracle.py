"""The oracle on known answers, and the variety of what the generator makes."""

import unittest

from generators.generator import random_case
from models.model import (BINARY, BOUNDED, FALSE, TRUE, UNARY, Scenario, Spec,
                          apply, later, signal)
from oracles.oracle import refutes

A, Y = signal("a"), signal("y")


def pipeline(*scenarios):
    return Spec(["a"], ["c"], {"x": ["a"], "y": ["c"]}, list(scenarios))


def forward(delay, assumption=TRUE):
    return Scenario({"c": "x"}, assumption,
                    apply("G", apply("<->", A, later(delay, Y))))


class OracleTest(unittest.TestCase):
    def test_each_hop_costs_a_step(self):
        self.assertTrue(refutes(pipeline(forward(1)), 2))
        self.assertFalse(refutes(pipeline(forward(2)), 4))

    def test_a_free_link_may_lie(self):
        spec = pipeline(Scenario({}, TRUE, forward(2).guarantee))
        self.assertTrue(refutes(spec, 3))
        self.assertFalse(refutes(spec, 2))

    def test_only_a_settled_assumption_counts(self):
        self.assertTrue(refutes(pipeline(forward(1, later(2, A))), 3))
        self.assertFalse(refutes(pipeline(forward(1, later(3, A))), 3))
        self.assertFalse(refutes(pipeline(Scenario({}, apply("G", A), FALSE)),
                                 3))

    def test_constants_are_settled_at_any_step(self):
        self.assertTrue(
            refutes(pipeline(Scenario({}, TRUE, later(5, FALSE))), 1))

    def test_one_table_serves_all_scenarios(self):
        high, low = (Scenario({}, TRUE, f) for f in (Y, apply("!", Y)))
        self.assertFalse(refutes(pipeline(high), 1))
        self.assertTrue(refutes(pipeline(high, low), 1))


class GeneratorTest(unittest.TestCase):
    specs = [random_case(seed).spec for seed in range(100)]

    def test_every_operator_occurs_and_is_negated(self):
        parts = [part for spec in self.specs for scenario in spec.scenarios
                 for root in (scenario.assumption, scenario.guarantee)
                 for part in root.parts()]
        negated = [p.operands[0] for p in parts if p.op in ("!", "->", "<->")]
        self.assertLessEqual(set(BINARY + UNARY + BOUNDED),
                             {part.op for part in negated})

    def test_cycles_occur(self):
        self.assertTrue(any(
            link in spec.scopes[output] for spec in self.specs
            for link, output in spec.scenarios[0].wires.items()))

    def test_links_with_two_sources_occur(self):
        self.assertTrue(any(
            len({s.wires[link] for s in spec.scenarios if link in s.wires}) > 1
            for spec in self.specs for link in spec.links))
