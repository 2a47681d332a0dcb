"""A market and its round, as a SciPy user would write them."""

import csv
from collections import defaultdict

import numpy as np
from scipy import sparse
from scipy.optimize import linprog

ASH_PENALTY, ENERGY_PENALTY, TIE = 2000, 200, 1e-9


def table(folder, name):
    with open(f"{folder}/{name}.csv", newline="") as file:
        return list(csv.DictReader(file))


class Market:
    """Takes a scenario folder with miles and a samples.csv, its energy in MMBtu and its ash limit."""

    def __init__(self, folder, energy, ash_limit):
        self.feedstocks = {
            row.pop("feedstock"): {k: float(v) for k, v in row.items()} for row in table(folder, "feedstocks")
        }
        miles = {row["supplier"]: float(row["miles"]) for row in table(folder, "suppliers")}
        self.curves = curves = defaultdict(list)
        for row in sorted(table(folder, "supply"), key=lambda row: float(row["price"])):
            line, tons = (row["supplier"], row["feedstock"]), float(row["tons"])
            own = self.feedstocks[line[1]]
            if tons > 0 and (line not in curves or tons > curves[line][-1][1]):
                haulage = own["haul_fixed"] + own["haul_per_mile"] * miles[line[0]]
                curves[line].append((float(row["price"]) + haulage, tons))

        # Each line's brackets, after one that offers nothing.
        self.cost, self.tons = np.zeros((2, len(curves), 1 + max(map(len, curves.values()))))
        for j, curve in enumerate(curves.values()):
            self.cost[j, 1 : 1 + len(curve)], self.tons[j, 1 : 1 + len(curve)] = zip(*curve, strict=True)
        self.names = [name for _, name in curves]
        self.handling = np.array(
            [self.feedstocks[name]["processing_cost"] + self.feedstocks[name]["storage_cost"] for name in self.names]
        )

        column = {line: j for j, line in enumerate(curves)}
        samples = [row for row in table(folder, "samples") if (row["supplier"], row["feedstock"]) in column]
        number = {name: s for s, name in enumerate(dict.fromkeys(row["sample"] for row in samples))}
        count = len(number)
        body = np.zeros((2 * count, len(column)))
        for row in samples:
            s, j = number[row["sample"]], column[row["supplier"], row["feedstock"]]
            body[s, j] = float(row["ash"]) - ash_limit
            body[count + s, j] = -self.feedstocks[row["feedstock"]]["efficiency"] * float(row["heat"])
        self.rows = sparse.hstack([sparse.csc_matrix(body), -sparse.eye(2 * count)]).tocsc()
        self.limits = np.repeat([0, -energy], count)
        self.penalties = np.repeat([ASH_PENALTY, ENERGY_PENALTY], count)

    def bill(self, prices):
        """The cost of a round at these prices, or None if it is short."""
        price = np.array([prices[name] for name in self.names])
        best = ((price[:, None] + TIE - self.cost) * self.tons).argmax(axis=1)
        upper = np.append(self.tons[np.arange(len(price)), best], np.full(len(self.penalties), np.inf))
        used = upper > 0
        result = linprog(
            np.append(price + self.handling, self.penalties)[used],
            A_ub=self.rows[:, used],
            b_ub=self.limits,
            bounds=np.column_stack([np.zeros(used.sum()), upper[used]]),
            method="highs",
        )
        return result.fun if result.x[-len(self.penalties) :].max() < 1e-4 else None
