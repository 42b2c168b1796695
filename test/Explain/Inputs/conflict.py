"""Prints the kind and the conflict of `unrealc -json`, a member on a line."""

import json
import sys

result = json.load(sys.stdin)
conflict = result["conflict"]
print(f"{result['kind']},", "minimal" if conflict["minimal"] else "sufficient")
for member in conflict["members"]:
    source = member["source"] or {"line": 0, "text": ""}
    print(member["kind"], member["scenario"],
          f"{source['line']}: {source['text']}")
