import html
import json
import pickle
import re
import shutil
import time
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

import doorprice

BEST = {"pine": 70, "residue": 30}
DRAWN = {"quality.samples-file": "ignore"}


def once(game):
    return None if game.history else (BEST, "the best prices")


def test_a_run_has_a_summary_and_tables_that_agree():
    run = doorprice.negotiate("tiny", policy="ladder", settings={"pricing": {"freight-share": 0.5}}, seed=5)
    deal = run.summary["deal"]
    assert run.summary["seed"] == 5
    assert list(run.rounds["round"]) == list(range(1, run.summary["rounds"] + 1))
    assert run.rounds.loc[run.rounds["deal"], "cost"].item() == deal["cost"]
    assert (run.ledger["revenue"] + run.ledger["handling"]).sum() == pytest.approx(deal["cost"])
    assert run.ledger["freight"].sum() == pytest.approx(run.ledger["haulage"].sum() / 2)
    assert len(run.table("ledger", "--rounds", "1-")) == len(run.ledger) * len(run.rounds)


def test_solve_and_quote_give_the_case_worked_by_hand(tmp_path):
    solved = doorprice.solve("tiny", only="equilibrium", certificate=tmp_path / "proof.json")
    assert solved["equilibrium"]["prices"] == BEST
    assert doorprice.command("verify", "tiny", tmp_path / "proof.json")["status"] == "confirmed"
    assert doorprice.solve("tiny")["central"]["cost"] == pytest.approx(52_000)
    assert doorprice.quote("tiny", pd.Series(BEST, dtype="float32"))["cost"] == pytest.approx(60_000)
    assert doorprice.quote("tiny", {"pine": 1})["status"] == "short"


def test_ids_and_names_stay_the_text_that_they_were(tmp_path, checkout):
    folder = tmp_path / "été -x"
    shutil.copytree(checkout / "scenarios/tiny", folder)
    ids = dict(zip(pd.read_csv(folder / "suppliers.csv")["supplier"], ["01013", "NA", "-5"], strict=True))
    names = ['"></iframe><b>', "=1+1", "null"]
    for file in ("suppliers.csv", "supply.csv", "samples.csv"):
        table = pd.read_csv(folder / file).replace({"supplier": ids})
        table.assign(**({"name": names} if "name" in table else {})).to_csv(folder / file, index=False)

    run = doorprice.negotiate(folder)
    assert dict(zip(run.ledger["supplier"], run.ledger["name"], strict=True)) == dict(
        zip(ids.values(), names, strict=True)
    )
    page = re.fullmatch(r'<iframe [^<>]*sandbox="allow-scripts" [^<>]*srcdoc="([^<>"]*)"></iframe>', run._repr_html_())
    assert 'id="saved-runs"' in html.unescape(page[1])


def test_a_function_sees_the_game_and_may_ask_and_call_other_commands():
    seen = []

    def policy(game):
        if game.round == 1:
            return {key: np.float32(price) for key, price in BEST.items()}
        dearer = game.what_if({"pine": 71, "residue": 31}, np.array(game.offers_by_line))
        free = game.best_prices_if([{"line": 0, "door_price": 7, "extra_tons": 1e4}])
        seen.extend([game.parameters, dearer["cost"] - game.best["cost"], free["prices"]["pine"]])
        seen.append(doorprice.quote("tiny", game.last["prices"])["cost"] - game.last["cost"])
        return None

    run = doorprice.negotiate("tiny", policy, {"policy.step": 2})
    assert seen == [{"step": "2"}, pytest.approx(run.summary["deal"]["tons"]), 7, pytest.approx(0, abs=1e-6)]
    assert (run.summary["policy"], run.summary["informed"], run.summary["regret_percent"]) == ("policy", False, 0)


def test_settings_keep_their_values_and_a_game_that_has_ended_answers_nothing():
    games = []
    settings = {"policy": {"w": np.array([1 / 3, 2]), "on": False}, "suppliers.named": ["A", "B"], "seed": np.int32(4)}
    run = doorprice.negotiate("tiny", games.append, settings, strategy="markup")
    assert games[0].parameters == {"w": "[0.3333333333333333,2.0]", "on": "false"}
    assert (run.summary["strategy"]["followers"], run.summary["seed"]) == (2, 4)
    with pytest.raises(doorprice.BadInputError, match="has ended"):
        doorprice.negotiate("tiny", lambda game: games[0].what_if(BEST, [0, 0, 0, 0]))


def test_a_function_has_no_deadline_and_stops_when_the_rules_do():
    def slow(game):
        time.sleep(0 if game.history else 2.2)
        return BEST

    settings = {"negotiation.timeout-seconds": 2, "negotiation.max-rounds": 2}
    assert doorprice.negotiate("tiny", slow, settings).summary["rounds"] == 2


def test_a_function_plays_every_probe_of_a_penalty_search():
    starts = []
    run = doorprice.negotiate(
        "tiny", lambda game: starts.append(game.round) or once(game), {"risk.method": "penalty-search"}
    )
    assert starts.count(1) > 10
    assert list(run.rounds["reason"]) == ["the best prices"]


def test_functions_and_files_play_in_studies(checkout):
    policies = [once, "ladder", checkout / "docs/examples/mix.py", lambda game: None, lambda game: once(game)]
    with pytest.warns(doorprice.DoorpriceWarning):
        cup = doorprice.tournament("tiny", policies, DRAWN, strategies=["truthful", "markup"], replications=1)
    assert set(cup.ranking["policy"]) == {"once", "ladder", "mix.py", "lambda", "lambda-3"}
    assert len(cup.matrix) == len(cup.games) == 10
    assert cup.games["deal_round"].dtype == "Int64"
    assert len(cup.rounds) == cup.games["rounds"].sum()

    named = doorprice.tournament("tiny", {"mine": once, "ladder": "ladder"}, DRAWN, replications=1)
    assert list(named.ranking["policy"]) == ["mine", "ladder"]

    def priced(game):
        return None if game.history else {"pine": float(game.parameters["pine"]), "residue": 30}

    sweep = doorprice.sweep("tiny", {"policy.pine": np.array([70, 71])}, policy=priced)
    assert list(sweep.means["mean_cost"]) == [
        pytest.approx(doorprice.quote("tiny", {**BEST, "pine": pine})["cost"]) for pine in (70, 71)
    ]
    assert "iframe" in sweep._repr_html_()


def ration(turn):
    return {line["feedstock"]: line["best_tons"] * (0.8 if line["last"]["sold_all"] else 1) for line in turn["lines"]}


def test_a_function_plays_the_suppliers_as_a_program_does_and_has_no_deadline(checkout):
    def slow(turn):
        time.sleep(1.2 if (turn["round"], turn["supplier"]["id"]) == (1, "A") else 0)
        return ration(turn)

    def climb(game):
        return dict.fromkeys(game.feedstocks, 30 * game.round) if game.round < 5 else None

    ours = doorprice.negotiate("tiny", climb, {"negotiation.timeout-seconds": 1}, strategy=slow, seed=2**64)
    programs = doorprice.negotiate("tiny", climb, {"seed": 2**64}, strategy=checkout / "docs/examples/ration.py")
    assert ours.summary["seed"] == programs.summary["seed"]
    assert list(ours.offers["offered_tons"]) == list(programs.offers["offered_tons"])
    assert list(ours.offers["offered_tons"]) != list(doorprice.negotiate("tiny", climb).offers["offered_tons"])
    with pytest.raises(ZeroDivisionError):
        doorprice.negotiate("tiny", strategy=lambda turn: 1 / 0)


def test_a_study_with_a_function_as_a_strategy_is_whole_untested_and_never_resumed(tmp_path):
    def dear(game):
        return None if game.history else {"pine": 150, "residue": 150}

    def cup():
        strategies = {"mine": ration, "markup": "markup"}
        return doorprice.tournament(
            "tiny", [dear, "ladder"], DRAWN, strategies=strategies, replications=2, out=tmp_path
        )

    matrix = cup().matrix.set_index(["policy", "strategy"])
    assert dict(matrix.loc["ladder", "may_learn"]) == {"mine": True, "markup": False}
    with pytest.raises(doorprice.BadInputError, match="cannot be resumed"):
        cup()
    shutil.rmtree(tmp_path / "runs")
    stored = doorprice.load(tmp_path)
    assert len(stored.rounds) == stored.games["rounds"].sum()
    assert stored.ledger["bill"].sum() == pytest.approx(stored.rows["cost"].sum())


def test_loads_what_the_first_release_stored(checkout, tmp_path):
    stored = shutil.copytree(checkout / "src/test/resources/released/6ff90f2", tmp_path / "stored")
    run, cup = doorprice.load(stored / "run"), doorprice.load(str(stored / "tournament"))
    assert run.summary == json.loads((stored / "run/summary.json").read_text())
    assert run.ledger["bill"].sum() == pytest.approx(run.summary["deal"]["cost"])
    assert list(cup.ranking["policy"]) == list(pd.read_csv(stored / "tournament/ranking.csv")["policy"])
    with pytest.raises(doorprice.BadInputError, match="were stopped"):
        _ = doorprice.load(stored / "sweep").summary


def test_a_record_is_temporary_unless_its_folder_is_named(tmp_path):
    run = doorprice.negotiate("tiny")
    folder = run.folder
    assert folder.exists()
    pickled = pickle.dumps(run)
    del run
    assert not folder.exists()
    assert pickle.loads(pickled).ledger["bill"].sum() == pytest.approx(67_500)
    assert doorprice.negotiate("tiny", out=tmp_path / "kept").folder.exists()
    with pytest.raises(doorprice.BadInputError, match="not empty"):
        doorprice.negotiate("tiny", out=tmp_path / "kept")


def test_no_agreement_is_a_result_and_a_warning_names_the_callers_line():
    with pytest.warns(doorprice.DoorpriceWarning, match="risk.samples has no effect") as caught:
        run = doorprice.negotiate("tiny", lambda game: None, {"risk.samples": 5})
    assert caught[0].filename == __file__
    assert run.summary["status"] == "no-agreement"
    assert run.rounds.empty


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: doorprice.negotiate("--tinny"), "no such folder"),
        (lambda: doorprice.negotiate("tiny", settings={"risk.sampels": 5}), "risk.samples"),
        (lambda: doorprice.negotiate("tiny", "lader"), "not a built-in policy"),
        (lambda: doorprice.negotiate("tiny", strategy=lambda turn: None), "returns a dict of tons"),
        (lambda: doorprice.negotiate("tiny", strategy=lambda turn: {"pine": -1}), "round 1 for supplier A, -1.0 tons"),
        (lambda: doorprice.negotiate("tiny", strategy="client:mine"), "the function itself as the strategy"),
        (lambda: doorprice.negotiate("tiny", lambda game: {"pine": -1}), "round 1 cannot have a negative price"),
        (lambda: doorprice.negotiate("tiny", lambda game: [70, 30]), "returns a dict of prices"),
        (lambda: doorprice.quote("tiny", {"pnie": 70}), "did you mean 'pine'"),
        (lambda: doorprice.sweep("tiny", {"note": ["a,b"]}), "comma"),
        (lambda: doorprice.tournament("tiny", []), "no policy"),
        (lambda: doorprice.load("tiny"), "not a run or a study"),
    ],
)
def test_bad_input_is_named(call, message):
    with pytest.raises(doorprice.BadInputError, match=message):
        call()


def test_a_functions_own_exception_reaches_the_caller_and_leaves_a_readable_run(tmp_path):
    with pytest.raises(ZeroDivisionError):
        doorprice.negotiate("tiny", lambda game: {"pine": 70 / (2 - game.round)}, out=tmp_path)
    with pytest.warns(doorprice.DoorpriceWarning):
        assert list(doorprice.load(tmp_path).games["status"]) == ["stopped"]


def test_a_brief_takes_cases_by_name_and_keeps_its_page():
    cases = {"v1.5 é": {"supply": {"factor": 0.7}}, "as it was": {"refinery.tons": None}, "same": {}}
    brief = doorprice.brief("tiny", {"refinery.tons": 900}, cases=cases)
    drought = doorprice.solve("tiny", {"refinery.tons": 900, "supply.factor": 0.7})["sheet"]
    assert [case["name"] for case in brief["cases"]] == list(cases)
    assert [case["sheet"]["cost"] for case in brief["cases"]] == [drought["cost"], 60000, brief["sheet"]["cost"]]
    assert "Price sheet for tiny" in Path(brief["report"]).read_text(encoding="utf-8")
    assert "Price sheet for tiny" in pickle.loads(pickle.dumps(brief))._repr_html_()
