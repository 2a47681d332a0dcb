"""Many games of the environment at once, in one Java process."""

import operator
from collections.abc import Sequence
from itertools import chain
from typing import Any

import numpy as np
from gymnasium.utils import seeding
from gymnasium.vector import AutoresetMode
from gymnasium.vector import VectorEnv as Base
from gymnasium.vector.utils import batch_space
from numpy.typing import ArrayLike, NDArray

from ._episodes import Array, Episodes, generator_seed, uniform_info_of
from ._errors import BadInputError
from ._session import Json

Flags = NDArray[np.bool_]


class VectorEnv(Episodes, Base[Array, Array, Any]):
    """What gymnasium.make_vec gives. It takes the keywords of Env, and each game plays as an Env would.

    It needs Gymnasium 1.1. A game that has ended starts afresh on the next step, and ignores that action.
    info has an array for each key, and under _key a mask of the games that have it. Nothing in it is None:
    a missing figure is NaN. To save time, a shortfall has no least_ash_limit_percent, and its limit no needed.

    Each deal is checked on fresh samples, so with short episodes set risk.check-samples to 100. If a step
    fails in any game, reset them all. With vectorization_mode "sync" or "async", each game has its own
    Java, which is slower, and a seed in the settings would give them all the same games.
    """

    def __init__(self, num_envs: int, max_episode_steps: int | None = None, **keywords: Any) -> None:
        if max_episode_steps is not None:
            raise BadInputError("In place of max_episode_steps, give the setting negotiation.max-rounds")
        if operator.index(num_envs) < 1:
            raise BadInputError("num_envs must be 1 or more")
        super().__init__(**keywords)
        self.num_envs = operator.index(num_envs)
        self.metadata = {"autoreset_mode": AutoresetMode.NEXT_STEP, "render_modes": []}
        self.single_observation_space, self.single_action_space = self._spaces()
        self.observation_space = batch_space(self.single_observation_space, self.num_envs)
        self.action_space = batch_space(self.single_action_space, self.num_envs)
        self._randoms = [seeding.np_random()[0] for _ in range(self.num_envs)]

    def reset(
        self, *, seed: int | Sequence[int | None] | None = None, options: Json | None = None
    ) -> tuple[Array, Json]:
        """One seed s stands for s, s + 1 and so on. options={"reset_mask": FLAGS} resets only some games."""
        chosen = self._chosen(options or {})
        seeds = self._seeds(self._first_seed if seed is None else seed)
        self._first_seed = None
        starts: list[Json | None] = [None] * self.num_envs
        for place in np.flatnonzero(chosen):
            if (own := seeds[place]) is not None:
                self._randoms[place] = seeding.np_random(generator_seed(own))[0]
            starts[place] = self._start(own, self._randoms[place])
        self._play(starts)
        return self._observations(), self._infos(chosen)

    def step(self, actions: ArrayLike) -> tuple[Array, Array, Flags, Flags, Json]:
        """A game that ended in the last step ignores its action, and starts afresh."""
        posts = self._posts(actions, self.action_space.shape)
        games = zip(self._episodes, posts, self._randoms, strict=True)
        self._play([self._start(None, random) if episode.over else post for episode, post, random in games])
        rewards = np.array([episode.reward for episode in self._episodes])
        ended = np.array([episode.over for episode in self._episodes])
        return self._observations(), rewards, ended, np.zeros_like(ended), self._infos(np.ones_like(ended))

    def close(self, **kwargs: Any) -> None:
        # Gymnasium would close only once, but a reset starts Java again.
        self._close()
        self.closed = True

    def _start(self, seed: int | None, random: np.random.Generator, out: str | None = None) -> Json:
        return super()._start(seed, random, out) | {"least_ash_limit": False}

    def _chosen(self, options: Json) -> Flags:
        if set(options) - {"reset_mask"}:
            raise BadInputError(f"The only option of reset is reset_mask, but it was given {list(options)}")
        chosen = np.asarray(options.get("reset_mask", [True] * self.num_envs))
        if chosen.shape != (self.num_envs,) or chosen.dtype != bool:
            raise BadInputError(f"reset_mask must hold True or False for each of the {self.num_envs} games")
        if not chosen.all():
            self._require_games()
        return chosen

    def _seeds(self, seed: Any) -> list[int | None]:
        if np.ndim(seed) == 0:
            return [None if seed is None else operator.index(seed) + place for place in range(self.num_envs)]
        if len(seed) != self.num_envs:
            raise BadInputError(f"Give one seed, or one for each of the {self.num_envs} games")
        return list(seed)

    def _infos(self, chosen: Flags) -> Json:
        infos = [uniform_info_of(episode) for episode in self._episodes]
        return _merged([info for info, wanted in zip(infos, chosen, strict=True) if wanted], chosen)


def _merged(dicts: list[Json], present: Flags) -> Json:
    """An array for each key, and its mask as _key. `present` says which games the dicts are of."""
    merged: Json = {}
    for key in dict.fromkeys(chain.from_iterable(dicts)):
        values, mask = [one[key] for one in dicts if key in one], present.copy()
        if len(values) < len(dicts):
            mask[present] = [key in one for one in dicts]
        merged[key] = _merged(values, mask) if isinstance(values[0], dict) else _column(values, mask)
        merged[f"_{key}"] = mask
    return merged


def _column(values: list[Any], mask: Flags) -> NDArray[Any]:
    kind = type(values[0])
    # np.array would make lists of one length into rows.
    given = np.empty(len(values), dtype=object if kind is str else kind)
    given[:] = values
    if len(values) == len(mask):
        return given
    column = np.full(len(mask), np.nan if kind is float else None if kind is list else kind(), dtype=given.dtype)
    column[mask] = given
    return column
