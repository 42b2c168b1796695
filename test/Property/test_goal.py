"""The text for GOAL parses, and means what the QBF and the oracle say."""

import unittest

from generators.generator import random_case, random_mealy_case, seeds
from oracles import oracle
from programs import query_is_true, unrealc
from readers.goal import is_settled, parse


class ParserTest(unittest.TestCase):
    def test_precedence(self):
        self.assertEqual(
            parse("(A a b : ~ a U b & a | b --> a --> b <--> a)"),
            parse("(A a b : (((((~ a) U b) & a) | b) --> (a --> b)) <--> a)"))

    def test_rejects_what_goal_would_misread(self):
        for text in ["(A a b : a b)", "(A a : a) a", "(A a : a & E b : b)",
                     "(A a : Xa)", "(A tt : tt)", "(A _a : _a)", "(A a : b)",
                     "(A a, b : a)", "(A a : a <-> a)", "(A a : (a)", "1", ""]:
            with self.subTest(text), self.assertRaises(ValueError):
                parse(text)

    def test_what_a_prefix_settles(self):
        self.assertTrue(is_settled("(A a : (E b : a <--> X b))", 2))
        self.assertFalse(is_settled("(A a : (E b : a <--> X b))", 1))
        self.assertFalse(is_settled("(E b : (A a : a <--> X b))", 2))
        self.assertFalse(is_settled("(E a : G a)", 3))
        self.assertTrue(is_settled("(A a : ~ Y a & X (Y a | ~ Y a))", 2))


class MeaningTest(unittest.TestCase):
    def test_lies_between_the_qbf_and_the_oracle(self):
        self.check(map(random_case, seeds(150)))

    def test_mealy_outputs(self):
        self.check(map(random_mealy_case, seeds(50)))

    def check(self, cases):
        answers = set()
        for case in cases:
            paths = f"-paths={case.paths}"
            settled = is_settled(unrealc(str(case), "-emit=qptl", paths),
                                 case.depth)
            answers.add(settled)
            if settled:
                self.assertTrue(oracle.refutes(case.spec, case.depth),
                                str(case))
            else:
                self.assertFalse(
                    query_is_true(str(case), f"-depth={case.depth}", paths),
                    str(case))
        self.assertEqual(answers, {True, False})
