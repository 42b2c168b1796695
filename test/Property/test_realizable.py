"""A specification that is realizable by construction is never refuted."""

import json
import unittest

from generator import seeds
from programs import unrealc
from realizable import realizable_text


class RealizableTest(unittest.TestCase):
    def test_none_is_refuted(self):
        for seed in seeds(200):
            with self.subTest(seed=seed):
                text = realizable_text(seed)
                reply = json.loads(unrealc(text, "-json", "-max-ticks=3000000"))
                self.assertIn(reply["verdict"], ("REALIZABLE", "UNKNOWN"), text)
