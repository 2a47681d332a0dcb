import contextlib
import copy
import pickle

import gymnasium
import hypothesis
import numpy as np
import pytest
from gymnasium.utils.env_checker import check_env
from hypothesis import strategies as st

import doorprice

SHORT = {"negotiation.max-rounds": 6}
GAMES = [
    {},
    {"pricing.freight-share": 1, "suppliers.strategy": "adaptive", "market.round-cost": 500},
    {"pricing.zones": "90", "suppliers.strategy": "conceder", "market.absent-chance": 0.2},
    {"negotiation.prices": "rising", "negotiation.purchase": "take-all"},
]


@pytest.fixture(scope="module", params=GAMES, ids=lambda settings: ",".join(settings) or "default")
def game(request, checkout):
    """An environment on a market whose samples depend on the seed, with its scenario and settings."""
    scenario = checkout / "src/test/resources/cases/small"
    settings = {**SHORT, "quality.samples-file": "ignore", "risk.samples": 20, **request.param}
    with doorprice.Env(scenario, settings=settings) as env:
        yield env, scenario, settings


def play(env, actions, **reset):
    env.reset(**reset)
    return [env.step(action) for action in actions]


@pytest.mark.filterwarnings("error::UserWarning")
def test_passes_gymnasiums_check_with_no_warning(game):
    # The check of close() starts another JVM, and once is enough.
    check_env(game[0], skip_close_check=game[0].settings["suppliers.strategy"] != "adaptive")


@hypothesis.settings(max_examples=4, derandomize=True, deadline=None, database=None)
@hypothesis.given(seed=st.integers(0, 2**63 - 1))
def test_gives_the_costs_of_negotiate_and_rewards_that_add_up(game, seed):
    env, scenario, settings = game
    steps = play(env, np.random.default_rng(seed).uniform(-1.1, 0, (6, len(env.price_keys))), seed=seed)
    observations, rewards, ends, _, infos = zip(*steps, strict=True)
    rounds, last = [info["round"] for info in infos], infos[-1]
    run = doorprice.negotiate(scenario, lambda game: rounds[game.round - 1]["prices"], settings, seed=seed)

    assert list(run.rounds["cost"]) == [played["cost"] for played in rounds]
    assert last["regret_percent"] == run.summary["regret_percent"]
    assert list(ends) == [False] * 5 + [True]
    assert all(observation in env.observation_space for observation in observations)
    deal = run.summary["deal"] or {"cost": env.no_deal_cost}
    paid = deal["cost"] + 6 * settings.get("market.round-cost", 0)
    assert sum(rewards) == pytest.approx(1 - paid / env.no_deal_cost, abs=1e-12)


def test_repeats_from_a_seed_and_differs_between_seeds(game):
    env = game[0]

    def costs(seed):
        actions = [np.full(env.action_space.shape, -0.3)] * 2
        return [step[4]["round"]["cost"] for step in play(env, actions, seed=seed) + play(env, actions)]

    assert costs(1) == costs(1)
    assert (costs(1) == costs(2)) == (env.settings["negotiation.purchase"] == "take-all")


def test_the_ladders_prices_give_the_ladders_deal_and_can_be_recorded(tmp_path):
    ladder = doorprice.negotiate("south-carolina", settings={"seed": 3})
    prices = ladder.prices.pivot(index="round", columns="price_key", values="price")
    with doorprice.Env("south-carolina", {"seed": 3}) as env:
        *_, over, _, last = play(env, [env.action_for(row) for _, row in prices.iterrows()], options={"out": tmp_path})[
            -1
        ]
    assert over
    assert last["regret_percent"] == pytest.approx(ladder.summary["regret_percent"])
    assert list(doorprice.load(tmp_path).rounds["cost"]) == pytest.approx(list(ladder.rounds["cost"]), rel=1e-9)


def test_copies_in_a_vector_get_seeds_of_their_own_and_may_end_differently():
    make = lambda: doorprice.Env("tiny", {"negotiation.max-rounds": 1})  # noqa: E731
    with contextlib.closing(gymnasium.vector.SyncVectorEnv([make, make])) as copies:
        for actions in ([[0.5, 0.5], [-1, -1]], [[-1, -1], [0.5, 0.5]]):
            assert len(set(copies.reset()[1]["seed"])) == 2
            assert set(copies.step(np.array(actions))[4]["status"]) == {"agreed", "no-agreement"}


def test_an_agent_may_stop_and_its_slips_cost_no_round(checkout):
    with doorprice.Env(
        "tiny", strategy=checkout / "docs/examples/ration.py", price_range=(20, 120), may_stop=True
    ) as env:
        with pytest.raises(gymnasium.error.ResetNeeded):
            env.step([0, 0, 0])
        env.reset()
        for action in ([0, 0], [np.nan, 0, 0], {"pine": 70}):
            with pytest.raises(doorprice.BadInputError):
                env.step(action)
        with pytest.raises(doorprice.BadInputError, match="from 20 to 120"):
            env.action_for({"pine": 121, "residue": 30})

        observation, _, over, _, _ = env.step(env.action_for({"pine": 70, "residue": 30}))
        seen = dict(zip(env.observation_names, observation, strict=True))
        assert (over, seen["price:pine"], seen["has_deal"]) == (False, 0, 1)
        assert seen["best_cost"] * env.no_deal_cost == pytest.approx(60_000)
        *_, over, _, last = env.step([-1, -1, 1])
        assert (over, last["rounds"], last["regret_percent"]) == (True, 2, 0)

        env.close()
        with pytest.warns(doorprice.DoorpriceWarning, match="action_for"):
            assert play(env, [[70, 30, 1]], options={"out": None})[0][4]["prices"] == {"pine": 120, "residue": 120}


def test_any_whole_number_is_a_seed_and_info_gives_one_that_plays_the_same_game(game):
    env = game[0]
    kept = [0, np.uint8(7), 2**63 - 1, -1]
    hashed = [2**63, np.uint64(2**64 - 1), 2**64, 2**200, 10**5000]
    used = [env.reset(seed=seed)[1]["seed"] for seed in kept + hashed]
    assert used[: len(kept)] == kept
    assert len(set(used)) == len(used)
    actions = [np.full(env.action_space.shape, -0.3)]
    assert play(env, actions, seed=used[-1])[0][4] == play(env, actions, seed=hashed[-1])[0][4]


def test_a_copy_resets_alike_in_a_java_of_its_own_and_says_that_it_cannot_go_on(tmp_path, monkeypatch):
    doorprice.command("scenarios", "tiny", "--out", tmp_path / "mine")
    monkeypatch.chdir(tmp_path)
    with doorprice.Env("mine", regret=False) as env:
        env.reset(seed=1)
        monkeypatch.chdir(tmp_path / "mine")
        copies = [copy.copy(env), copy.deepcopy(env), pickle.loads(pickle.dumps(env))]
        seeds = []
        for other in copies:
            with other:
                with pytest.raises(gymnasium.error.ResetNeeded, match="copy was made in mid-game"):
                    other.step([0, 0])
                seeds.append(other.reset()[1]["seed"])
        assert env.step([0, 0])[4]["round"]["number"] == 1
        assert seeds == [env.reset()[1]["seed"]] * 3


def test_a_strategys_exception_ends_the_game_and_not_the_environment():
    def fragile(turn):
        return {line["feedstock"]: line["best_tons"] * line["price"] / line["price"] for line in turn["lines"]}

    with doorprice.Env("tiny", strategy=fragile, regret=False) as env:
        with pytest.raises(ZeroDivisionError):
            play(env, [[-1, -1]])
        with pytest.raises(gymnasium.error.ResetNeeded):
            env.step([0.5, 0.5])
        assert play(env, [[0.5, 0.5]])[0][4]["round"]["feasible"]
