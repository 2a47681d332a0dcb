"""A Gymnasium environment in which the agent is the refinery."""

import operator
import os

import gymnasium
import numpy as np
from gymnasium.envs.registration import EnvSpec
from numpy.typing import ArrayLike, NDArray

from ._arguments import Settings, flatten
from ._errors import BadInputError, warn
from ._folders import PathLike, full_path
from ._game import Game, Prices
from ._session import Json, Session

Array = NDArray[np.float64]

_BY_KEY = ("price", "offered_tons", "bought_tons", "best_price")
_OVERALL = ("feasible", "cost", "ash_excess", "energy_shortfall", "has_deal", "best_cost", "rounds_played")
_LARGEST = 10.0
_SURELY_DOLLARS = 10


class Env(gymnasium.Env[Array, Array]):
    """An episode is a negotiation, and a step is a round. The agent sees no supplier's costs.

    An action has a price for each of `price_keys`, from -1 to 1 over `price_range`. An episode's
    rewards add up to (no_deal_cost - cost - rounds_cost) / no_deal_cost, where cost is what the
    deal costs, or no_deal_cost if there is no deal. docs/python.md has the rest.
    """

    def __init__(
        self,
        scenario: PathLike,
        settings: Settings | None = None,
        *,
        strategy: PathLike | None = None,
        price_range: tuple[float, float] | None = None,
        no_deal_cost: float | None = None,
        may_stop: bool = False,
        regret: bool = True,
    ) -> None:
        given = {name: value for name, value in locals().items() if name not in ("self", "__class__")}
        self.spec = EnvSpec("doorprice/Negotiation-v0", entry_point="doorprice:Env", kwargs=given)
        if price_range is not None and not 0 <= price_range[0] < price_range[1] < np.inf:
            raise BadInputError("price_range must be a low price, 0 or more, and a higher one")
        if no_deal_cost is not None and not 0 < no_deal_cost < np.inf:
            raise BadInputError("no_deal_cost must be above 0")
        self._scenario, self._given = os.path.expanduser(scenario), flatten(settings)
        self._strategy = strategy and os.path.expanduser(strategy)
        self._may_stop, self._regret = may_stop, regret
        self._game: Game | None = None
        self._session, self._opened = self._open(os.getcwd())

        self.settings: Json = self._opened["settings"]
        self._first_seed = self.settings["seed"] if self._given.get("seed") else None
        self.price_keys: list[str] = self._opened["price_keys"]
        low, high = (0, 3 * self._opened["typical_price"]) if price_range is None else price_range
        self.price_range = (float(low), float(high))
        self.no_deal_cost = float(no_deal_cost or 2 * high * self._opened["typical_tons"])
        self.observation_names = [f"{name}:{key}" for name in _BY_KEY for key in self.price_keys] + list(_OVERALL)
        self.observation_space = gymnasium.spaces.Box(-1.0, _LARGEST, (len(self.observation_names),), np.float64)
        self.action_space = gymnasium.spaces.Box(-1.0, 1.0, (len(self.price_keys) + may_stop,), np.float64)

    def reset(self, *, seed: int | None = None, options: Json | None = None) -> tuple[Array, Json]:
        """Starts the game that negotiate plays with this seed. options={"out": FOLDER} records it."""
        self._game = None
        if set(options or {}) - {"out"}:
            raise BadInputError(f"The only option of reset is out, but it was given {list(options or {})}")
        seed = self._first_seed if seed is None else operator.index(seed)
        self._first_seed = None
        super().reset(seed=None if seed is None else seed % 2**64)
        seed = int(self.np_random.integers(2**53)) if seed is None else seed
        if not self._session.alive:
            self._session, _ = self._open(self._session.folder)
        out = (options or {}).get("out")
        out = out and str(full_path(out))
        started = self._session.request("start", seed=seed, policy="agent", out=out, regret=self._regret)
        self._game = Game(self._session, started)
        return self._observe(self._game), {"seed": seed}

    def step(self, action: ArrayLike) -> tuple[Array, float, bool, bool, Json]:
        """Posts prices. The last step's info has the deal's cost and its regret."""
        game, advice = self._game, "action_for(prices) turns dollars into an action"
        if game is None:
            raise gymnasium.error.ResetNeeded("No game is being played: call reset() first")
        if np.shape(action) != self.action_space.shape:
            raise BadInputError(f"An action is an array of the shape {self.action_space.shape}; {advice}")
        scaled = np.asarray(action, dtype=np.float64)
        if scaled.max() > _SURELY_DOLLARS:
            warn([f"An action far above 1 was taken as the highest price; {advice}"])
        prices = np.interp(scaled[: len(self.price_keys)], (-1, 1), self.price_range)
        if game.last and not game.market["prices_may_fall"]:
            prices = np.maximum(prices, self._by_key(game.last, "price"))
        before = self._standing_cost(game)
        reply = game._post(dict(zip(self.price_keys, prices.tolist(), strict=True)))
        saving = before - self._standing_cost(game) - self.settings["market.round-cost"]
        over = bool(reply["over"] or (self._may_stop and scaled[-1] > 0))
        # Vector environments fail on a field that is a dict in one copy and None in another.
        played = {**reply["last"], "shortfall": reply["last"]["shortfall"] or {}}
        info = {"round": played, **(self._finish() if over else {})}
        return self._observe(game), saving / self.no_deal_cost, over, False, info

    def action_for(self, prices: Prices) -> Array:
        """The action that posts these dollars a ton, given for each of price_keys."""
        low, high = self.price_range
        if set(prices.keys()) != set(self.price_keys) or not all(low <= prices[key] <= high for key in self.price_keys):
            raise BadInputError(f"Give a price from {low:g} to {high:g} for each of {self.price_keys}")
        return np.append(self._scaled([prices[key] for key in self.price_keys]), [-1.0] * self._may_stop)

    def close(self) -> None:
        self._game = None
        self._session.close()

    def _open(self, folder: str) -> tuple[Session, Json]:
        session = Session(folder)
        try:
            return session, session.request(
                "open", scenario=self._scenario, settings=self._given, strategy=self._strategy
            )
        except BaseException:
            session.close()
            raise

    def _finish(self) -> Json:
        self._game = None
        summary = self._session.request("finish", reason="the agent stopped")["summary"]
        warn(text for text in summary["warnings"] if text not in self._opened["warnings"])
        deal = summary["deal"] or {}
        return {
            **{name: summary[name] for name in ("status", "rounds", "regret_percent")},
            **{name: summary["comparison"][name] for name in ("regret_low_percent", "regret_high_percent")},
            **{name: deal.get(name, {}) for name in ("prices", "risk")},
            "cost": deal.get("cost"),
            "rounds_cost": summary["rounds"] * self.settings["market.round-cost"],
        }

    def _standing_cost(self, game: Game) -> float:
        return float(game.best["cost"] if game.best else self.no_deal_cost)

    def _observe(self, game: Game) -> Array:
        last, tons = game.last or {}, self._opened["typical_tons"]
        overall = [
            last.get("feasible", 0),
            last.get("cost", 0) / self.no_deal_cost,
            last.get("ash_excess_percent", 0),
            last.get("energy_shortfall_mmbtu", 0) / game.market["energy_mmbtu"],
            game.best is not None,
            self._standing_cost(game) / self.no_deal_cost,
            len(game.history) / game.last_round,
        ]
        by_key = [
            self._scaled(self._by_key(last, "price")),
            self._by_key(last, "offered_tons") / tons,
            self._by_key(last, "bought_tons") / tons,
            self._scaled(self._by_key(game.best, "price")),
        ]
        observation: Array = np.concatenate([*by_key, overall])
        return observation.clip(-1.0, _LARGEST)

    def _by_key(self, played: Json | None, field: str) -> Array:
        return np.array([played["by_price_key"][key][field] if played else 0.0 for key in self.price_keys])

    def _scaled(self, prices: ArrayLike) -> Array:
        low, high = self.price_range
        return 2 * (np.asarray(prices, dtype=np.float64) - low) / (high - low) - 1
