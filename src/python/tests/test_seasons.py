import gymnasium
import numpy as np
import pytest

import doorprice

SEASONS = {"refinery.backup-price": 12, "seasons.count": 3, "seasons.rounds": 2}
PRICES = {"pine": 70, "residue": 31}
pytestmark = pytest.mark.filterwarnings("ignore::doorprice.DoorpriceWarning")


def rising(game):
    if game.last:
        return None
    game.memory["seasons"] = game.memory.get("seasons", 0) + 1
    assert game.memory["seasons"] == game.season
    return {"pine": game.last_season["prices"]["pine"] + 1 if game.last_season else 70}


def test_functions_remember_the_seasons_of_a_campaign(tmp_path):
    def counting(turn):
        turn["memory"]["turns"] = turn["memory"].get("turns", 0) + 1
        assert turn["memory"]["turns"] == turn["season"]
        return {line["feedstock"]: line["best_tons"] for line in turn["lines"]}

    played = doorprice.campaign("tiny", rising, SEASONS, strategy=counting, out=tmp_path)
    assert [prices["pine"] for prices in played.turns["prices"]] == [70, 71, 72]
    assert list(played.ledger.groupby("season")["bill"].sum()) == pytest.approx(list(played.seasons["cost"]))
    assert doorprice.load(tmp_path).ways.equals(played.ways)

    cup = doorprice.tournament("tiny", [rising], SEASONS, strategies=[counting], replications=2)
    assert cup.learning.empty
    assert cup.seasons["cost_ci_high"].notna().all()


def test_an_episode_is_the_campaign_of_its_seed(tmp_path):
    with doorprice.Env("tiny", SEASONS) as env:
        observation, _ = env.reset(seed=5, options={"out": tmp_path})
        steps = [env.step(env.action_for(PRICES)) for _ in range(6)]
    played = doorprice.campaign("tiny", lambda game: PRICES, SEASONS, seed=5)
    observations, rewards, ended, _, infos = zip(*steps, strict=True)

    assert ended == (False,) * 5 + (True,)
    assert [info["season"] for info in infos] == [1, 1, 2, 2, 3, 3]
    assert [info["cost"] for info in infos[1::2]] == pytest.approx(list(played.seasons["cost"]))
    assert infos[-1]["campaign_regret_percent"] == pytest.approx(played.ways["percent_above_foresight"][1])
    assert sum(rewards) == pytest.approx(3 - infos[-1]["campaign_cost"] / env.no_deal_cost)
    assert list(observation[-3:]) == [-1, -1, 0]
    assert list(observations[1][-3:]) == pytest.approx([*env.action_for(PRICES), 1 / 3])
    assert list(doorprice.load(tmp_path).games["cost"]) == pytest.approx(list(played.seasons["cost"]))


def test_a_vector_plays_campaigns_in_which_a_zone_has_no_harvest(tmp_path):
    doorprice.command("scenarios", "tiny", "--out", tmp_path / "tiny")
    (tmp_path / "tiny/yields.csv").write_text("season,supplier,feedstock,factor\n1,,,1\n2,A,,0\n3,,,1\n")
    settings = SEASONS | {"seasons.rounds": 1, "pricing.zones": "supplier"}
    games = gymnasium.make_vec("doorprice/Negotiation-v0", num_envs=2, scenario=tmp_path / "tiny", settings=settings)
    games.reset(seed=1)
    ended = [games.step(np.zeros(games.action_space.shape))[2].all() for _ in range(5)]
    games.close()
    assert ended == [False, False, True, False, False]
