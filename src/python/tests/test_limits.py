import contextlib

import gymnasium
import numpy as np
import pytest
from gymnasium.utils.env_checker import check_env

import doorprice

ID = "doorprice/Negotiation-v0"
pytestmark = pytest.mark.filterwarnings("ignore::doorprice.DoorpriceWarning")


@pytest.fixture
def extended(checkout):
    return checkout / "src/test/resources/cases/extended"


@pytest.mark.parametrize(
    ("settings", "cost"),
    [
        ({"limits": {"moisture": {"max": 40}}}, 11758944.212875843),
        ({"refinery": {"backup-price": 7.7}}, 11387204.409250956),
        ({"pricing.ash-dockage": 20, "pricing": {"ash-dockage-above": np.float64(0.5)}}, 11809818.58431144),
    ],
)
def test_the_equilibrium_is_the_references_and_a_function_can_post_it(extended, settings, cost):
    best = doorprice.solve(extended, settings)["equilibrium"]
    run = doorprice.negotiate(extended, lambda game: None if game.last else best["prices"], settings)
    quoted = doorprice.quote(extended, best["prices"], settings)
    assert [best["cost"], quoted["cost"], *run.rounds["cost"]] == pytest.approx([cost] * 3)
    assert list(run.limits["property"]) == ["ash", *settings.get("limits", [])]


def test_a_learner_sees_the_remedies_after_the_usual_entries():
    settings = {"refinery.backup-price": 7, "refinery.cleaning-price": 2, "negotiation.max-rounds": 1}
    with doorprice.Env("tiny", settings) as env:
        assert env.observation_names[-3:] == ["rounds_played", "backup", "cleaned"]
        assert list(env.reset()[0][-2:]) == [0, 0]
        observation, _, _, _, info = env.step(env.action_for({"pine": 10, "residue": 31}))
    assert (info["backup_mmbtu"], info["cleaned_percent_tons"]) == pytest.approx((4800, 300))
    assert observation[-2:] == pytest.approx([0.4, 300 / (12000 / 12.75)])


@pytest.mark.parametrize("mode", [None, "sync"])
def test_a_vector_shows_which_limit_blocks_each_game(extended, mode):
    settings = {"limits.moisture.max": 42, "limits.carbohydrate.min": 59, "negotiation.max-rounds": 1}
    keywords = {"scenario": extended, "settings": settings, "regret": False}
    with contextlib.closing(gymnasium.make_vec(ID, 2, mode, **keywords)) as games:
        games.reset(seed=1)
        observations, _, _, _, info = games.step(np.array([[1, 1, -1, -1, -1], [1] * 5]))
    assert list(info["round"]["obstacle"]) == ["moisture", ""]
    assert list(info["round"]["shortfall"]["limit"]["_side"]) == [True, False]
    assert [limit["property"] for limit in info["risk"]["limits"][1]] == ["ash", "carbohydrate", "moisture"]
    carbohydrate, blocked_by_it, moisture, blocked = observations[:, -4:].T
    assert (list(blocked_by_it), list(blocked)) == ([0, 0], [1, 0])
    assert carbohydrate[1] > 1 - 1e-9
    assert 0.5 < moisture[1] < 1 + 1e-9


@pytest.mark.filterwarnings("error::UserWarning")
def test_gymnasiums_check_passes(extended):
    settings = {"limits.moisture.max": 40, "limits.carbohydrate.min": 55, "refinery.cleaning-price": 10}
    with gymnasium.make(ID, scenario=extended, settings=settings, regret=False) as env:
        check_env(env, skip_close_check=True)
