"""A Gymnasium environment in which the agent is the refinery."""

import gymnasium
from gymnasium.envs.registration import EnvSpec
from numpy.typing import ArrayLike

from ._arguments import Settings, Strategy
from ._episodes import Array, Episodes, generator_seed, info_of, uniform_info_of
from ._errors import BadInputError
from ._folders import PathLike, full_path
from ._registration import ID
from ._session import Json


class Env(Episodes, gymnasium.Env[Array, Array]):
    """An episode is a negotiation, or with seasons.count a campaign, and a step is a round.

    The agent sees no supplier's costs. An action has a price for each of `price_keys`, from -1 to 1
    over `price_range`; numbers beyond that are clipped. Where prices may only rise, one that would fall
    stays. A negotiation's rewards add up to (no_deal_cost - cost - rounds_cost) / no_deal_cost,
    where cost is what the deal costs, or no_deal_cost if there is no deal.

    Each environment runs its own Java until you close it. It can be pickled or copied, but the copy
    cannot go on with a game that is under way. A scenario that needs a penalty search is refused.

    Keywords (docs/python.md defines the typical price and the typical tons):
        strategy: the suppliers' strategy, as a name, a file or a function.
        price_range: the lowest and highest price; by default 0 to three times the typical price.
        no_deal_cost: by default twice the typical tons at the highest price. Under take-all, or with
            a dear remedy, a deal can cost more.
        may_stop: adds a last number to the action; above 0, the episode ends after that round.
        regret: whether to solve the equilibrium.

    An observation has entries from -1 to 10, which `observation_names` names. All but best_price,
    has_deal, best_cost and the counts are of the last round:
        price, best_price: for each key, scaled like an action; -1 if there is no such round.
        offered_tons, bought_tons: for each key, as a share of the typical tons.
        feasible, has_deal: 1 if the last round, or any round, was feasible.
        cost, best_cost: as a share of no_deal_cost; best_cost starts at 1.
        ash_excess: in percentage points.
        energy_shortfall: as a share of the demand.
        rounds_played: as a share of those allowed.
    Other limits, remedies and seasons add entries at the end:
        mean, obstacle: for each other limit, the blend's mean in the worst sample as a multiple of the
            limit (unscaled if that is 0), and 1 if that limit made the round short.
        backup, cleaned: the share of the demand that backup met; the percent-tons for each typical ton.
        last_season_price, seasons_played: for each key; as a share of all.

    At every step, info["round"] is the whole round. The step that ends a negotiation adds status, rounds,
    rounds_cost, regret_percent, and the deal's cost, prices, risk and any remedies. A figure that does
    not exist is None. An unproved regret lies between regret_low_percent and regret_high_percent.
    In a campaign every info has its season, and the last has campaign_cost and campaign_regret_percent.
    The step that ends a season returns the next season's first observation.

    A reset with no seed derives one from the last seed given, or else at random. info["seed"] plays that
    game again. Any integer from 0 up is a seed, and one of over 63 bits is hashed.
    """

    _info_of = staticmethod(info_of)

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
        given = {name: value for name, value in locals().items() if name not in ("self", "__class__")}
        self.spec = EnvSpec(ID, entry_point="doorprice:Env", kwargs=given)
        super().__init__(**given)
        self.observation_space, self.action_space = self._spaces()

    def reset(self, *, seed: int | None = None, options: Json | None = None) -> tuple[Array, Json]:
        """Starts the game that negotiate plays with this seed. options={"out": FOLDER} records it."""
        self._episodes = []
        if set(options or {}) - {"out"}:
            raise BadInputError(f"The only option of reset is out, but it was given {list(options or {})}")
        seed, self._first_seed = self._first_seed if seed is None else seed, None
        super().reset(seed=None if seed is None else generator_seed(seed))
        out = (options or {}).get("out")
        self._play([self._start(seed, self.np_random, out and str(full_path(out)))])
        return self._observations()[0], self._info_of(self._episodes[0])

    def step(self, action: ArrayLike) -> tuple[Array, float, bool, bool, Json]:
        """Posts prices. The last step's info has the deal's cost and its regret."""
        self._play(self._posts(action, self.action_space.shape))
        (episode,), (observation,) = self._episodes, self._observations()
        if episode.over:
            self._episodes = []
        return observation, episode.reward, episode.over, False, self._info_of(episode)

    def close(self) -> None:
        self._close()


class RegisteredEnv(Env):
    """What gymnasium.make gives. Gymnasium may put it in a vector, so its info has no None.

    A missing cost or regret is NaN, a feasible round's obstacle is "", and a shortfall leaves out what it lacks.
    """

    _info_of = staticmethod(uniform_info_of)
