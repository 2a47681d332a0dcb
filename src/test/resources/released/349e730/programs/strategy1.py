"""A strategy of protocol 1, which keeps what it is told in strategy-transcript.jsonl."""

import json
import sys

print(json.dumps({"type": "hello", "protocol": 1, "parameters": ["keep"]}), flush=True)
for text in sys.stdin:
    with open("strategy-transcript.jsonl", "a") as transcript:
        transcript.write(text)
    turn = json.loads(text)
    share = 1 - float(turn["parameters"].get("keep", 0.1))
    tons = {line["feedstock"]: line["best_tons"] * (share if line["last"]["sold_all"] else 1) for line in turn["lines"]}
    print(json.dumps({"type": "offer", "supplier": turn["supplier"]["id"], "round": turn["round"], "tons": tons}), flush=True)
