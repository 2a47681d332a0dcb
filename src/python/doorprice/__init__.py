"""Negotiations, proofs and studies of doorprice, from Python. The manual is docs/python.md."""

from typing import TYPE_CHECKING

from ._commands import brief, campaign, negotiate, quote, solve, sweep, tournament
from ._errors import BadInputError, DoorpriceError, DoorpriceWarning, JavaError
from ._game import Game, command
from ._registration import register as _register
from ._results import Brief, Campaign, Run, Study, load

if TYPE_CHECKING:
    from ._env import Env as Env

__all__ = [
    "BadInputError",
    "Brief",
    "Campaign",
    "DoorpriceError",
    "DoorpriceWarning",
    "Game",
    "JavaError",
    "Run",
    "Study",
    "brief",
    "campaign",
    "command",
    "load",
    "negotiate",
    "quote",
    "solve",
    "sweep",
    "tournament",
]

_register()


def __getattr__(name: str) -> object:
    # Gymnasium is optional, so its absence is an error only when Env is asked for.
    if name != "Env":
        raise AttributeError(f"module 'doorprice' has no attribute {name!r}")
    try:
        from ._env import Env
    except ModuleNotFoundError as missing:
        if missing.name != "gymnasium":
            raise
        raise ImportError("doorprice.Env needs Gymnasium: pip install gymnasium") from None
    return Env
