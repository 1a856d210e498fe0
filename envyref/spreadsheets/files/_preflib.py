"""PrefLib's soc, soi, toc, toi and cat files, as a survey whose cells are ranks."""

import re

from envyref.basics._text import quoted
from envyref.formats._reading import Reading, Source
from envyref.spreadsheets.files._grid import MOST_CELLS, Grid
from envyref.spreadsheets.files._text import trimmed

_NAME = re.compile(r"^# *(ALTERNATIVE|CATEGORY) NAME (\d{1,9}): *(.*?)\s*$", re.MULTILINE)
_TYPE = re.compile(r"^# *DATA TYPE: *(\w+)", re.MULTILINE)
_GROUP = r"\d{1,9}|\{(?:\d{1,9}(?:,\d{1,9})*)?\}"
_ORDER = re.compile(rf"(\d{{1,9}}):((?:{_GROUP})(?:,(?:{_GROUP}))*)?")
_ENDINGS = ("soc", "soi", "toc", "toi", "cat")


def is_preflib(source: Source, text: str) -> bool:
    by_name = source.name.lower().rpartition(".")[2] in _ENDINGS and text[:1].isdigit()
    return by_name or (text.lstrip().startswith("#") and _NAME.search(_tidy(text)) is not None)


def _tidy(text: str) -> str:
    return "\n".join(map(trimmed, text.splitlines()))


def read_preflib(source: Source, text: str, reading: Reading) -> Grid:
    text = _tidy(text)
    if (kind := _TYPE.search(text)) and kind[1].lower() not in _ENDINGS:
        raise source.error(f"PrefLib's type {quoted(kind[1])} is none of {', '.join(_ENDINGS)}")
    names: dict[str, dict[int, str]] = {"ALTERNATIVE": {}, "CATEGORY": {}}
    for what, number, name in _NAME.findall(text):
        names[what][int(number)] = name or number
    items, categories = names.values()
    if not items:
        raise source.error('no line "# ALTERNATIVE NAME 1: …"; PrefLib\'s files have it since 2022')
    rows, last = [["person", *items.values()]], len(categories)
    for number, line in enumerate(text.split("\n"), start=1):
        if not line or line.startswith("#"):
            continue
        if not (order := _ORDER.fullmatch("".join(line.split()))):
            raise source.error(
                f'line {number}: expected a count and an order, as in "2: 3,{{1,2}}"'
            )
        ranks: dict[int, str] = {}
        for rank, group in enumerate(re.findall(_GROUP, order[2] or ""), start=1):
            last = max(last, rank)
            for item in map(int, re.findall(r"\d+", group)):
                if item not in items or item in ranks:
                    raise source.error(f"line {number}: alternative {item} is unnamed or repeated")
                ranks[item] = str(rank)
        if (len(rows) + int(order[1])) * len(items) > MOST_CELLS:
            raise source.error(f"its voters' ranks are more than the limit of {MOST_CELLS:,} cells")
        cells = [ranks.get(item, "") for item in items]
        rows += [[str(len(rows) + voter), *cells] for voter in range(int(order[1]))]
    # The last category holds what is not wanted, while the last rank is still a choice.
    top = last - 1 if len(categories) > 1 else last
    worths = [(categories.get(i + 1, f"rank {i + 1}"), top - i) for i in range(last)]
    return Grid(source.name, rows, reading, ranks=worths)
