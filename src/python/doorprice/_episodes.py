"""The rules of the environments: what an action posts, and what the agent sees and earns."""

import copy
import math
import operator
import os
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

import gymnasium
import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._arguments import Settings, Strategy, flatten, function_name, game_seed
from ._errors import BadInputError, warn
from ._folders import PathLike
from ._game import Followers, Prices
from ._session import Json, Session, checked

Array = NDArray[np.float64]

_BY_KEY = ("price", "offered_tons", "bought_tons", "best_price")
_OVERALL = ("feasible", "cost", "ash_excess", "energy_shortfall", "has_deal", "best_cost", "rounds_played")
_REMEDIES = ("backup_mmbtu", "cleaned_percent_tons")
_LARGEST = 10.0
_SURELY_DOLLARS = 10
_ADVICE = "action_for(prices) turns dollars into an action"


@dataclass
class Episode:
    """One game or campaign so far. `info` is what the latest step has to say."""

    seed: int
    started: Json = field(default_factory=dict)
    last_round: int = 0
    last: Json | None = None
    best: Json | None = None
    reward: float = 0.0
    info: Json = field(default_factory=dict)
    outcomes: list[Json] = field(default_factory=list)
    last_deal: Json | None = None
    over: bool = False
    followers: Followers = field(default_factory=Followers)

    def begin_negotiation(self, started: Json) -> None:
        self.started, self.last_round = started, started["last_round"]
        self.last_deal, self.last, self.best = self.best, None, None


class Episodes:
    """Games on one scenario, in one Java process. A copy has a Java of its own, and no games."""

    _session: Session | None = None

    def __init__(
        self,
        scenario: PathLike,
        settings: Settings | None = None,
        *,
        strategy: Strategy | None = None,
        price_range: tuple[float, float] | None = None,
        no_deal_cost: float | None = None,
        may_stop: bool = False,
        regret: bool = True,
        render_mode: str | None = None,
    ) -> None:
        if price_range is not None and not 0 <= price_range[0] < price_range[1] < np.inf:
            raise BadInputError("price_range must be a low price, 0 or more, and a higher one")
        if no_deal_cost is not None and not 0 < no_deal_cost < np.inf:
            raise BadInputError("no_deal_cost must be above 0")
        if render_mode is not None:
            raise BadInputError("render_mode must be None; to see a game, record it with reset(options={'out': ...})")
        self._scenario, self._given = os.path.expanduser(scenario), flatten(settings)
        self._strategy = strategy if callable(strategy) else strategy and os.path.expanduser(strategy)
        self._may_stop, self._regret, self._folder = may_stop, regret, os.getcwd()
        self._episodes: list[Episode] = []
        self._why_no_game = "No game is being played"
        self._opened = self._open()

        self.settings: Json = self._opened["settings"]
        self._first_seed: int | None = self.settings["seed"] if self._given.get("seed") else None
        self.price_keys: list[str] = self._opened["price_keys"]
        low, high = (0, 3 * self._opened["typical_price"]) if price_range is None else price_range
        self.price_range = (float(low), float(high))
        self.no_deal_cost = float(no_deal_cost or 2 * high * self._opened["typical_tons"])
        self.observation_names = [f"{name}:{key}" for name in _BY_KEY for key in self.price_keys] + list(_OVERALL)
        # Ash, the first limit, is among the overall entries.
        self._other_limits: list[Json] = self._opened["limits"][1:]
        self._remedies = _REMEDIES if any(price is not None for price in self._opened["remedies"].values()) else ()
        for limit in self._other_limits:
            self.observation_names += [f"{name}:{limit['property']}.{limit['side']}" for name in ("mean", "obstacle")]
        self.observation_names += ["backup", "cleaned"] if self._remedies else []
        self._seasons: int = self.settings.get("seasons.count") or 0
        if self._seasons:
            self.observation_names += [f"last_season_price:{key}" for key in self.price_keys] + ["seasons_played"]

    def action_for(self, prices: Prices) -> Array:
        """The action that posts these dollars a ton, given for each of price_keys."""
        low, high = self.price_range
        if set(prices.keys()) != set(self.price_keys) or not all(low <= prices[key] <= high for key in self.price_keys):
            raise BadInputError(f"Give a price from {low:g} to {high:g} for each of {self.price_keys}")
        return np.array(self._scaled([float(prices[key]) for key in self.price_keys]) + [-1.0] * self._may_stop)

    def __getstate__(self) -> dict[str, Any]:
        state = {**self.__dict__, "_session": None, "_episodes": []}
        if any(not episode.over for episode in self._episodes):
            state["_why_no_game"] = "This copy was made in mid-game, and cannot go on with that game"
        return state

    def __copy__(self) -> "Episodes":
        # A shallow copy would draw its seeds from the original's generator.
        return copy.deepcopy(self)

    def _spaces(self) -> tuple[gymnasium.spaces.Box, gymnasium.spaces.Box]:
        """Those of one game's observations and actions."""
        return (
            gymnasium.spaces.Box(-1.0, _LARGEST, (len(self.observation_names),), np.float64),
            gymnasium.spaces.Box(-1.0, 1.0, (len(self.price_keys) + self._may_stop,), np.float64),
        )

    def _open(self) -> Json:
        strategy = f"client:{function_name(self._strategy)}" if callable(self._strategy) else self._strategy
        self._session = Session(self._folder)
        try:
            return self._session.request("open", scenario=self._scenario, settings=self._given, strategy=strategy)
        except BaseException:
            self._close()
            raise

    def _close(self) -> None:
        self._episodes = []
        if self._session:
            self._session.close()

    def _require_games(self) -> None:
        if not self._episodes:
            raise gymnasium.error.ResetNeeded(f"{self._why_no_game}: call reset() first")

    def _start(self, seed: int | None, random: np.random.Generator, out: str | None = None) -> Json:
        """The request that starts a game. Without a seed, it draws one."""
        if not (self._session and self._session.alive):
            self._open()
        self._why_no_game = "No game is being played"
        seed = int(random.integers(2**53)) if seed is None else game_seed(operator.index(seed))
        start = {"type": "start", "seed": seed, "policy": "agent", "out": out, "regret": self._regret, "brief": True}
        return start | {"campaign": self._seasons > 0}

    def _posts(self, actions: ArrayLike, shape: tuple[int, ...] | None) -> list[Json]:
        """The request that each game's action stands for."""
        self._require_games()
        if np.shape(actions) != shape:
            raise BadInputError(f"An action is an array of the shape {shape}; {_ADVICE}")
        rows = np.asarray(actions, dtype=np.float64).reshape(len(self._episodes), -1)
        if np.isnan(highest := rows[:, : len(self.price_keys)].max()):
            raise BadInputError("An action cannot hold NaN as a price")
        if highest > _SURELY_DOLLARS:
            warn([f"An action far above 1 was taken as the highest price; {_ADVICE}"])
        dollars = np.interp(rows[:, : len(self.price_keys)], (-1, 1), self.price_range).tolist()
        posts = []
        for episode, row, prices in zip(self._episodes, rows, dollars, strict=True):
            if episode.last and not episode.started["prices_may_fall"]:
                prices = map(max, prices, self._by_key(episode.last, "price"))
            by_key = dict(zip(self.price_keys, prices, strict=True))
            # A zone with no harvest has no price in that season.
            post = {"type": "post", "prices": {key: by_key[key] for key in episode.started["key_names"]}}
            posts.append(post | {"stop": "the agent stopped"} if self._may_stop and row[-1] > 0 else post)
        return posts

    def _play(self, requests: Sequence[Json | None]) -> None:
        """Gives each game its request, all at once. After a failure, no game goes on."""
        episodes, self._episodes = dict(enumerate(self._episodes)), []
        assert self._session
        while any(requests):
            replies = self._session.request("batch", requests=requests)["replies"]
            asked, requests = requests, [None] * len(replies)
            for place, (request, reply) in enumerate(zip(asked, replies, strict=True)):
                if request is None:
                    continue
                if request["type"] == "start":
                    episodes[place] = Episode(request["seed"])
                episode = episodes[place]
                if checked(reply)["type"] == "started":
                    episode.begin_negotiation(reply)
                elif reply["type"] == "round":
                    self._advance(episode, reply)
                    requests[place] = {"type": "next-season"} if reply["over"] and not episode.over else None
                else:
                    assert callable(self._strategy)
                    requests[place] = {"type": "offers", "tons": episode.followers.offers(self._strategy, reply)}
        self._episodes = list(episodes.values())

    def _advance(self, episode: Episode, reply: Json) -> None:
        before, round_cost = self._standing_cost(episode), self.settings["market.round-cost"]
        episode.last, episode.last_round = reply["last"], reply["last_round"]
        episode.best = reply["last"] if reply["is_best"] else episode.best
        episode.reward = (before - self._standing_cost(episode) - round_cost) / self.no_deal_cost
        episode.info = {"round": reply["last"]} | ({"season": len(episode.outcomes) + 1} if self._seasons else {})
        if reply["over"]:
            result = reply["result"]
            warn(text for text in result["warnings"] if text not in self._opened["warnings"])
            deal = result["deal"] or {}
            regrets = ("regret_percent", "regret_low_percent", "regret_high_percent")
            outcome = {
                **{name: result[name] for name in ("status", "rounds", *regrets)},
                **{name: deal.get(name, {}) for name in ("prices", "risk")},
                **{name: deal.get(name) for name in ("cost", *self._remedies)},
                "rounds_cost": result["rounds"] * round_cost,
            }
            episode.outcomes.append(outcome)
            episode.over = len(episode.outcomes) >= self._seasons
            episode.info |= outcome | (_totals(episode.outcomes) if self._seasons and episode.over else {})

    def _standing_cost(self, episode: Episode) -> float:
        return float(episode.best["cost"] if episode.best else self.no_deal_cost)

    def _observations(self) -> Array:
        """A row for each game."""
        observations = np.array([self._observe(episode) for episode in self._episodes], dtype=np.float64)
        return observations.clip(-1.0, _LARGEST, out=observations)

    def _observe(self, episode: Episode) -> list[float]:
        # On so few numbers, lists are quicker than arrays.
        last, typical = episode.last or {}, self._opened["typical_tons"]
        entries = [
            *self._scaled(self._by_key(last, "price")),
            *[tons / typical for tons in self._by_key(last, "offered_tons") + self._by_key(last, "bought_tons")],
            *self._scaled(self._by_key(episode.best, "price")),
            last.get("feasible", 0),
            last.get("cost", 0) / self.no_deal_cost,
            last.get("ash_excess_percent", 0),
            last.get("energy_shortfall_mmbtu", 0) / episode.started["energy_mmbtu"],
            episode.best is not None,
            self._standing_cost(episode) / self.no_deal_cost,
            last.get("number", 0) / episode.last_round,
        ]
        for place, limit in enumerate(self._other_limits, 1):
            mean = last["limits"][place]["mean"] if last else 0
            missed = (last.get("shortfall") or {}).get("limit", {})
            is_obstacle = all(missed.get(name) == limit[name] for name in ("property", "side"))
            entries += [mean / (limit["value"] or 1), is_obstacle]
        if self._remedies:
            backup, cleaned = (last.get(name, 0) for name in self._remedies)
            entries += [backup / episode.started["energy_mmbtu"], cleaned / typical]
        if self._seasons:
            entries += [*self._scaled(self._by_key(episode.last_deal, "price")), len(episode.outcomes) / self._seasons]
        return entries

    def _by_key(self, played: Json | None, name: str) -> list[float]:
        by_key = played["by_price_key"] if played else {}
        return [by_key[key][name] if key in by_key else 0.0 for key in self.price_keys]

    def _scaled(self, prices: list[float]) -> list[float]:
        low, high = self.price_range
        return [2 * (price - low) / (high - low) - 1 for price in prices]


def _totals(seasons: list[Json]) -> Json:
    """A campaign's cost with its rounds, and its regret against foresight; None if a season lacks the figure."""
    totals: Json = {"campaign_cost": None, "campaign_regret_percent": None}
    if all(season["cost"] is not None for season in seasons):
        paid = [season["cost"] + season["rounds_cost"] for season in seasons]
        totals["campaign_cost"] = sum(paid)
        if all(season["regret_percent"] is not None for season in seasons):
            best = sum(cost / (1 + one["regret_percent"] / 100) for cost, one in zip(paid, seasons, strict=True))
            totals["campaign_regret_percent"] = 100 * (sum(paid) / best - 1)
    return totals


def generator_seed(seed: int) -> int:
    """A game's seed may be negative, and NumPy's may not."""
    seed = operator.index(seed)
    return seed if seed >= 0 else seed % 2**64


def info_of(episode: Episode) -> Json:
    """What the latest reset or step says of a game."""
    if not (played := episode.info.get("round")):
        return {"seed": episode.seed}
    # Vector environments fail on a field that is a dict in one copy and None in another.
    return episode.info | {"round": {**played, "shortfall": played["shortfall"] or {}}}


def uniform_info_of(episode: Episode) -> Json:
    """The same without None, so that each key keeps one type."""
    info: Json = {key: math.nan if value is None else value for key, value in info_of(episode).items()}
    if played := info.get("round"):
        played["obstacle"] = played["obstacle"] or ""
        # NaN is not equal to itself, so check_env would find that a step does not repeat.
        played["shortfall"] = _without_none(played["shortfall"])
    return info


def _without_none(fields: Json) -> Json:
    return {key: _without_none(one) if type(one) is dict else one for key, one in fields.items() if one is not None}
