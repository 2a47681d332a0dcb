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


start = ask(type="hello", protocol=1, informed=True)
hear()
turn = ask(type="post", prices={"pine": 70, "residue": 45})
ask(type="what-if", prices={"pine": 80, "residue": 50}, offers_by_line=turn["offers_by_line"])
rises = [{"line": line, "door_price": 40 + line, "extra_tons": 500} for line in range(4)]
ask(type="best-prices-if", rises=rises)
ask(type="stop", reason="done")
