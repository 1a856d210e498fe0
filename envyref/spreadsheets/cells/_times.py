"""Which items take place at one time."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping

from envyref.spreadsheets.files._text import folded

_CLOCK = r"(\d{1,2})(?:[:.h]?(\d\d))? ?(?:([ap])\.?m\b\.?)?"
_SPAN = re.compile(rf"(.*?)(?<![\d/.:-]){_CLOCK} ?(?:- ?|to ){_CLOCK}")
_DAY = re.compile(r"\b(mo|tu|we|th|fr|sa|su)(?:n|es?|d|dnes|u|urs?|i|t|tur)?(?:day)?s?\b")
_LETTERS = dict(zip("mtwrf", ("mo", "tu", "we", "th", "fr"), strict=True))
_NO_TIME = ("", "-", "tba", "tbc", "tbd", "none", "n/a")
_HALF_DAY = 12 * 60


def clashes(times: Mapping[str, str]) -> list[list[str]]:
    """The largest groups of items that share a moment. Texts that are no spans must be equal.

    >>> clashes({"art": "Mon/Wed 9-11", "law": "Wed 10:30-12:00", "gym": "Mon 11am-1pm"})
    [['art', 'law']]
    >>> clashes({"art": "A; B", "law": "b", "gym": "C"})
    [['art', 'law']]
    """
    days: defaultdict[str, list[tuple[int, int, str]]] = defaultdict(list)
    for item, cell in times.items():
        for day, start, end in _slots(cell):
            days[day].append((start, end, item))
    groups = {
        frozenset(item for start, end, item in slots if start <= moment < end): None
        for slots in days.values()
        for moment in dict.fromkeys(start for start, _, _ in slots)
    }
    largest = [g for g in groups if len(g) > 1 and not any(g < other for other in groups)]
    return [[item for item in times if item in group] for group in largest]


def _slots(cell: str) -> Iterator[tuple[str, int, int]]:
    """A day or other label, with the minutes at which the slot starts and ends."""
    for text in map(folded, re.split(r"[;\n]|(?<=\d|m) ?[,&+/] ?(?=[^\W\d]{2,})", cell)):
        if span := _SPAN.fullmatch(text):
            end = _minutes(*span.group(5, 6, 7))
            start = _minutes(span[2], span[3], span[4] or span[7])
            if start >= end and span[7]:  # 11-1pm
                start -= _HALF_DAY
            elif start >= end:  # 11-1
                end += _HALF_DAY
            yield from ((day, start, max(end, start + 1)) for day in _days(span[1].strip(" ,")))
        elif text not in _NO_TIME:
            rest = _DAY.sub("", text).strip(" ,/&+")
            clock = re.fullmatch(_CLOCK, rest)
            start = _minutes(*clock.group(1, 2, 3)) if clock else 0
            for day in _DAY.findall(text) or [""]:
                yield day if clock else f"{day} {rest}", start, start + 1


def _minutes(hour: str, minute: str | None, half: str | None) -> int:
    minutes = int(hour) * 60 + int(minute or 0)
    if half is None:
        return minutes
    return minutes % _HALF_DAY + (_HALF_DAY if half == "p" else 0)


def _days(text: str) -> list[str]:
    if re.fullmatch("(tu|th|[mtwrf])+", text):  # as in MWF and TuTh
        return [_LETTERS.get(day, day) for day in re.findall("tu|th|.", text)]
    return [text] if re.search(r"\d", text) else _DAY.findall(text) or [text]
