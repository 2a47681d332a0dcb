"""The ladder alone, as a SciPy user would write it. Prints the deal's cost.

Takes a scenario folder with miles and a samples.csv, its energy in MMBtu and its ash limit.
"""
import csv
import sys
from collections import defaultdict

import numpy as np
from scipy import sparse
from scipy.optimize import linprog

ASH_PENALTY, ENERGY_PENALTY, PATIENCE, TIE = 2000, 200, 50, 1e-9
folder, energy, ash_limit = sys.argv[1], float(sys.argv[2]), float(sys.argv[3])


def table(name):
    with open(f"{folder}/{name}.csv", newline="") as file:
        return list(csv.DictReader(file))


feedstocks = {row.pop("feedstock"): {k: float(v) for k, v in row.items()} for row in table("feedstocks")}
miles = {row["supplier"]: float(row["miles"]) for row in table("suppliers")}
curves = defaultdict(list)
for row in sorted(table("supply"), key=lambda row: float(row["price"])):
    line, tons = (row["supplier"], row["feedstock"]), float(row["tons"])
    own = feedstocks[line[1]]
    if tons > 0 and (line not in curves or tons > curves[line][-1][1]):
        curves[line].append((float(row["price"]) + own["haul_fixed"] + own["haul_per_mile"] * miles[line[0]], tons))
column = {line: j for j, line in enumerate(curves)}

samples = [row for row in table("samples") if (row["supplier"], row["feedstock"]) in column]
number = {name: s for s, name in enumerate(dict.fromkeys(row["sample"] for row in samples))}
count = len(number)
body = np.zeros((2 * count, len(column)))
for row in samples:
    s, j = number[row["sample"]], column[row["supplier"], row["feedstock"]]
    body[s, j] = float(row["ash"]) - ash_limit
    body[count + s, j] = -feedstocks[row["feedstock"]]["efficiency"] * float(row["heat"])
rows = sparse.hstack([sparse.csr_matrix(body), -sparse.eye(2 * count)]).tocsr()
limits = [0] * count + [-energy] * count


def levels(curve):
    cost, tons = 0, 0
    while tons < curve[-1][1]:
        price, tons, cost = min(((c * k - cost) / (k - tons), k, c * k) for c, k in curve if k > tons)
        yield price


def rungs(name):
    own = [curve for line, curve in curves.items() if line[1] == name]
    kept = []
    for price in sorted(c for curve in own for c, _ in curve) + sorted(p for curve in own for p in levels(curve)):
        if not kept or price > kept[-1] + TIE:
            kept.append(price)
    return kept or [0]


ladders = {name: rungs(name) for name in feedstocks}
best, best_round = None, 0
for round_ in range(max(map(len, ladders.values()))):
    prices = {name: ladder[min(round_, len(ladder) - 1)] for name, ladder in ladders.items()}
    offers = [max([(0, 0)] + [((prices[b] + TIE - c) * k, k) for c, k in curve])[1] for (_, b), curve in curves.items()]
    costs = [prices[b] + feedstocks[b]["processing_cost"] + feedstocks[b]["storage_cost"] for _, b in curves]
    result = linprog(
        costs + [ASH_PENALTY] * count + [ENERGY_PENALTY] * count,
        A_ub=rows,
        b_ub=limits,
        bounds=[(0, tons) for tons in offers] + [(0, None)] * (2 * count),
        method="highs",
    )
    if result.x[len(curves):].max() < 1e-4 and (best is None or result.fun < best * (1 - TIE)):
        best, best_round = result.fun, round_
    if best is not None and round_ - best_round >= PATIENCE:
        break
print(best)
