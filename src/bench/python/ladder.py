"""The ladder alone, as a SciPy user would write it. Prints the deal's cost.

Takes a scenario folder with miles and a samples.csv, its energy in MMBtu and its ash limit.
"""

import sys

from scipy_market import TIE, Market

PATIENCE = 50
market = Market(sys.argv[1], float(sys.argv[2]), float(sys.argv[3]))


def levels(curve):
    cost, tons = 0, 0
    while tons < curve[-1][1]:
        price, tons, cost = min(((c * k - cost) / (k - tons), k, c * k) for c, k in curve if k > tons)
        yield price


def rungs(name):
    own = [curve for line, curve in market.curves.items() if line[1] == name]
    kept = []
    for price in sorted(c for curve in own for c, _ in curve) + sorted(p for curve in own for p in levels(curve)):
        if not kept or price > kept[-1] + TIE:
            kept.append(price)
    return kept or [0]


ladders = {name: rungs(name) for name in market.feedstocks}
best, best_round = None, 0
for round_ in range(max(map(len, ladders.values()))):
    bill = market.bill({name: ladder[min(round_, len(ladder) - 1)] for name, ladder in ladders.items()})
    if bill is not None and (best is None or bill < best * (1 - TIE)):
        best, best_round = bill, round_
    if best is not None and round_ - best_round >= PATIENCE:
        break
print(best)
