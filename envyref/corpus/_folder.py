"""Where a corpus keeps its files."""

import os
from pathlib import Path

from envyref.basics._errors import InputError
from envyref.basics._text import printable

PARTS = ("instances", "answers")
_TABLES = (".csv", ".tsv", ".xlsx", ".ods")

_PACKAGE = Path(__file__).resolve().parents[1]
INSTALLED = _PACKAGE / "_shipped_corpus"


def locate(folder: str | os.PathLike[str] | None) -> Path:
    """The given folder, or else the corpus in the wheel, or else the one in the repository."""
    if folder == "":
        raise InputError("the folder's name is empty")
    if folder is not None:
        return Path(folder)
    return INSTALLED if INSTALLED.is_dir() else _PACKAGE.parent / "corpus"


def shipped_rules() -> Path:
    """The shipped cases with rules are a corpus of their own, inside the other's folder."""
    return locate(None) / "rules"


def is_table(path: Path) -> bool:
    return path.parent.name == "instances" and path.suffix.lower() in _TABLES


def file_of(folder: Path, part: str, name: str) -> Path:
    return folder / part / f"{name}.json"


def files_in(folder: Path, part: str) -> list[str]:
    """The names of the files, but not of hidden ones such as `.DS_Store`, or Excel's locks."""
    try:
        return sorted(n for n in os.listdir(folder / part) if not n.startswith((".", "~$")))
    except FileNotFoundError:
        return []
    except OSError as error:
        raise InputError(f"{printable(str(folder / part))}: {error.strerror}") from None


def make_folder(path: Path) -> None:
    try:
        path.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise InputError(f"{printable(str(path))}: cannot make it: {error.strerror}") from None
