"""Verdicts on given protocols and sketches agree with other checkers."""

import json
import os
import subprocess
import tempfile
import unittest
from pathlib import Path

from generators.generator import seeds
from generators.protocol_generator import random_protocol, random_sketch
from models.rules import aiger_text, implement_text
from programs import input_arguments, query_is_true, unrealc, z3_verdict

SPIN = Path(__file__).parents[1] / "Inputs" / "spin.sh"
VERDICTS = {"REALIZABLE", "UNREALIZABLE"}


def printed_by(*command):
    return subprocess.run(command, capture_output=True, text=True,
                          check=True).stdout


class DesignTest(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)
        self.protocol = self.folder / "protocol.cle"
        self.given = f"-with={self.protocol}"

    def agree(self, count, draw, judge):
        """`judge` gives a verdict, or None if it has none."""
        seen, asked = [], 0
        for seed in seeds(count):
            design = draw(seed)
            if not design.verdict:
                continue
            text = implement_text(design.behaviours)
            self.protocol.write_text(text)
            asked += 1
            with self.subTest(seed=seed):
                if verdict := judge(design):
                    seen.append(verdict)
                    self.assertEqual(verdict, design.verdict,
                                     f"\n{design.source}\n{text}")
        self.assertEqual(set(seen), VERDICTS)
        self.assertGreater(len(seen), 0.8 * asked)

    def solve(self, design, *options):
        return json.loads(
            unrealc(design.source, self.given, "-json", *options))["verdict"]


class ProtocolTest(DesignTest):
    def emit(self, design, name, file):
        """Both unrealc and the other checker must agree with the oracle."""
        self.assertEqual(self.solve(design), design.verdict, design.source)
        unrealc(design.source, self.given, f"-emit={name}", "-o",
                str(self.folder / file))
        return self.folder / file

    def test_explicit_states(self):
        self.agree(120, random_protocol, self.solve)

    def test_circuits(self):
        def check(design):
            circuit = self.folder / "protocol.aag"
            circuit.write_text(aiger_text(design.behaviours))
            done = subprocess.run(
                [os.path.join(os.environ["UNREALC_BIN"], "unreal-check"),
                 *input_arguments(design.source), circuit],
                input=design.source, capture_output=True, text=True)
            self.assertNotIn("error", done.stderr)
            return {0: "REALIZABLE", 2: "UNREALIZABLE"}[done.returncode]

        self.agree(48, random_protocol, check)

    def test_abc(self):
        def check(design):
            path = self.emit(design, "aiger", "loop.aig")
            reply = printed_by("berkeley-abc", "-q", f"read {path}; pdr")
            self.assertRegex(reply, "Property proved|was asserted")
            return "REALIZABLE" if "proved" in reply else "UNREALIZABLE"

        self.agree(36, random_protocol, check)

    def test_spin(self):
        def check(design):
            reply = printed_by(SPIN, self.emit(design, "promela", "loop.pml"))
            return {"errors: 0\n": "REALIZABLE",
                    "errors: 1\n": "UNREALIZABLE"}[reply]

        self.agree(12, random_protocol, check)


class SketchTest(DesignTest):
    def test_search(self):
        def search(design):
            verdict = self.solve(design, "-max-ticks=3000000")
            return None if verdict == "UNKNOWN" else verdict

        self.agree(48, random_sketch, search)

    def test_queries(self):
        """The SMT query is exact, and the QBF may only miss a refutation."""
        def ask(design):
            options = self.given, "-depth=3"
            if query_is_true(design.source, *options, "-paths=2"):
                self.assertEqual(design.verdict, "UNREALIZABLE", design.source)
            return z3_verdict(unrealc(design.source, *options, "-emit=smtlib"))

        self.agree(48, random_sketch, ask)
