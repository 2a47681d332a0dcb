"""The commands, with Python's values as their options."""

import re
from collections.abc import Iterable, Mapping
from typing import Any, cast

from ._errors import BadInputError
from ._game import PathLike, PolicyFunction, Prices, run
from ._results import Folder, Run, Study
from ._session import Json

Policy = PathLike | PolicyFunction
Settings = Mapping[str, Any]


def negotiate(
    scenario: PathLike,
    policy: Policy | None = None,
    settings: Settings | None = None,
    *,
    strategy: PathLike | None = None,
    seed: int | None = None,
    out: PathLike | None = None,
) -> Run:
    """Plays a negotiation. Without `out`, its record lasts as long as the Run."""
    call, folder = _Call("negotiate", settings, seed), Folder(out)
    call.add(policy=call.player("policy", policy), strategy=call.player("strategy", strategy), out=folder.path)
    call.run(scenario)
    return Run(folder)


def solve(
    scenario: PathLike,
    settings: Settings | None = None,
    *,
    seed: int | None = None,
    only: str | None = None,
    method: str | None = None,
    time_limit: float | None = None,
    certificate: PathLike | None = None,
) -> Json:
    """The best prices and the central plan. The proof is saved only if `certificate` names a file."""
    call = _Call("solve", settings, seed)
    call.add(only=only, method=method, time_limit=time_limit, certificate=certificate, no_certificate=not certificate)
    return call.run(scenario)


def quote(scenario: PathLike, prices: Prices, settings: Settings | None = None, *, seed: int | None = None) -> Json:
    """One round at these prices."""
    call = _Call("quote", settings, seed)
    for name, price in prices.items():
        call.add(price=f"{name}={price}")
    return call.run(scenario)


def sweep(
    scenario: PathLike,
    vary: Mapping[str, Iterable[object]],
    settings: Settings | None = None,
    *,
    policy: Policy | None = None,
    strategy: PathLike | None = None,
    replications: int | None = None,
    seed: int | None = None,
    out: PathLike | None = None,
) -> Study:
    """Plays every combination of the values in `vary`, such as {"risk.samples": [50, 125]}."""
    call = _Call("sweep", settings, seed)
    call.add(policy=call.player("policy", policy), strategy=call.player("strategy", strategy))
    for key, values in vary.items():
        side = {"negotiation.policy": "policy", "suppliers.strategy": "strategy"}.get(key)
        words = [str(call.player(side, value) if side else value) for value in _several(values)]
        if not side and any("," in word for word in words):
            raise BadInputError(f"vary: give {key} a list of values, none of which has a comma")
        call.add(vary=f"{key}={','.join(words)}")
    return call.study([scenario], replications, out)


def tournament(
    scenarios: PathLike | Iterable[PathLike],
    policies: Iterable[Policy] | None = None,
    settings: Settings | None = None,
    *,
    strategies: Iterable[PathLike] = (),
    replications: int | None = None,
    seed: int | None = None,
    out: PathLike | None = None,
) -> Study:
    """Ranks policies on the same draws; by default, all that are built in."""
    call = _Call("tournament", settings, seed)
    named = [] if policies is None else _several(policies)
    if policies is not None and not named:
        raise BadInputError("policies has no policy in it; leave it out for all that are built in")
    for policy in named:
        call.add(policies=call.player("policy", policy))
    for strategy in _several(strategies):
        call.add(strategies=call.player("strategy", strategy))
    return call.study(_several(scenarios), replications, out)


def flatten(settings: Settings | None, prefix: str = "") -> dict[str, str]:
    """Settings as text by their full keys. None takes a key back to its default."""
    flat = {}
    for key, value in (settings or {}).items():
        if isinstance(value, Mapping):
            flat.update(flatten(value, f"{prefix}{key}."))
        else:
            flat[f"{prefix}{key}"] = "" if value is None else str(value)
    return flat


def _several(values: Any) -> list[Any]:
    return list(values) if isinstance(values, Iterable) and not isinstance(values, str | Mapping) else [values]


class _Call:
    def __init__(self, name: str, settings: Settings | None, seed: int | None) -> None:
        self._words = [name, *(f"--set={key}={value}" for key, value in flatten(settings).items())]
        self._functions: dict[str, PolicyFunction] = {}
        self._own_files: list[str] = []
        self.add(seed=seed)

    def add(self, **options: object) -> None:
        for name, value in options.items():
            if value is not None and value is not False:
                self._words.append("--" + name.replace("_", "-") + ("" if value is True else f"={value}"))

    def player(self, side: str, player: object) -> object:
        """How the command line names a policy or a strategy."""
        if not callable(player):
            # No built-in name has a dot or a colon.
            if player is not None and re.search("[.:]", str(player)):
                self._own_files.append(f"--{side}={player}")
            return player
        if side == "strategy":
            raise BadInputError("A strategy cannot be a function: name a built-in one, or a file such as mine.py")
        name = re.sub(r"[^\w.-]", "", getattr(player, "__name__", type(player).__name__))
        if name in self._functions:
            name += f"-{len(self._functions) + 1}"
        self._functions[name] = player
        return "client:" + name

    def run(self, *scenarios: PathLike) -> Json:
        return cast(Json, run([*self._words, "--", *map(str, scenarios)], self._functions))

    def study(self, scenarios: list[PathLike], replications: int | None, out: PathLike | None) -> Study:
        folder = Folder(out)
        # A function may remember its games, so they must come in a fixed order.
        self.add(replications=replications, out=folder.path, threads=1 if self._functions else None)
        self.run(*scenarios)
        return Study(folder, self._own_files)
