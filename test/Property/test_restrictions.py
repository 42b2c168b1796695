"""No restricted query is true of a realizable file; a guided one is true."""

import os
import subprocess
import unittest
from collections import Counter

from generators.generator import random_case, random_mealy_case, seeds
from programs import input_arguments, search, soon_true
from test_synthesis import BOUNDED, REALIZABLE

RESTRICTIONS = [["-hold-inputs"], ["-unlimited"], ["-unlimited", "-paths=3"],
                ["-unlimited", "-hold-inputs", "-paths=3"]]
DRAWN = BOUNDED + [lambda seed: (str(random_case(seed)), None),
                   lambda seed: (str(random_mealy_case(seed)), None)]


def query(text, *options):
    """Nothing where unrealc says that there is no such query."""
    done = subprocess.run(
        [os.path.join(os.environ["UNREALC_BIN"], "unrealc"),
         *input_arguments(text), "-emit=qdimacs", *options],
        input=text, capture_output=True, text=True)
    if done.returncode == 1 and ("this query cannot take" in done.stderr
                                 or "nothing was written" in done.stderr):
        return None
    assert done.returncode == 0, f"{options} on\n{text}{done.stderr}"
    return done.stdout


class RestrictionTest(unittest.TestCase):
    def is_true(self, text, *options):
        written = query(text, *options)
        return written is not None and soon_true(written)

    def test_only_what_the_search_refutes_is_true(self):
        found: Counter[str] = Counter()
        for seed in seeds(96):
            with self.subTest(seed=seed):
                text = DRAWN[seed % len(DRAWN)](seed)[0]
                reply, proof = search(text, "-max-depth=4")
                is_refuted = reply["verdict"] == "UNREALIZABLE"
                for options in RESTRICTIONS:
                    if self.is_true(text, "-depth=4", *options):
                        self.assertTrue(is_refuted, f"{options} on\n{text}")
                        found[" ".join(options)] += 1
                if is_refuted and proof["kind"] == "prefix":
                    self.assertTrue(self.is_true(text, "-guided"), text)
        self.assertEqual(len(found), len(RESTRICTIONS))

    def test_realizable_designs(self):
        asked: Counter[str] = Counter()
        for seed in seeds(42):
            with self.subTest(seed=seed):
                text = REALIZABLE[seed % len(REALIZABLE)](seed)
                for options in RESTRICTIONS:
                    if written := query(text, "-depth=5", *options):
                        self.assertFalse(soon_true(written),
                                         f"{options} on\n{text}")
                        asked[" ".join(options)] += 1
        for options in RESTRICTIONS:
            self.assertGreater(asked[" ".join(options)], len(seeds(42)) / 2)
