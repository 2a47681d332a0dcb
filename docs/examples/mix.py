"""A blind pricing policy. It needs only the standard library.

It raises all prices together until a blend is feasible, and goes on for at least two more rounds.
A truthful supplier's offer of a feedstock depends only on that feedstock's price. So the policy
then knows the offers at any mix of the prices that it has tried. It asks what some mixes would cost,
which spends no round, and posts the cheapest mix that it finds.
"""

import json
import math
import sys


def send(**message):
    print(json.dumps(message), flush=True)


def receive():
    line = sys.stdin.readline()
    if not line:  # the game is over
        sys.exit()
    return json.loads(line)


def post(prices, reason):
    """Plays a round, and returns the next turn, which tells how it went."""
    send(type="post", prices=prices, reason=reason)
    return receive()


def cost_of(prices):
    offers = [offers_at[prices[line["feedstock"]]][i] for i, line in enumerate(start["lines"])]
    send(type="what-if", prices=prices, offers_by_line=offers)
    result = receive()["result"]
    return result["cost"] if result["feasible"] else math.inf


send(type="hello", protocol=1)
start = receive()
turn = receive()
feedstocks = [feedstock["name"] for feedstock in start["feedstocks"]]
step = float(start["parameters"].get("step", 5))

offers_at = {}
while turn["best"] is None or turn["round"] <= turn["best"]["number"] + 2:
    price = turn["round"] * step
    if price > 500:
        break
    turn = post({name: price for name in feedstocks}, f"every price to ${price:.2f}, to see the offers there")
    offers_at[price] = turn["offers_by_line"]

if turn["best"] is not None:
    best = turn["best"]["prices"]
    for name in feedstocks * 2:
        best = min(({**best, name: price} for price in offers_at), key=cost_of)
    post(best, "the cheapest mix found of the prices tried")
send(type="stop", reason="tried the prices seen")
