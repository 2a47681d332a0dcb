"""Runs commands in a session, and plays the games in which a function is the policy or the strategy."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any

from ._errors import BadInputError
from ._session import Json, Session

Prices = Mapping[str, float]
PolicyFunction = Callable[["Game"], Prices | tuple[Prices, str] | None]
StrategyFunction = Callable[[Json], Mapping[str, float]]
# By "policy" or "strategy", and then by name.
Functions = Mapping[str, Mapping[str, Callable[..., Any]]]

# A command may begin while another waits for a function, or on another thread.
_idle: list[Session] = []
_MOST_IDLE = 2


class Game:
    """All that the refinery knows so far. A round is a dict, as docs/policies.md describes."""

    def __init__(self, session: Session, started: Json, memory: Json) -> None:
        self._session: Session | None = session
        self.market = started
        self.feedstocks: list[str] = [feedstock["name"] for feedstock in started["feedstocks"]]
        self.price_keys: list[str] = [key["name"] for key in started["price_keys"]]
        self.parameters: dict[str, str] = started["parameters"]
        self.seed: int = started["seed"] % 2**32
        self.last_round: int = started["last_round"]
        self.season: int = started["season"]
        self.buyer: str = started["buyer"]
        self.turn: int = started["negotiation"]
        self.last_season: Json | None = started["last_season"]
        self.memory = memory
        self.history: list[Json] = []
        self.best: Json | None = None
        self.offers_by_line: list[float] = []

    @property
    def round(self) -> int:
        """The number of the round about to be played, from 1."""
        return len(self.history) + 1

    @property
    def last(self) -> Json | None:
        return self.history[-1] if self.history else None

    def what_if(self, prices: Prices, offers_by_line: Sequence[float]) -> Any:
        """The round that these offers would make at these prices. It costs no round."""
        return self._request("what-if", prices=dict(prices), offers_by_line=offers_by_line)["result"]

    def best_prices_if(self, rises: Iterable[Json], gap: float = 1e-6, by_price_key: bool = False) -> Any:
        """The best round if supply rose so, or None if there is none. It costs no round."""
        reply = self._request("best-prices-if", rises=list(rises), gap=gap, by_price_key=by_price_key)
        return reply["result"]

    def _request(self, kind: str, **fields: object) -> Json:
        if self._session is None:
            raise BadInputError("This game has ended, so it can answer no more questions")
        return self._session.request(kind, **fields)

    def _advance(self, reply: Json) -> None:
        self.history.append(reply["last"])
        self.best, self.last_round = reply["best"], reply["last_round"]
        self.offers_by_line = reply["offers_by_line"]


def command(*arguments: object) -> Any:
    """Runs any command, such as command("check", "tiny"), and returns what it prints with --json."""
    return run([str(argument) for argument in arguments], {})


def run(arguments: list[str], functions: Functions) -> Any:
    """The same, with the functions that the arguments name as client:NAME."""
    session = _take_session()
    try:
        reply = session.request("run", arguments=arguments)
        return _serve(functions, session, reply)["output"]
    finally:
        if session.alive and len(_idle) < _MOST_IDLE:
            _idle.append(session)
        else:
            session.close()


def _take_session() -> Session:
    try:
        while not (session := _idle.pop()).current:
            session.close()
    except IndexError:
        session = None
    return session or Session()


def _serve(functions: Functions, session: Session, reply: Json) -> Json:
    """Plays the functions' parts until the command is done."""
    game: Game | None = None
    followers = Followers()
    memories: dict[str, Json] = {}
    try:
        while reply["type"] != "done":
            if reply["type"] == "turns":
                strategy = _function(functions, "strategy", reply["strategy"])
                reply = session.request("offers", tons=followers.offers(strategy, reply))
                continue
            if game and reply["type"] == "round":
                game._advance(reply)
            else:
                _end(game)
                if not reply["last_season"] and reply["negotiation"] <= 1:
                    memories[reply["buyer"]] = {}
                game = Game(session, reply, memories.setdefault(reply["buyer"], {}))
            policy = _function(functions, "policy", game.market["policy"])
            reply = _move(session, None if reply.get("over") else policy(game))
        return reply
    except BaseException:
        # Its command is still waiting for this game.
        session.close()
        raise
    finally:
        _end(game)


def _end(game: Game | None) -> None:
    if game:
        game._session = None


def _function(functions: Functions, side: str, name: str) -> Callable[..., Any]:
    if (function := functions.get(side, {}).get(name)) is None:
        raise BadInputError(f"Give the function itself as the {side}, and not client:{name}")
    return function


def _move(session: Session, move: Any) -> Json:
    if move is None:
        return session.request("finish", reason="the policy stopped")
    prices, reason = move if isinstance(move, tuple) and len(move) == 2 else (move, None)
    if not hasattr(prices, "keys"):
        raise BadInputError(f"A policy returns a dict of prices, or None to stop, and not {move!r}")
    return session.request("post", prices=dict(prices), reason=reason)


class Followers:
    """The suppliers who follow a function, each with a memory that lasts for one game or campaign."""

    def __init__(self) -> None:
        self._memories: dict[str, Json] = {}
        self._latest = (0, 0, 0)

    def offers(self, strategy: StrategyFunction, asked: Json) -> list[dict[str, float]]:
        """The strategy's tons for each of a round's turns."""
        for turn in asked["turns"][:1]:
            if (now := (turn["season"], turn["negotiation"], turn["round"])) <= self._latest:
                self._memories = {}
            self._latest = now
        answers = []
        for turn in asked["turns"]:
            turn["memory"] = self._memories.setdefault(turn["supplier"]["id"], {})
            if not hasattr(tons := strategy(turn), "keys"):
                raise BadInputError(f"A strategy returns a dict of tons by feedstock, and not {tons!r}")
            answers.append(dict(tons))
        return answers
