"""The properties that can be asked for, and how their names are read."""

import re
from collections.abc import Iterable
from math import gcd
from typing import NamedTuple, TypeAlias

from envyref.basics._errors import InputError
from envyref.basics._text import quoted
from envyref.model._notions import ENVY_NOTIONS

KINDS = ("complete", *ENVY_NOTIONS, "FEF1", "PROP", "PROP1", "MMS", "PO", "PO-added")

Names: TypeAlias = str | Iterable[str]

_KIND_NAMED = {kind.casefold(): kind for kind in KINDS}
_DECIMAL = re.compile(r"([0-9]{0,18})(?:\.([0-9]{1,18}))?")
_RATIO = re.compile(r"([0-9]{1,18})/([0-9]{1,18})")


class Ratio(NamedTuple):
    top: int
    bottom: int

    @classmethod
    def reduced(cls, top: int, bottom: int) -> "Ratio":
        common = gcd(top, bottom)
        return cls(top // common, bottom // common)


class Wanted(NamedTuple):
    name: str  # such as "EF1" or "MMS=0.75"
    kind: str
    fraction: Ratio = Ratio(1, 1)  # of the maximin share


def wanted_properties(names: Names, place: str) -> tuple[Wanted, ...]:
    """In the order given, each once. `place` is the option, for an error.

    >>> wanted_properties("po, mms=0.75", "names")[1]
    Wanted(name='MMS=0.75', kind='MMS', fraction=Ratio(top=3, bottom=4))
    """
    if not isinstance(names, Iterable):
        raise InputError(f'{place}: expected "all" or the names of properties')
    entries = [names] if isinstance(names, str) else map(str, names)
    wanted = []
    for text in ",".join(entries).split(","):
        if text.strip().casefold() == "all":
            wanted += [Wanted(kind, kind) for kind in KINDS]
        else:
            wanted.append(_one(text.strip(), place))
    return tuple(dict.fromkeys(wanted))


def _one(text: str, place: str) -> Wanted:
    name, has_fraction, number = (part.strip() for part in text.partition("="))
    kind = _KIND_NAMED.get(name.casefold().replace("_", "-"))
    if kind is None:
        choices = ", ".join(["all", *KINDS])
        raise InputError(f"{place}: {quoted(text)} is no property; choose from {choices}")
    if not has_fraction:
        return Wanted(kind, kind)
    if kind != "MMS":
        raise InputError(f"{place}: {quoted(text)}: only MMS takes a fraction")
    top = bottom = 0
    if match := _RATIO.fullmatch(number):
        top, bottom = int(match[1]), int(match[2])
    elif number and (match := _DECIMAL.fullmatch(number)):
        decimals = match[2] or ""
        top, bottom = int(match[1] + decimals), 10 ** len(decimals)
    if not top or not bottom:
        raise InputError(f"{place}: {quoted(text)}: expected a number above 0, as 0.75 or 2/3")
    return Wanted(f"{kind}={number}", kind, Ratio.reduced(top, bottom))
