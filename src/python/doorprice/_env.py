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
    over `price_range`. A negotiation's rewards add up to (no_deal_cost - cost - rounds_cost) / no_deal_cost,
    where cost is what the deal costs, or no_deal_cost if there is no deal. docs/python.md has the rest.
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
    """What gymnasium.make gives. Gymnasium may put it in a vector, so its info has no None."""

    _info_of = staticmethod(uniform_info_of)
