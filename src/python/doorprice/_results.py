"""Runs, campaigns, studies and briefs, as dicts and data frames."""

import html
import json
from collections.abc import Iterable
from functools import cached_property
from pathlib import Path
from typing import Any, cast

import pandas as pd

from ._errors import BadInputError
from ._folders import Folder, PathLike
from ._game import command
from ._session import Json

_TYPES: dict[str, Any] = {"string": str, "number": "float64", "integer": "Int64", "boolean": "boolean"}


def _exported(name: str) -> "cached_property[pd.DataFrame]":
    return cached_property(lambda tables: tables.table(name))


def _summarized(name: str) -> "cached_property[pd.DataFrame]":
    return cached_property(lambda study: pd.DataFrame(study.summary.get(name, [])))


class _Tables:
    """The export's tables, which docs/logs.md lists. Each is read when it is first used."""

    games = _exported("games")
    rounds = _exported("rounds")
    prices = _exported("prices")
    offers = _exported("offers")
    ledger = _exported("ledger")
    limits = _exported("limits")

    def __init__(self, folder: Folder, own_files: Iterable[str] = ()) -> None:
        self._kept, self._own_files = folder, list(own_files)

    @property
    def folder(self) -> Path:
        return self._kept.path

    def table(self, name: str, *options: object) -> pd.DataFrame:
        """A table with the export's options, as in table("ledger", "--rounds", "1-")."""
        out = Folder()
        command("logs", self.folder, "export", "--out", out.path, "--tables", name, *self._own_files, *options)
        resource = _read(out.path / "datapackage.json")["resources"][0]
        types = {field["name"]: _TYPES[field["type"]] for field in resource["schema"]["fields"]}
        file = out.path / resource["path"]
        frame = pd.read_csv(file, dtype=types, keep_default_na=False, na_values="", float_precision="round_trip")
        for column, kind in types.items():
            if kind is str:
                # The export puts an apostrophe before text that a spreadsheet would run.
                frame[column] = frame[column].str.replace(r"^'('*[=+\-@\t\r])", r"\1", regex=True)
            elif not frame[column].hasnans:
                frame[column] = frame[column].astype({"Int64": "int64", "boolean": "bool"}.get(kind, kind))
        return frame

    def __repr__(self) -> str:
        return f"<doorprice.{type(self).__name__} in {self.folder}>"


class Run(_Tables):
    """A recorded negotiation. In a notebook it shows itself as the replay page."""

    @cached_property
    def summary(self) -> Json:
        """What negotiate --json prints."""
        return _read(self.folder / "summary.json")

    def _repr_html_(self) -> str:
        out = Folder()
        command("watch", self.folder, "--export", out.path / "replay.html")
        return _frame(out.path / "replay.html", "The replay of a negotiation")


class _Reported(_Tables):
    seasons = _summarized("seasons")

    @cached_property
    def summary(self) -> Json:
        """Its result.json."""
        return _read(self.folder / "result.json")

    def _repr_html_(self) -> str:
        return _frame(self.folder / "report.html", f"The report of a {type(self).__name__.lower()}")


class Campaign(_Reported):
    """A negotiation for each season, or each turn among rivals. In a notebook it shows itself as its report."""

    ways = _summarized("ways")
    turns = _summarized("turns")
    buyers = _summarized("buyers")


class Study(_Reported):
    """A sweep, a tournament or the paper's study. In a notebook it shows itself as its report."""

    rows = _summarized("rows")
    means = _summarized("means")
    ranking = _summarized("ranking")
    pairs = _summarized("pairs")
    matrix = _summarized("matrix")
    best_answers = _summarized("best_answers")
    learning = _summarized("learning")


class Brief(dict[str, Any]):
    """What brief --json prints. In a notebook it shows itself as its page."""

    def __init__(self, result: Json, folder: Folder) -> None:
        super().__init__(result)
        self._kept = folder

    def _repr_html_(self) -> str:
        return _frame(self._kept.path / "report.html", "A brief")


def load(folder: PathLike) -> Run | Campaign | Study:
    """Opens a stored run, campaign or study, from any release."""
    found = Folder(folder)
    if (found.path / "events.jsonl").is_file():
        return Run(found)
    if (found.path / "campaign.json").is_file():
        return Campaign(found)
    if (found.path / "plan.json").is_file():
        return Study(found)
    why = "it has neither events.jsonl nor plan.json" if found.path.exists() else "there is no such folder"
    raise BadInputError(f"{folder}: not a run or a study, as {why}. A record lasts only if it was made with out=")


def _read(file: Path) -> Json:
    try:
        return cast(Json, json.loads(file.read_bytes()))
    except FileNotFoundError:
        raise BadInputError(f"{file} is missing: the games were stopped, or have not ended") from None
    except ValueError as damage:
        raise BadInputError(f"{file} is damaged: {damage}") from None


def _frame(page: Path, title: str) -> str:
    # The sandbox keeps the page and the notebook apart.
    source = html.escape(page.read_text(encoding="utf-8"))
    style = "width:100%;height:820px;border:0"
    return f'<iframe title="{title}" sandbox="allow-scripts" style="{style}" srcdoc="{source}"></iframe>'
