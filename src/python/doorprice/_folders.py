"""Where records are kept."""

import os
import shutil
import tempfile
import weakref
from pathlib import Path
from typing import Any

PathLike = str | os.PathLike[str]


def full_path(path: PathLike) -> Path:
    return Path(path).expanduser().absolute()


class Folder:
    """The folder named, or else a temporary one that lasts as long as this object."""

    def __init__(self, path: PathLike | None = None, files: dict[Path, bytes] | None = None) -> None:
        self._temporary = path is None
        self.path = full_path(tempfile.mkdtemp(prefix="doorprice-") if path is None else path)
        if self._temporary:
            weakref.finalize(self, _delete, self.path, os.getpid())
        for name, content in (files or {}).items():
            (self.path / name).parent.mkdir(parents=True, exist_ok=True)
            (self.path / name).write_bytes(content)

    def __reduce__(self) -> tuple[Any, ...]:
        # A pickle or a copy may outlast this object, so a temporary record goes with it.
        if not self._temporary:
            return Folder, (self.path,)
        files = [file for file in self.path.rglob("*") if file.is_file()]
        return Folder, (None, {file.relative_to(self.path): file.read_bytes() for file in files})


def _delete(folder: Path, owner: int) -> None:
    # A forked child has its parent's objects too.
    if os.getpid() == owner:
        shutil.rmtree(folder, ignore_errors=True)
