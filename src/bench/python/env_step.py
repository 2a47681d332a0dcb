"""A step of doorprice.Env beside the same step in SciPy. Prints rows of a Markdown table.

Takes scenario folders with miles and a samples.csv. It fails if the two disagree on a round.
"""

import math
import sys
from pathlib import Path
from time import perf_counter

import numpy as np
from scipy_market import Market

import doorprice

GAMES, ROUNDS, FIRST_GAMES = 60, 50, 4


def play(env, seed, price_lists):
    """The bills of one game, the seconds of each step but the last, and the seconds of it all."""
    actions = [env.action_for(prices) for prices in price_lists]
    bills, seconds, begun = [], [], perf_counter()
    env.reset(seed=seed)
    for action in actions:
        start = perf_counter()
        played = env.step(action)[4]["round"]
        seconds.append(perf_counter() - start)
        bills.append(played["cost"] if played["feasible"] else None)
    # The last step also waits for the regret.
    return bills, seconds[:-1], perf_counter() - begun


def row(folder, spread):
    best = doorprice.solve(folder, only="equilibrium")["equilibrium"]["prices"]
    random, ours, whole, theirs, feasible = np.random.default_rng(1), [], [], [], 0
    with doorprice.Env(folder, {"negotiation.max-rounds": ROUNDS}) as env:
        market = Market(folder, env.settings["refinery.energy-mmbtu"], env.settings["refinery.ash-limit-percent"])
        for game in range(GAMES):
            price_lists = [
                {name: price * random.uniform(1 - spread, 1 + spread) for name, price in best.items()}
                for _ in range(ROUNDS)
            ]
            bills, seconds, all_seconds = play(env, game, price_lists)
            start = perf_counter()
            expected = [market.bill(prices) for prices in price_lists]
            theirs.append((perf_counter() - start) / ROUNDS)
            ours.append(np.mean(seconds))
            whole.append(all_seconds / ROUNDS)
            for bill, other in zip(bills, expected, strict=True):
                if bill != other and not (bill and other and math.isclose(bill, other, rel_tol=1e-6)):
                    sys.exit(f"error: in {folder}, a round costs {bill} here and {other} in SciPy")
            feasible += sum(bill is not None for bill in bills)
    scipy = np.mean(theirs)
    times = [np.mean(part) for part in (ours, ours[:FIRST_GAMES], ours[GAMES // 2 :], whole)]
    cells = [f"{1e3 * time:.2f} ({scipy / time:.1f}x)" for time in times]
    share = f"{100 * feasible / (GAMES * ROUNDS):.0f}"
    return " | ".join(["", Path(folder).name, f"{100 * spread:.0f}", share, f"{1e3 * scipy:.1f}", *cells, ""]).strip()


for case in sys.argv[1:]:
    for spread in (0.1, 0.9):
        print(row(case, spread), flush=True)
