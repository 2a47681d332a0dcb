import pytest

import doorprice

ALONE = {"rivals.marlboro": None, "competition.turns": 4}
pytestmark = pytest.mark.filterwarnings("ignore::doorprice.DoorpriceWarning")


def bidder(start):
    def bid(game):
        if game.last:
            return None
        game.memory["turns"] = game.memory.get("turns", 0) + 1
        assert game.memory["turns"] == game.turn
        assert game.memory.setdefault("buyer", game.buyer) == game.buyer
        return {"thinnings": start + 6 * game.turn}

    return bid


def test_each_buyer_can_be_a_function_with_its_own_memory():
    policies = {"refinery": bidder(42), "eastover": bidder(45)}
    played = doorprice.campaign("south-carolina-rivals", policies, ALONE)

    assert list(played.turns["buyer"]) == ["refinery", "eastover"] * 2
    assert [prices["thinnings"] for prices in played.turns["prices"]] == [48, 51, 54, 57]
    bills = played.ledger.groupby("buyer", sort=False)["bill"].sum()
    assert list(bills) == pytest.approx(list(played.buyers["cost"]))


def test_a_function_plays_both_seats_of_a_tournament():
    cup = doorprice.tournament("south-carolina-rivals", [bidder(44), "equilibrium"], ALONE, replications=2)

    assert list(cup.matrix["against"]) == ["bid", "equilibrium"] * 2
    assert cup.matrix["cost_of_competition_percent_ci_high"].notna().all()
    assert list(cup.best_answers["against"]) == ["bid", "equilibrium"]


def test_an_environment_refuses_rivals_who_react():
    with pytest.raises(doorprice.BadInputError, match="campaign"):
        doorprice.Env("south-carolina-rivals")
