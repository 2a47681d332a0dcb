"""What can go wrong."""

import inspect
import warnings
from collections.abc import Iterable


class DoorpriceError(Exception):
    """A game or a command failed."""


class BadInputError(DoorpriceError, ValueError):
    """A scenario, a setting or a price must be corrected."""


class JavaError(DoorpriceError):
    """Java or the jar is missing, Java is too old, or it stopped."""


class DoorpriceWarning(UserWarning):
    """Something is allowed, but probably not meant."""


def warn(messages: Iterable[str]) -> None:
    """Gives each warning at the caller's line."""
    for message in messages:
        frame, level = inspect.currentframe(), 1
        while frame and str(frame.f_globals.get("__name__")).partition(".")[0] in ("doorprice", "functools"):
            frame, level = frame.f_back, level + 1
        warnings.warn(message, DoorpriceWarning, stacklevel=level)
