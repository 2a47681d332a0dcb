"""A strategy: keeps a part of its tons back after a round in which it sold all that it offered."""

import json
import sys

print(json.dumps({"type": "hello", "protocol": 1}), flush=True)
for turn in map(json.loads, sys.stdin):
    keep = float(turn["parameters"].get("keep", 0.2))
    tons = {}
    for line in turn["lines"]:
        tons[line["feedstock"]] = line["best_tons"] * (1 - keep if line["last"]["sold_all"] else 1)
    print(json.dumps({"type": "offer", "tons": tons}), flush=True)
