"""A JVM that answers requests, as docs/python.md describes."""

import contextlib
import json
import logging
import os
import subprocess
import sys
import threading
import weakref
from collections import deque
from typing import IO, Any, cast

from . import _java
from ._errors import BadInputError, DoorpriceError, JavaError, warn

Json = dict[str, Any]

_SECONDS_TO_EXIT = 10
_LONGEST_ECHO = 1 << 16
_sessions: "weakref.WeakSet[Session]" = weakref.WeakSet()


class Session:
    """The JVM exits when its input closes, so it ends with this process, however that ends."""

    def __init__(self, folder: str | None = None) -> None:
        self._launch, self.folder = _java.launch(), folder or os.getcwd()
        words, environment = self._launch
        pipe = subprocess.PIPE
        try:
            # In a group of its own, Ctrl-C at the prompt does not reach it.
            self._process = subprocess.Popen(
                words, stdin=pipe, stdout=pipe, stderr=pipe, env=environment, cwd=self.folder, start_new_session=True
            )
        except OSError as failure:
            raise JavaError(f"{words[0]} cannot be started: {failure}") from None
        self._input, self._output = cast(IO[bytes], self._process.stdin), cast(IO[bytes], self._process.stdout)
        self._last_lines: deque[str] = deque(maxlen=8)
        self._echo = threading.Thread(target=_echo, args=(self._process.stderr, self._last_lines), daemon=True)
        self._echo.start()
        self.close = weakref.finalize(self, _stop, self._process, self._input, self._output)
        _sessions.add(self)
        try:
            self._exchange(b"")
        except JavaError:
            _java.require_recent(words[0])
            raise

    @property
    def alive(self) -> bool:
        return self.close.alive and self._process.poll() is None

    @property
    def current(self) -> bool:
        """Whether it is alive, and has this process's working directory and environment."""
        return self.alive and (self._launch, self.folder) == (_java.launch(), os.getcwd())

    def request(self, kind: str, **fields: object) -> Json:
        """Returns the reply, or raises if it is an error."""
        reply = self._exchange(_encode({"type": kind, **fields}).encode() + b"\n")
        warn(reply.get("warnings", ()))
        return checked(reply)

    def _exchange(self, request: bytes) -> Json:
        if not self.close.alive:
            raise JavaError("This game's Java has stopped, or belongs to another process; start a new game")
        try:
            with contextlib.suppress(OSError):
                self._input.write(request)
                self._input.flush()
            for line in iter(self._output.readline, b""):
                if line.startswith(b"{") and line.endswith(b"\n"):
                    return cast(Json, json.loads(line.decode()))
                # Java itself prints some of its failures here.
                self._last_lines.append(line.decode(errors="replace").rstrip())
        except BaseException:
            # After an interrupt, the reply that is still due would pass for the next.
            self.close()
            raise
        self.close()
        self._echo.join(_SECONDS_TO_EXIT)
        status = self._process.returncode
        how = f"was killed by signal {-status}" if status < 0 else f"exited with status {status}"
        raise JavaError("\n".join([f"Java {how} before it answered.", *self._last_lines]))

    def _disown(self) -> None:
        if self.close.detach():
            self._input.close()


def checked(reply: Json) -> Json:
    """Raises if the reply is an error."""
    if reply["type"] == "error":
        raise (BadInputError if reply["kind"] == "bad-input" else DoorpriceError)(reply["message"])
    return reply


def plain(value: Any) -> object:
    """Lets JSON take the numbers and arrays of NumPy and pandas."""
    if hasattr(value, "tolist"):
        return value.tolist()
    raise BadInputError(f"{value!r} is neither a number nor text")


_encode = json.JSONEncoder(default=plain).encode


def _echo(errors: IO[bytes], last_lines: deque[str]) -> None:
    with errors:
        # A Java policy that never ends its line must not fill the memory.
        for raw in iter(lambda: errors.readline(_LONGEST_ECHO), b""):
            line = raw.decode(errors="replace").rstrip()
            if line.startswith("note: "):
                logging.getLogger("doorprice").info("%s", line.removeprefix("note: "))
            else:
                last_lines.append(line)
                # If this thread stopped reading, Java would wait for ever.
                with contextlib.suppress(OSError, ValueError):
                    print(line, file=sys.stderr)


def _stop(process: "subprocess.Popen[bytes]", *pipes: IO[bytes]) -> None:
    for pipe in pipes:
        with contextlib.suppress(OSError):
            pipe.close()
    try:
        process.wait(_SECONDS_TO_EXIT)
    except subprocess.TimeoutExpired:
        process.kill()
        process.wait()


def _after_fork() -> None:
    # A forked child must neither talk to its parent's JVMs nor keep them alive.
    for session in _sessions:
        session._disown()


if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_after_fork)
