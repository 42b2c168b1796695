#!/usr/bin/env python3
"""Runs unreal-check, ABC and SPIN on the same closed loops."""

import argparse
import resource
import shutil
import subprocess
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path
from typing import Callable

import table
from cases import ROOT, Case
from measure import BenchmarkError, Run, measure

PROTOCOLS = ROOT / "docs" / "examples" / "protocols"
TOOLS = Path(__file__).resolve().parent


@dataclass(frozen=True)
class Check:
    case: Case
    protocol: str
    is_valid: bool

    def path(self) -> str:
        return str(PROTOCOLS / f"{self.protocol}.protocol.cle")


CHECKS = [
    Check(Case("consensus", "n=4 f=2 rounds=3"), "flooding", True),
    Check(Case("consensus", "n=8 f=5 rounds=6"), "flooding", True),
    Check(Case("consensus", "n=8 f=5 rounds=5"), "flooding", False),
    Check(Case("agreement", "n=4 f=1"), "oral", True),
    Check(Case("failover", "n=3 f=1"), "majority", True),
    Check(Case("failover", "n=5 f=2"), "majority", True),
    Check(Case("failover", "n=4 f=2"), "majority", False),
]
