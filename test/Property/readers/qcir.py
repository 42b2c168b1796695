"""Evaluates small prenex QCIR circuits by their whole truth tables."""

import re
from functools import reduce
from operator import and_, or_, xor
from typing import Optional

MOST_VARIABLES = 20
STATEMENT = re.compile(r"(?:(\w+)\s*=\s*)?(\w+)\((.*)\)")


def statements(text: str) -> list[tuple[str, str, list[str]]]:
    """Each line as the gate that it defines, its keyword and its literals."""
    result = []
    for line in text.splitlines():
        if line and not line.startswith("#"):
            match = STATEMENT.fullmatch(line)
            if not match:
                raise ValueError(f"not QCIR: {line}")
            result.append((match[1], match[2], re.findall(r"-?\w+", match[3])))
    return result


def evaluate(text: str) -> Optional[bool]:
    """The circuit's truth, or None if it has too many variables."""
    lines = statements(text)
    prefix = [(keyword, name) for _, keyword, names in lines for name in names
              if keyword in ("exists", "forall")]
    if len(prefix) > MOST_VARIABLES:
        return None

    # A table is an integer with one bit a row. Each variable doubles the rows,
    # so the innermost one is high in the upper half.
    tables: dict[str, int] = {}
    rows = 1
    for _, name in prefix:
        tables = {old: table | table << rows for old, table in tables.items()}
        tables[name] = ((1 << rows) - 1) << rows
        rows *= 2
    everywhere = (1 << rows) - 1

    def table_of(literal: str) -> int:
        table = tables[literal.lstrip("-")]
        return table ^ everywhere if literal.startswith("-") else table

    gates = {"and": (and_, everywhere), "or": (or_, 0), "xor": (xor, 0)}
    for gate, keyword, literals in lines:
        if gate:
            combine, neutral = gates[keyword]
            tables[gate] = reduce(combine, map(table_of, literals), neutral)

    [result] = [table_of(literals[0]) for _, keyword, literals in lines
                if keyword == "output"]
    for keyword, _ in reversed(prefix):
        rows //= 2
        low, high = result & ((1 << rows) - 1), result >> rows
        result = low | high if keyword == "exists" else low & high
    return bool(result)
