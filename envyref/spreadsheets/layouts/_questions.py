"""Finds the part of a heading that is a name: Piano in "How much do you value these? [Piano]"."""

import re
from collections import Counter, defaultdict
from collections.abc import Collection, Iterator, Mapping
from itertools import takewhile
from typing import NamedTuple

from envyref.spreadsheets.numbers._numerals import is_number
from envyref.spreadsheets.table._escapes import Exact, cell_name
from envyref.spreadsheets.table._words import Heading, folded, spellings, trimmed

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


class Name(NamedTuple):
    text: str
    question: Frame | None = None  # if it shares one with other columns


def names_in_headings(headings: Mapping[int, str], known: Collection[str]) -> dict[int, Name]:
    """`known` are folded names that the other tables use, and that no row of this one has.

    >>> found = names_in_headings({0: "Value to Ann", 1: "Value to Bo", 2: "Lot"}, {"ann"})
    >>> [name.text for name in found.values()]
    ['Ann', 'Bo', 'Lot']
    """
    texts = {column: trimmed(heading) for column, heading in headings.items()}
    names = {column: Name(cell_name(heading)) for column, heading in headings.items()}
    missing = set(known) - {folded(name.text) for name in names.values()}
    # A heading that is used whole, if only within a list, stays whole.
    used = "\n".join(known)
    done = {c for c, (name, _) in names.items() if isinstance(name, Exact) or folded(name) in used}
    codes = {column: spellings(heading)[-1] for column, heading in headings.items()}
    by_code = any(folded(code) in missing and code not in texts[c] for c, code in codes.items())
    named = any(folded(name.text) in known and not is_number(name.text) for name in names.values())
    usual = list(_usual_frames(texts))
    for frame in dict.fromkeys([*usual, *_frames_around(missing, texts)]):
        inside = {c: name for c, text in texts.items() if (name := frame.inside(text))}
        exported = any(isinstance(headings[column], Heading) for column in inside)
        shown = any(folded(name) in missing and not is_number(name) for name in inside.values())
        asked = (frame.is_question or exported) and (shown or not named)
        asked = asked or (shown and frame in usual)
        shared = len(inside) > 1
        if done.isdisjoint(inside) and (
            (shown and frame.is_apart) or (shared and (shown or asked))
        ):
            for column, name in inside.items():
                names[column] = Name(name, frame if shared and asked else None)
            done.update(inside)
    if by_code:
        return {column: name._replace(text=codes[column]) for column, name in names.items()}
    return names


def _usual_frames(texts: Mapping[int, str]) -> Iterator[Frame]:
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


def _frames_around(names: Collection[str], texts: Mapping[int, str]) -> list[Frame]:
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
