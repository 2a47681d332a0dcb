"""The memory of Python and its JVM over many games. Prints rows of a Markdown table.

Takes a scenario. It needs Linux, and the JDK's jcmd on the PATH.
"""

import os
import re
import subprocess
import sys
from pathlib import Path

import numpy as np

import doorprice

CHECKPOINTS, ROUNDS = (100, 250, 500, 750, 1000), 10
scenario, settings = sys.argv[1], {"negotiation.max-rounds": ROUNDS}
random = np.random.default_rng(1)


def resident(pid):
    return int(re.search(r"VmRSS:\s*(\d+)", Path(f"/proc/{pid}/status").read_text())[1]) / 1024


def memory():
    (jvm,) = subprocess.check_output(["pgrep", "-P", str(os.getpid()), "java"], text=True).split()
    figures = f"{resident(os.getpid()):.0f}, {resident(jvm):.0f}"
    # This collects the garbage first, so it comes after the resident sizes.
    histogram = subprocess.check_output(["jcmd", jvm, "GC.class_histogram"], text=True)
    return f"{figures}, {int(histogram.split()[-1]) / 2**20:.1f}"


def row(name, play):
    cells = []
    for game in range(1, CHECKPOINTS[-1] + 1):
        play(game)
        if game in CHECKPOINTS:
            cells.append(memory())
    print("|", " | ".join([name, *cells]), "|", flush=True)


def episode(seed):
    env.reset(seed=seed)
    while not env.step(random.uniform(-0.7, 0, env.action_space.shape))[2]:
        pass


def at_random(game):
    return {name: random.uniform(45, 150) for name in game.feedstocks}


with doorprice.Env(scenario, settings) as env:
    row("Env", episode)
row("negotiate, with a function", lambda seed: doorprice.negotiate(scenario, at_random, settings, seed=seed))
