"""Python's values as the words of a command."""

import hashlib
import json
import os
import re
from collections.abc import Callable, Iterable, Mapping
from numbers import Integral
from typing import Any, cast

from ._errors import BadInputError
from ._folders import PathLike, full_path
from ._game import PolicyFunction, StrategyFunction, run
from ._session import Json, plain

Policy = PathLike | PolicyFunction
Strategy = PathLike | StrategyFunction
Settings = Mapping[str, Any]


def flatten(settings: Settings | None, prefix: str = "") -> dict[str, str]:
    """Settings as text, by their full keys."""
    flat: dict[str, str] = {}
    for key, value in () if settings is None else settings.items():
        if isinstance(value, Mapping):
            flat |= flatten(value, f"{prefix}{key}.")
        else:
            flat[prefix + key] = as_text(prefix + key, value)
    return flat


def as_text(key: str, value: object) -> str:
    """As scenario.conf would give it. None takes a key back to its default."""
    if value is None or isinstance(value, str | os.PathLike):
        return str(value or "")
    return json.dumps(
        game_seed(value) if key == "seed" else value, default=plain, ensure_ascii=False, separators=(",", ":")
    )


def game_seed(seed: Any) -> Any:
    """A game's seed has 63 bits, so a larger one stands for its hash."""
    if not isinstance(seed, Integral) or int(seed) < 2**63:
        return seed
    return int.from_bytes(hashlib.sha256(hex(int(seed)).encode()).digest()[:8], "big") >> 1


def function_name(function: object) -> str:
    return re.sub(r"[^\w.-]", "", getattr(function, "__name__", type(function).__name__))


def several(values: Any) -> list[Any]:
    return list(values) if isinstance(values, Iterable) and not isinstance(values, str | Mapping) else [values]


class Call:
    """One command, and the functions that play in it."""

    def __init__(self, name: str, settings: Settings | None, seed: int | None) -> None:
        self._words = [name, *(f"--set={key}={value}" for key, value in flatten(settings).items())]
        self._functions: dict[str, dict[str, Callable[..., Any]]] = {"policy": {}, "strategy": {}}
        self.own_files: list[str] = []
        self.add(seed=game_seed(seed))

    def add(self, **options: object) -> None:
        for name, value in options.items():
            if value is not None and value is not False:
                self._words.append("--" + name.replace("_", "-") + ("" if value is True else f"={value}"))

    def player(self, side: str, player: Any, name: str | None = None) -> str | None:
        """How the command line names a policy or a strategy."""
        if callable(player):
            name, named = name or function_name(player), self._functions[side]
            name += f"-{len(named) + 1}" if name in named else ""
            named[name] = player
            return f"client:{name}"
        if name not in (None, player):
            raise BadInputError(f"Only a function can be given a name, so {player} cannot be called {name}")
        spec = None if player is None else os.path.expanduser(str(player))
        # No built-in name has a dot or a colon.
        if spec and re.search("[.:]", spec):
            self.own_files.append(f"--{side}={full_path(spec) if os.path.isfile(spec) else spec}")
        return spec

    def run(self, *scenarios: PathLike) -> Json:
        names = [os.path.expanduser(str(scenario)) for scenario in scenarios]
        return cast(Json, run([*self._words, "--", *names], self._functions))
