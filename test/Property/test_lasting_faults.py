"""No rule for infinite runs refutes a design that is realizable."""

import json
import sys
import unittest
from collections import Counter

from generators.flooding_generator import FAULTS, flooding_design
from generators.generator import seeds
from generators.realizable import realizable_system
from generators.system_generator import SystemGenerator
from models.system_model import Fault
from programs import accepts, logged_search, search


class LastingFaultGenerator(SystemGenerator):
    def fault(self, targets):
        kind, _, duration = self.random.choice(FAULTS).partition(" ")
        return Fault(kind, targets, duration, 1, observable=self.chance(0.2))


def design(seed):
    text = (flooding_design(seed) if seed % 2 else
            realizable_system(seed, LastingFaultGenerator))
    # One more assumption only helps the system.
    return text + "\ninput ready; assume G F ready;\n" * (seed % 3 == 0)


def rules_tried(text, log):
    """A lane is in the log once it has ended, so these are lower bounds."""
    machines = any("state" in line and ": none" in line
                   for line in log.splitlines())
    return {"induction": "trying an induction" in log,
            "unfair runs": machines and "temporary" in text,
            "attack, then comply": "attack with a loop" in log}


class LastingFaultsTest(unittest.TestCase):
    def test_none_is_refuted(self):
        tried: Counter[str] = Counter()
        for seed in seeds(60):
            with self.subTest(seed=seed):
                text = design(seed)
                reply, log = logged_search(text, "-synthesize=false",
                                           "-max-ticks=4000000")
                self.assertIn(reply["verdict"], ("REALIZABLE", "UNKNOWN"), text)
                tried.update(rules_tried(text, log), designs=1)
        print(json.dumps(tried), file=sys.stderr)
        if tried["designs"] >= 40:
            self.assertGreater(min(tried.values()), tried["designs"] / 20)

    def test_one_more_guarantee_is_refuted(self):
        for seed in range(3):
            with self.subTest(seed=seed):
                text = flooding_design(seed, agreeing=True)
                reply, certificate = search(text, "-synthesize=false")
                self.assertEqual(reply["verdict"], "UNREALIZABLE", text)
                self.assertTrue(accepts(text, certificate), text)
