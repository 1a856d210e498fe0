"""What every reader is told, and how a file's format is recognised. Light enough for start-up."""

import json
import os
import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field

from envyref.basics._errors import InputError
from envyref.basics._text import printable, quoted
from envyref.formats._files import read_file
from envyref.formats._rule_flags import RuleFlags

_OPENS_AS_JSON = re.compile(
    r"""\s*(\Z|\{\s*(["'}/]|\w+\s*:|\Z)|\[\s*([\[{"\]]|[\d\s,.-]*\]?\s*\Z))"""
)
# JSON below a comment or a code fence is broken JSON, and its error should say so.
_JSON_FURTHER_DOWN = re.compile(r'^\s*\{\s*"[^"\n]*"\s*:', re.MULTILINE)
_FEW = 8


@dataclass(frozen=True, kw_only=True)
class Reading:
    """The options that settle what a table leaves open, and where notes about it go."""

    decimal: str | None = None  # "point" or "comma"
    encoding: str | None = None
    ignore: tuple[str, ...] = ()
    people: tuple[str, ...] = ()
    items: tuple[str, ...] = ()
    number_people: bool = False
    columns: tuple[tuple[str, str], ...] = ()  # what a column is, and its heading
    rows: tuple[tuple[str, str], ...] = ()  # what a row is, and its name
    keep: tuple[str, ...] = ()
    unit: str | None = None
    values: Mapping[str, int | str] = field(default_factory=dict)  # by the folded word
    flags: RuleFlags = field(default_factory=RuleFlags)
    note: Callable[[str], None] = lambda text: None
    # Filled in while reading: the options that were met, and what was left out, by its kind.
    used: set[str] = field(default_factory=set)
    left_out: dict[str, list[str]] = field(default_factory=dict)
    roles: list[str] = field(default_factory=list)  # lines for the summary
    dropped: set[str] = field(default_factory=set)  # the same names, folded

    def left_out_in_words(self) -> tuple[str, ...]:
        """
        >>> Reading(left_out={"column": ["Lot"], "row in a.csv": [*"abc"]}).left_out_in_words()
        ('the column "Lot"', 'the rows "a", "b", "c" in a.csv')
        """
        phrases = []
        for kind, listed in self.left_out.items():
            what, within, where = kind.partition(" in ")
            names = [quoted(name, 40) for name in dict.fromkeys(listed)]
            if len(names) > _FEW:
                phrases.append(
                    f"{len(names):,} {what}s{within}{where}, such as {', '.join(names[:4])}"
                )
            else:
                plural = "s" if len(names) > 1 else ""
                phrases.append(f"the {what}{plural} {', '.join(names)}{within}{where}")
        return tuple(phrases)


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
