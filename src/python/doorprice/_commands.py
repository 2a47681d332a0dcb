"""The commands, with Python's values as their options."""

import json
from collections.abc import Iterable, Mapping
from pathlib import Path

from ._arguments import Call, Policy, Settings, Strategy, as_text, flatten, several
from ._errors import BadInputError
from ._folders import Folder, PathLike, full_path
from ._game import Prices
from ._results import Brief, Campaign, Run, Study
from ._session import Json


def negotiate(
    scenario: PathLike,
    policy: Policy | None = None,
    settings: Settings | None = None,
    *,
    strategy: Strategy | None = None,
    seed: int | None = None,
    out: PathLike | None = None,
) -> Run:
    """Plays a negotiation. Without `out`, its record lasts as long as the Run."""
    return Run(_play(Call("negotiate", settings, seed), scenario, policy, strategy, out))


def campaign(
    scenario: PathLike,
    policy: Policy | Mapping[str, Policy] | None = None,
    settings: Settings | None = None,
    *,
    strategy: Strategy | None = None,
    seed: int | None = None,
    out: PathLike | None = None,
) -> Campaign:
    """Plays each season, or each turn among rivals. A dict gives policies by buyer: "refinery", or a rival's name.

    Without `out`, its record lasts as long as the Campaign.
    """
    call = Call("campaign", settings, seed)
    if isinstance(policy, Mapping):
        for buyer, own in policy.items():
            call.add(policy=f"{buyer}={call.player('policy', own)}")
        policy = None
    return Campaign(_play(call, scenario, policy, strategy, out))


def _play(
    call: Call, scenario: PathLike, policy: Policy | None, strategy: Strategy | None, out: PathLike | None
) -> Folder:
    folder = Folder(out)
    call.add(policy=call.player("policy", policy), strategy=call.player("strategy", strategy), out=folder.path)
    call.run(scenario)
    return folder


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
    """The equilibrium and the central plan. The proof is saved only if `certificate` names a file."""
    call = Call("solve", settings, seed)
    call.add(
        only=only,
        method=method,
        time_limit=time_limit,
        certificate=certificate and full_path(certificate),
        no_certificate=not certificate,
    )
    return call.run(scenario)


def brief(
    scenario: PathLike,
    settings: Settings | None = None,
    *,
    cases: PathLike | Mapping[str, Settings] | None = None,
    sites: bool = False,
    seed: int | None = None,
    out: PathLike | None = None,
) -> Brief:
    """The sheet and its what-ifs. `cases` is a file, or settings by name. Without `out`, the page is temporary."""
    call, folder = Call("brief", settings, seed), Folder(out)
    if isinstance(cases, Mapping):
        # JSON is HOCON too.
        text = json.dumps({name: flatten(case) for name, case in cases.items()}, indent=1)
        written = Folder(files={Path("cases.conf"): text.encode()})
        cases = written.path / "cases.conf"
    call.add(cases=cases and full_path(cases), sites=bool(sites), out=folder.path)
    return Brief(call.run(scenario), folder)


def quote(scenario: PathLike, prices: Prices, settings: Settings | None = None, *, seed: int | None = None) -> Json:
    """One round at these prices."""
    call = Call("quote", settings, seed)
    for name, price in prices.items():
        call.add(price=f"{name}={price}")
    return call.run(scenario)


def sweep(
    scenario: PathLike,
    vary: Mapping[str, Iterable[object]],
    settings: Settings | None = None,
    *,
    policy: Policy | None = None,
    strategy: Strategy | None = None,
    replications: int | None = None,
    seed: int | None = None,
    out: PathLike | None = None,
) -> Study:
    """Plays every combination of the values in `vary`, such as {"risk.samples": [50, 125]}."""
    call = Call("sweep", settings, seed)
    call.add(policy=call.player("policy", policy), strategy=call.player("strategy", strategy))
    for key, values in vary.items():
        side = {"negotiation.policy": "policy", "suppliers.strategy": "strategy"}.get(key)
        words = [as_text(key, call.player(side, value) if side else value) for value in several(values)]
        if not side and any("," in word for word in words):
            raise BadInputError(f"vary: give {key} a list of values, none of which has a comma")
        call.add(vary=f"{key}={','.join(words)}")
    return _study(call, [scenario], replications, out)


def tournament(
    scenarios: PathLike | Iterable[PathLike],
    policies: Iterable[Policy] | Mapping[str, Policy] | None = None,
    settings: Settings | None = None,
    *,
    strategies: Iterable[Strategy] | Mapping[str, Strategy] = (),
    replications: int | None = None,
    seed: int | None = None,
    out: PathLike | None = None,
) -> Study:
    """Ranks policies on the same draws; by default, all that are built in. A dict names functions."""
    call = Call("tournament", settings, seed)
    if policies is not None:
        if not (named := _named(policies)):
            raise BadInputError("policies has no policy in it; leave it out for all that are built in")
        for name, policy in named:
            call.add(policies=call.player("policy", policy, name))
    for name, strategy in _named(strategies):
        call.add(strategies=call.player("strategy", strategy, name))
    return _study(call, several(scenarios), replications, out)


def _named(players: object) -> list[tuple[str | None, object]]:
    return list(players.items()) if isinstance(players, Mapping) else [(None, one) for one in several(players)]


def _study(call: Call, scenarios: list[PathLike], replications: int | None, out: PathLike | None) -> Study:
    folder = Folder(out)
    call.add(replications=replications, out=folder.path)
    call.run(*scenarios)
    return Study(folder, call.own_files)
