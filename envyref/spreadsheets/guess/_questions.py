"""Finds the part of a heading that is a name: Piano in "How much do you value these? [Piano]"."""

import re
from collections import Counter, defaultdict
from collections.abc import Collection, Iterator, Mapping
from itertools import takewhile
from typing import NamedTuple

from envyref.spreadsheets._roles import Line
from envyref.spreadsheets.cells._escapes import cell_name, is_spelt_out
from envyref.spreadsheets.cells._numerals import is_number
from envyref.spreadsheets.files._text import folded, trimmed

_BRACKETED = re.compile(r"(.*?\S ?\[).+\]")
_ENDS_APART = re.compile(r"(^|[^\w\s] ?)$")
_STARTS_APART = re.compile(r" ?([^\w\s]|$)")


class Frame(NamedTuple):
    """What stands before and after the name."""

    before: str
    after: str

    def inside(self, heading: str) -> str:
        fits = heading.startswith(self.before) and heading.endswith(self.after)
        return heading[len(self.before) : len(heading) - len(self.after)].strip() if fits else ""

    @property
    def is_apart(self) -> bool:
        """Whether punctuation sets the name off, as in "Anna (€)"."""
        return bool(_ENDS_APART.search(self.before) and _STARTS_APART.match(self.after))

    @property
    def is_question(self) -> bool:
        text = self.before + self.after
        return "?" in text or (len(text.split()) > 2 and self.after == "]")


def name_the_headings(columns: list[Line], known: Collection[str]) -> dict[Line, Frame]:
    """Give each column its name, and return the question of each that shares one with others.

    `known` are folded names that the other tables use, and that no row of this one has.

    >>> columns = [Line(False, 0, text, 0) for text in ("Value to Ann", "Value to Bo", "Lot")]
    >>> name_the_headings(columns, {"ann"}), [column.name for column in columns]
    ({}, ['Ann', 'Bo', 'Lot'])
    """
    texts = {column: trimmed(column.label) for column in columns}
    for column in columns:
        column.name = cell_name(column.label)
    missing = set(known) - {folded(column.name) for column in columns}
    # A heading that is used whole, if only within a list, stays whole.
    used = "\n".join(known)
    done = {c for c in columns if is_spelt_out(c.label) or folded(c.name) in used}
    codes = {column: (column.label, *column.aliases)[-1] for column in columns}
    by_code = any(folded(code) in missing and code not in texts[c] for c, code in codes.items())
    named = any(folded(column.name) in known and not is_number(column.name) for column in columns)
    usual = list(_usual_frames(texts))
    questions = {}
    for frame in dict.fromkeys([*usual, *_frames_around(missing, texts)]):
        inside = {c: name for c, text in texts.items() if (name := frame.inside(text))}
        exported = any(column.aliases for column in inside)
        shown = any(folded(name) in missing and not is_number(name) for name in inside.values())
        asked = (frame.is_question or exported) and (shown or not named)
        asked = asked or (shown and frame in usual)
        shared = len(inside) > 1
        fits = (shown and frame.is_apart) or (shared and (shown or asked))
        if fits and done.isdisjoint(inside):
            for column, name in inside.items():
                column.name = name
            questions.update(dict.fromkeys(inside if shared and asked else (), frame))
            done.update(inside)
    for column in columns if by_code else ():
        column.aliases, column.name = (*column.aliases, column.name), codes[column]
    return questions


def _usual_frames(texts: Mapping[Line, str]) -> Iterator[Frame]:
    """`question [item]`, and `question - item`."""
    dashed = defaultdict(list)
    for text in texts.values():
        if match := _BRACKETED.fullmatch(text):
            yield Frame(match[1], "]")
        elif dash := re.search(" [-–—] ", text):
            *question, _ = text.split(dash[0])
            dashed[question[0], dash[0]].append(question)
    for (_, mark), group in dashed.items():
        common = takewhile(lambda parts: len(set(parts)) == 1, zip(*group, strict=False))
        yield Frame("".join(parts[0] + mark for parts in common), "")


def _frames_around(names: Collection[str], texts: Mapping[Line, str]) -> list[Frame]:
    """Those that most names are found in come first. A name that fits two headings shows none."""
    frames: Counter[Frame] = Counter()
    lowered = {text: folded(text) for text in texts.values()}
    for name in sorted(names):
        found = []
        for text in [text for text, lower in lowered.items() if name in lower]:
            plain = lowered[text] if len(lowered[text]) == len(text) else text
            for match in re.finditer(rf"(?i)(?<![^\W_]){re.escape(name)}(?![^\W_])", plain):
                frame = Frame(text[: match.start()], text[match.end() :])
                if frame.is_apart or sum(bool(frame.inside(other)) for other in lowered) > 1:
                    found.append(frame)
        if len(found) == 1 and not is_number(name):
            frames.update(found)
    return [frame for frame, _ in frames.most_common()]
