"""Finds the rows and columns that sum up others. Floats are enough, since they only suggest."""

import math
import re
from collections.abc import Sequence

from envyref.basics._text import quoted
from envyref.spreadsheets._roles import Line, Table, crossing
from envyref.spreadsheets.cells._words import STOCK, Role, role
from envyref.spreadsheets.files._text import folded
from envyref.spreadsheets.guess._options import record, remove

SUMMARY = re.compile(
    r"(?i)total|totaal|summe|gesamt|razem|\b(sum|som|somme|suma|net|netto|gross|overall|balance)\b"
    r"|\b(average|mean|avg|moyenne|durchschnitt|(fair|equal) share|each|per (head|heir|person))\b"
)
_ADDS_UP = "adds up"
SAMPLE = 30  # so many cells of each line are looked at
_NEAR = 0.01  # rounding may explain so much of a share
_FEW = 12  # among more lines, a summary without a telling name stands at the end
_LARGE = 100  # from here on, a near match is hardly chance

Figures = list[float | None]


def figures_of(table: Table, line: Line, across: Sequence[Line]) -> Figures:
    figures = []
    for other in across[:SAMPLE]:
        worth = table.worth.get(folded(table.cell(line, other))) if table.worth else None
        figures.append(
            table.numbers.estimate(crossing(line, other)) if worth is None else float(worth)
        )
    return figures


def is_close(one: float, other: float) -> bool:
    """To the digits that a spreadsheet keeps."""
    return math.isclose(one, other, rel_tol=1e-13)


def sift_sums(table: Table, lines: list[Line], across: list[Line], known: set[str]) -> None:
    """Leave out a summary that its name or its neighbour confirms, and warn of any other."""
    figures = {line: figures_of(table, line, across) for line in lines}
    kept: list[Figures] = []
    section, follows_sum = 0, False
    for place, line in enumerate(lines):
        is_worded = follows_sum or SUMMARY.search(line.label) is not None
        is_likely = is_worded or _is_total(line) or len(lines) <= _FEW or line in lines[-2:]
        how, is_shared_out = "", False
        if is_likely and not line.is_settled(known) and not table.said_of(line, Role.HOLDER):
            later = [figures[other] for other in lines[place + 1 :] if not _is_total(other)]
            groups = [group for group in (kept, kept[section:], kept + later) if group]
            how = _how(table, line, across, groups, is_worded)
            is_shared_out = how == _ADDS_UP and bool(later and _relation(later[0], kept, False))
        said = f"{quoted(line.label) if line.label else 'it'} {how} other {line.axis}s"
        is_confirmed = (is_worded or is_shared_out) and not table.said_of(line, *STOCK)
        follows_sum = bool(how) and (_is_total(line) or is_confirmed)
        if follows_sum:
            keep = "" if _is_total(line) else f"; if that is chance, add {table.keeping(line)}"
            table.warn(line, f"{said}, and is left out{keep}")
            label = line.label or table.grid.label(line.index, None)
            record(table.grid, line.axis, [label], is_name=not line.is_row)
            remove(table, [line])
            section = len(kept)
            continue
        kept.append(figures[line])
        if how and (line is lines[-1] or is_worded or _are_large(figures[line])):
            table.warn(line, f"{said}; if it is a summary, add {table.ignoring(line)}")


def _how(
    table: Table, line: Line, across: list[Line], groups: list[list[Figures]], is_worded: bool
) -> str:
    """What the line does to one of these groups of lines, if anything."""
    own = figures_of(table, line, across)
    if not _is_total(line):
        return next(filter(None, (_relation(own, group, is_worded) for group in groups)), "")
    # A blank cell says nothing against a total, but one that is no number does.
    blanks = sum(not table.cell(line, other) for other in across[:SAMPLE])
    return _ADDS_UP if own.count(None) == blanks and any(_is_sum(own, g) for g in groups) else ""


def _is_total(line: Line) -> bool:
    """By its name, or by having none."""
    return role(line.label) is Role.TOTAL or (line.label_at is not None and not line.label)


def _are_large(figures: Figures) -> bool:
    return all(abs(figure) >= _LARGE for figure in figures if figure is not None)


def _cases(line: Figures, parts: list[Figures]) -> list[tuple[float, tuple[float, ...]]]:
    """Each of the line's numbers, with the numbers that it may sum up."""
    columns = zip(line, zip(*parts, strict=True), strict=True)
    return [(n, tuple(p for p in each if p is not None)) for n, each in columns if n is not None]


def _is_sum(line: Figures, parts: list[Figures]) -> bool:
    return all(is_close(number, sum(each)) for number, each in _cases(line, parts))


def _relation(line: Figures, parts: list[Figures], is_worded: bool) -> str:
    """What the line does to the parts, if that is unlikely to be chance."""
    cases = _cases(line, parts) if len(parts) > 1 else []
    if not any(number for number, _ in cases) or not all(each for _, each in cases):
        return ""
    is_varied = len(set(cases)) > 1 or (is_worded and len(cases) > 1)
    if is_varied and _is_sum(line, parts):
        # Among a few small numbers, 1 + 2 = 3 shows nothing.
        is_telling = len(parts) > 2 or len(cases) > 3 or any(abs(n) >= 10 for n, _ in cases)
        return _ADDS_UP if is_telling or is_worded else ""
    is_fine = _are_large(line) or any(not number.is_integer() for number, _ in cases)
    if not is_varied or not (is_fine or is_worded) or all(len(set(each)) < 2 for _, each in cases):
        return ""
    if all(abs(n - sum(each) / len(each)) <= _rounding(n) for n, each in cases):
        return "averages"
    if all(len(each) == 2 and is_close(abs(n), abs(each[0] - each[1])) for n, each in cases):
        return "is the difference of"
    is_copy = any(line == part for part in parts)
    for word, pick in (("highest", max), ("lowest", min)):
        if not is_copy and all(n == pick(each) for n, each in cases):
            return f"is the {word} of"
    if all(0 < n < sum(each) and sum(each) >= _LARGE for n, each in cases):
        shares = [n / sum(each) for n, each in cases]
        slack = sum(_rounding(n) / sum(each) for n, each in cases)
        # Everybody's own share of their total, or one part of all totals.
        if min(abs(sum(shares) - 1), max(shares) - min(shares)) <= slack < _NEAR * min(shares):
            return "is a part of the sum of"
    return ""


def _rounding(number: float) -> float:
    """Half a unit of its last digit."""
    decimals = len(f"{number:.9f}".rstrip("0").partition(".")[2])
    return 0.5 / 10.0**decimals
