"""Each engine for given protocols agrees with the explicit checker."""

import tempfile
import unittest
from collections import Counter
from pathlib import Path

from generators.generator import seeds
from generators.protocol_generator import random_protocol
from models.rules import implement_text
from programs import accepts, certified

RIGHT, WRONG = "REALIZABLE", "UNREALIZABLE"
# What each can find, and the least share of it that it must. IC3 alone knows
# no liveness.
ENGINES = {"simulation": {WRONG: 0.9}, "bmc": {WRONG: 0.95},
           "ic3": {RIGHT: 0.1, WRONG: 0.1},
           "liveness": {RIGHT: 0.9, WRONG: 0.8}}


class EngineTest(unittest.TestCase):
    def test_each_alone(self):
        asked, found = Counter[str](), Counter[tuple[str, str]]()
        for seed in seeds(100):
            design = random_protocol(seed)
            if design.verdict:
                asked[design.verdict] += 1
                with self.subTest(seed=seed):
                    found.update((engine, design.verdict) for engine in ENGINES
                                 if self.decides(engine, design))
        for engine, shares in ENGINES.items():
            for verdict, share in shares.items():
                self.assertGreater(found[engine, verdict],
                                   share * asked[verdict], (engine, verdict))

    def decides(self, engine, design):
        with tempfile.TemporaryDirectory() as folder:
            protocol = Path(folder, "protocol.cle")
            protocol.write_text(implement_text(design.behaviours))
            given = f"-with={protocol}"
            # An engine that cannot find the verdict only has to stay silent.
            ticks = 5_000_000 if design.verdict in ENGINES[engine] else 200_000
            reply, certificate = certified(
                design.source, given, f"-only={engine}", f"-max-ticks={ticks}")
            if reply["verdict"] == "UNKNOWN":
                return False
            story = f"{engine} on\n{design.source}\n{protocol.read_text()}"
            self.assertEqual(reply["verdict"], design.verdict, story)
            self.assertTrue(accepts(design.source, certificate, given), story)
            return True
