"""What every reader is told, and how a file's format is recognised. Light enough for start-up."""

import json
import os
import re
from collections.abc import Callable
from dataclasses import dataclass, field

from envyref._errors import InputError
from envyref._text import printable
from envyref.formats._files import read_file

_OPENS_AS_JSON = re.compile(
    r"""\s*(\Z|\{\s*(["'}/]|\w+\s*:|\Z)|\[\s*([\[{"\]]|[\d\s,.-]*\]?\s*\Z))"""
)
# JSON below a comment or a code fence is broken JSON, and its error should say so.
_JSON_FURTHER_DOWN = re.compile(r'^\s*\{\s*"[^"\n]*"\s*:', re.MULTILINE)


@dataclass(frozen=True, kw_only=True)
class Reading:
    """The options that settle what a table leaves open, and where notes about it go."""

    decimal: str | None = None  # "point" or "comma"
    encoding: str | None = None
    ignore: tuple[str, ...] = ()
    ignored: set[str] = field(default_factory=set)  # those of `ignore` that were met
    left_out: list[str] = field(default_factory=list)  # in words, for the summary
    note: Callable[[str], None] = lambda text: None


@dataclass(frozen=True)
class Source:
    """A file's bytes, with its name for messages and the sheet that was asked for."""

    name: str
    data: bytes
    sheet: str | None = None

    def error(self, message: object) -> InputError:
        return InputError(f"{self.name}: {message}")

    @property
    def is_json(self) -> bool:
        """By content. The name only decides which error a file that is neither gets."""
        if self.data.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
            return False
        head = self.data[:4096].decode(json.detect_encoding(self.data), "replace")
        if _OPENS_AS_JSON.match(head) or _JSON_FURTHER_DOWN.search(head):
            return True
        if self.name.lower().endswith(".json"):
            return head.lstrip()[0] in "{[" or not re.search("[,;\t|]", head)
        return False


def split_sheet(path: str | os.PathLike[str]) -> tuple[str, str | None]:
    """Take `book.xlsx#Sheet` apart, unless a file has that very name."""
    name = os.fspath(path)
    if not os.path.exists(name):
        for mark in re.finditer("#", name):
            if name[: mark.start()] == "-" or os.path.isfile(name[: mark.start()]):
                return name[: mark.start()], name[mark.end() :]
    return name, None


def open_source(path: str | os.PathLike[str], sheet: str | None = None) -> Source:
    name, named_sheet = split_sheet(path)
    label = "standard input" if name == "-" else printable(name)
    source = Source(label, read_file(name), named_sheet if sheet is None else sheet)
    if not source.data:
        raise source.error("the file is empty")
    if None not in (sheet, named_sheet) and sheet != named_sheet:
        raise source.error("two different sheets are named")
    if source.sheet is not None and not source.data.startswith(b"PK"):
        raise source.error("a sheet is named, but this is not an xlsx or ods workbook")
    return source
