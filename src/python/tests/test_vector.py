import contextlib
import math
import subprocess
import sys

import gymnasium
import numpy as np
import pytest
from gymnasium.utils.env_checker import check_env
from gymnasium.wrappers.vector import DictInfoToList, NormalizeObservation, RecordEpisodeStatistics

import doorprice

ID = "doorprice/Negotiation-v0"
DEAL, NO_DEAL = [0.5, 0.5], [-1.0, -1.0]


def shade(turn):
    return {line["feedstock"]: line["best_tons"] * (0.9 + turn["seed"] % 10 / 100) for line in turn["lines"]}


def flat(info, prefix=""):
    """The values that a game has, by their paths."""
    values = {}
    for key, value in info.items():
        if isinstance(value, dict):
            values |= flat(value, f"{prefix}{key}.")
        elif value not in (None, "") and not (isinstance(value, float) and math.isnan(value)):
            values[prefix + key] = value
    return values


def test_each_game_is_that_of_an_env_and_a_step_is_one_request_and_one_for_the_offers(checkout, monkeypatch):
    settings = {"negotiation.max-rounds": 4, "quality.samples-file": "ignore", "risk.samples": 20}
    settings |= {"pricing.zones": "90", "negotiation.prices": "rising", "market.round-cost": 500}
    keywords = {"scenario": checkout / "src/test/resources/cases/small", "settings": settings}
    keywords |= {"strategy": shade, "may_stop": True}
    with contextlib.closing(DictInfoToList(gymnasium.make_vec(ID, 3, **keywords))) as games:
        actions = np.random.default_rng(1).uniform(-1.1, 0.3, (12, *games.action_space.shape))
        first = games.reset(seed=2**64 - 1)
        requests, session = [], games.unwrapped._session
        request = session.request
        monkeypatch.setattr(session, "request", lambda kind, **fields: requests.append(kind) or request(kind, **fields))
        steps = [games.step(action) for action in actions]
    assert len(requests) <= 2 * len(actions)
    assert any(0 < ended.sum() < 3 for _, _, ended, _, _ in steps)

    with doorprice.Env(**keywords) as env:
        for place in range(3):
            observation, info = env.reset(seed=2**64 - 1 + place)
            assert (list(observation), info) == (list(first[0][place]), first[1][place])
            over = False
            for action, step in zip(actions, steps, strict=True):
                if over:
                    (observation, info), reward, over = env.reset(), 0, False
                else:
                    observation, reward, over, _, info = env.step(action[place])
                assert (list(observation), reward, over) == (list(step[0][place]), step[1][place], step[2][place])
                assert flat(info) == flat(step[4][place])


@pytest.mark.parametrize("mode", [None, "sync", "async"])
def test_each_key_of_info_keeps_one_type(mode):
    keywords = {"scenario": "tiny", "settings": {"negotiation.max-rounds": 1}, "render_mode": None}
    with contextlib.closing(RecordEpisodeStatistics(gymnasium.make_vec(ID, 2, mode, **keywords))) as games:
        assert len(set(games.reset(seed=2**200)[1]["seed"])) == 2
        for actions in ([DEAL, NO_DEAL], [NO_DEAL, DEAL]):
            deals = [action == DEAL for action in actions]
            _, rewards, _, _, info = games.step(np.array(actions))
            for figure in (info["cost"], info["regret_percent"]):
                assert (figure.dtype, list(np.isfinite(figure))) == (np.float64, deals)
            assert list(info["prices"]["_pine"]) == deals
            assert list(info["round"]["obstacle"]) == ["" if deal else "energy" for deal in deals]
            assert list(info["episode"]["r"]) == list(rewards)
            assert games.step(np.array(actions))[4]["_seed"].all()


def test_some_games_can_be_reset_and_a_slip_costs_no_round():
    with contextlib.closing(gymnasium.make_vec(ID, 2, scenario="tiny", regret=False)) as games:
        with pytest.raises(gymnasium.error.ResetNeeded):
            games.reset(options={"reset_mask": np.array([True, False])})
        for slip in ({"seed": [1]}, {"options": {"out": "x"}}, {"options": {"reset_mask": [0, 1]}}):
            with pytest.raises(doorprice.BadInputError):
                games.reset(**slip)
        assert list(games.reset(seed=[5, np.uint8(3)])[1]["seed"]) == [5, 3]
        for slip in (DEAL, [DEAL, [np.nan, 0]]):
            with pytest.raises(doorprice.BadInputError):
                games.step(slip)
        games.step([DEAL, DEAL])
        assert list(games.reset(options={"reset_mask": np.array([False, True])})[1]["_seed"]) == [False, True]
        assert list(games.step([DEAL, DEAL])[4]["round"]["number"]) == [2, 1]

        normalized = NormalizeObservation(games)
        normalized.reset()
        assert np.isfinite(normalized.step([DEAL, NO_DEAL])[0]).all()


@pytest.mark.filterwarnings("error::UserWarning")
def test_make_gives_an_env_that_passes_gymnasiums_check():
    with gymnasium.make(ID, scenario="tiny", price_range=(0, 1), render_mode=None) as env:
        assert isinstance(env, doorprice.Env)
        check_env(env, skip_close_check=True)


def test_a_limit_on_steps_is_referred_to_the_setting():
    with pytest.raises(doorprice.BadInputError, match="max-rounds"):
        gymnasium.make_vec(ID, 2, scenario="tiny", max_episode_steps=2)


def test_gymnasium_can_import_the_package_by_itself():
    script = f"import gymnasium; gymnasium.make('doorprice:{ID}', scenario='tiny', no_deal_cost=0)"
    failure = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True).stderr
    assert failure.endswith("no_deal_cost must be above 0\n")
