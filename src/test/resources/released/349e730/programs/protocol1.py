"""Sends each message of protocol 1, and keeps what it is told in transcript.jsonl."""

import json
import sys


def ask(**message):
    print(json.dumps(message), flush=True)
    return hear()


def hear():
    line = sys.stdin.readline() or sys.exit()
    with open("transcript.jsonl", "a") as transcript:
        transcript.write(line)
    return json.loads(line)


start = ask(type="hello", protocol=1, informed=True, results=True)
hear()
turn = ask(type="post", prices={"poplar": 120, "pine": 110, "sn_residue": 70}, reason="high")
ask(type="what-if", prices={"poplar": 125, "pine": 115, "sn_residue": 75}, offers_by_line=turn["offers_by_line"])
rises = [{"line": line, "door_price": 40 + line, "extra_tons": 9000} for line in range(len(turn["offers_by_line"]))]
ask(type="best-prices-if", rises=rises)
ask(type="stop", reason="done")
