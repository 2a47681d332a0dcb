"""Uses the Python package as an analyst would: analysis.py SCENARIO STUDY."""

import sys

import doorprice

scenario, stored = sys.argv[1:]


def climb(game):
    return None if game.best else (dict.fromkeys(game.price_keys, 30 * game.round), "up")


run = doorprice.negotiate(scenario, policy=climb, settings={"pricing.zones": "column"}, strategy="markup", seed=3)
print(run.summary["status"], round(run.summary["deal"]["cost"]), list(run.rounds["feasible"]))
print(run.ledger.groupby("supplier")["profit"].sum().round().to_dict())
print(round(doorprice.solve(scenario, only="equilibrium")["equilibrium"]["cost"]))
print(doorprice.quote(scenario, {"pine": 50})["obstacle"])
print(list(doorprice.tournament(scenario, [climb, "ladder"], replications=1).ranking["policy"]))
study = doorprice.load(stored)
print(len(study.rows), list(study.ranking["policy"]), round(study.ledger["bill"].sum()))
with doorprice.Env(scenario, settings={"negotiation.max-rounds": 2}) as env:
    env.reset(seed=1)
    for price in (150, 120):
        observation, reward, over, _, info = env.step(env.action_for(dict.fromkeys(env.price_keys, price)))
        print(len(observation), round(reward, 5), over)
try:
    doorprice.negotiate(scenario, settings={"risk.ash": 30})
except doorprice.BadInputError:
    print("refused")
