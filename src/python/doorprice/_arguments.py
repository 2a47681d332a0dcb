"""Python's values as the words of a command."""

import json
import os
import re
from collections.abc import Iterable, Mapping
from typing import Any, cast

from ._errors import BadInputError
from ._folders import PathLike, full_path
from ._game import PolicyFunction, run
from ._session import Json, plain

Policy = PathLike | PolicyFunction
Settings = Mapping[str, Any]


def flatten(settings: Settings | None, prefix: str = "") -> dict[str, str]:
    """Settings as text, by their full keys."""
    flat: dict[str, str] = {}
    for key, value in () if settings is None else settings.items():
        flat |= flatten(value, f"{prefix}{key}.") if isinstance(value, Mapping) else {prefix + key: as_text(value)}
    return flat


def as_text(value: object) -> str:
    """As scenario.conf would give it. None takes a key back to its default."""
    if value is None or isinstance(value, str | os.PathLike):
        return str(value or "")
    return json.dumps(value, default=plain, ensure_ascii=False, separators=(",", ":"))


def several(values: Any) -> list[Any]:
    return list(values) if isinstance(values, Iterable) and not isinstance(values, str | Mapping) else [values]


class Call:
    """One command, and the functions that play in it."""

    def __init__(self, name: str, settings: Settings | None, seed: int | None) -> None:
        self._words = [name, *(f"--set={key}={value}" for key, value in flatten(settings).items())]
        self._functions: dict[str, PolicyFunction] = {}
        self.own_files: list[str] = []
        self.add(seed=seed)

    def add(self, **options: object) -> None:
        for name, value in options.items():
            if value is not None and value is not False:
                self._words.append("--" + name.replace("_", "-") + ("" if value is True else f"={value}"))

    def player(self, side: str, player: Any, name: str | None = None) -> str | None:
        """How the command line names a policy or a strategy."""
        if callable(player) and side == "policy":
            name = name or re.sub(r"[^\w.-]", "", getattr(player, "__name__", type(player).__name__))
            name += f"-{len(self._functions) + 1}" if name in self._functions else ""
            self._functions[name] = player
            return f"client:{name}"
        if callable(player):
            raise BadInputError("A strategy cannot be a function: name a built-in one, or a file such as mine.py")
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
