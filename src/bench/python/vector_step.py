"""Steps a second in a vector of environments, beside one. Prints a row of a Markdown table.

Both play the same games without regret. They take turns, and the first turns only warm Java up.
"""

import contextlib
import sys
from pathlib import Path
from time import perf_counter

import gymnasium
import numpy as np

import doorprice

GAMES, ROUNDS, TURNS, WARM_UP, SPREAD = 16, 50, 16, 8, 0.1


def one_by_one(env, seed, actions):
    for game in range(GAMES):
        env.reset(seed=seed + game)
        for action in actions[:, game]:
            env.step(action)


def together(vector, seed, actions):
    vector.reset(seed=seed)
    for action in actions:
        vector.step(action)


folder = sys.argv[1]
best = doorprice.solve(folder, only="equilibrium")["equilibrium"]["prices"]
keywords = {"scenario": folder, "settings": {"negotiation.max-rounds": ROUNDS}, "regret": False}
random, seconds = np.random.default_rng(1), np.zeros((TURNS, 2))
with (
    doorprice.Env(**keywords) as env,
    contextlib.closing(gymnasium.make_vec("doorprice/Negotiation-v0", GAMES, **keywords)) as vector,
):
    for turn in range(TURNS):
        shares = random.uniform(1 - SPREAD, 1 + SPREAD, (ROUNDS, GAMES, len(best)))
        actions = (env.action_for(best) + 1) * shares - 1
        for side, (play, player) in enumerate([(one_by_one, env), (together, vector)]):
            start = perf_counter()
            play(player, turn * GAMES, actions)
            seconds[turn, side] = perf_counter() - start
one, many = GAMES * ROUNDS / seconds[WARM_UP:].mean(axis=0)
print(f"| {Path(folder).name} | {one:,.0f} | {many:,.0f} | {many / one:.1f} |")
