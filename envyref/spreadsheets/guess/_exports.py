"""Joins the header rows of a survey tool's export into one."""

import re
from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

from envyref.basics._text import quoted
from envyref.spreadsheets._roles import Table
from envyref.spreadsheets.cells._numerals import is_number
from envyref.spreadsheets.cells._words import Role, role, squeezed
from envyref.spreadsheets.files._grid import Grid
from envyref.spreadsheets.guess._options import record, remove

_IMPORT_ID = re.compile(r"""\{["']ImportId["']: ?["'](QID)?""")
_CODE = re.compile(r"[QV]\d+")
_KEPT_BY_TOOL = re.compile(
    r"collectorid|(start|end|recorded)date|ipaddress|status|progress|duration\(inseconds\)"
    r"|finished|location(latitude|longitude)|distributionchannel|userlanguage|qrecaptchascore"
)
_MOST_HEADER_ROWS = 6

_Heading = tuple[str, Role | None, tuple[str, ...]]  # its text, its role and its other names


class Export(NamedTuple):
    grid: Grid
    header: int
    columns: dict[int, tuple[Role | None, tuple[str, ...]]]


def find_export(grid: Grid) -> Export | None:
    for upper, lower in pairwise(grid.top_rows()[:_MOST_HEADER_ROWS]):
        columns = range(max(len(grid.rows[upper]), len(grid.rows[lower])))
        last = next(grid.filled(lower + 1), lower)
        above, below, third = ([grid.cell(row, c) for c in columns] for row in (upper, lower, last))
        questions = ["" if grid.is_covered(upper, c) else above[c] for c in columns]
        spent = {lower}
        if any(map(_IMPORT_ID.match, below)):
            headings = _coded(above, above, below)
        elif any(map(_IMPORT_ID.match, third)):
            headings, spent = _coded(above, below, third), {lower, last}
        elif any(grid.is_covered(lower, c) for c in columns):
            continue
        elif _lists_parts(questions, below):
            headings = _grouped(questions, below)
        elif any(map(is_number, below)):
            break
        elif _spells_out_codes(above, below):
            headings = _coded(above, below, [""] * len(columns))
        elif sum(map(bool, questions)) < max(2, sum(map(bool, below)) / 2):
            continue  # a title
        else:
            break
        rows = [[] if row in spent else cells for row, cells in enumerate(grid.rows)]
        rows[upper] = [text for text, _, _ in headings]
        known = {c: (has, others) for c, (text, has, others) in enumerate(headings) if text}
        return Export(replace(grid, rows=rows), upper, known)
    return None


def _spells_out_codes(codes: list[str], texts: list[str]) -> bool:
    """As Qualtrics does: Q1_1 above its question, and StartDate above Start Date."""
    pairs = [(code, text) for code, text in zip(codes, texts, strict=True) if code or text]
    if len(pairs) < 3 or not all(code and text for code, text in pairs):
        return False
    same = [index for index, (code, text) in enumerate(pairs) if squeezed(code) == squeezed(text)]
    coded = all(_CODE.match(code) for code, _ in pairs[:3])
    return coded or any(index == 0 or role(pairs[index][0]) for index in same)


def _coded(codes: list[str], texts: list[str], imports: list[str]) -> list[_Heading]:
    headings: list[_Heading] = []
    for code, text, imported in zip(codes, texts, imports, strict=True):
        has = role(text) or role(code)
        found = _IMPORT_ID.match(imported)
        is_record = (found and not found[1]) or (re.fullmatch(r"V\d+", code) and "Q1" in codes)
        if (is_record or _is_record(code)) and has in (None, Role.FIGURE, Role.NOTES):
            has = Role.RECORD
        headings.append((text or code, has, (code,)))
    return headings


def _is_record(heading: str) -> bool:
    return _KEPT_BY_TOOL.fullmatch(squeezed(heading)) is not None


def _lists_parts(questions: list[str], parts: list[str]) -> bool:
    """As SurveyMonkey does: a question above the first of its items, and nothing below an ID."""
    filled = [column for column, question in enumerate(questions) if question]
    if len(filled) < 2 or any(parts[: filled[0] + 1]) or any(map(is_number, questions)):
        return False
    runs_on = any(
        parts[c] and parts[c + 1] and not questions[c + 1] for c in filled if c + 1 < len(parts)
    )
    return runs_on or all(map(_is_filler, filter(None, parts)))


def _is_filler(part: str) -> bool:
    return part.lower().endswith("response")


def _grouped(questions: list[str], parts: list[str]) -> list[_Heading]:
    headings: list[_Heading] = []
    question = ""
    for own, part in zip(questions, parts, strict=True):
        question = own or question
        if part and not _is_filler(part):
            headings.append((f"{question} [{part}]", role(part), (part,)))
        else:
            headings.append((own, Role.RECORD if _is_record(own) else role(own), (own,)))
    return headings


def without_records(table: Table) -> None:
    """Mark the tool's own columns, also under a single header row, and drop its trial runs."""
    records = [column for column in table.columns if _is_record(column.label)]
    for column in records if len(records) > 2 else ():
        if column.role is None and not column.is_given:
            column.role = Role.RECORD
    for column in table.having(Role.RECORD):
        trials = [row for row in table.rows if _is_trial(table.cell(row, column))]
        for row in trials[:1]:
            said = quoted(table.cell(row, column))
            table.warn(row, f"it is marked {said}, so it is left out, like any other such row")
        record(table.grid, "row", [table.grid.label(row.index, None) for row in trials], False)
        remove(table, trials)


def _is_trial(cell: str) -> bool:
    return squeezed(cell) in ("preview", "surveypreview", "test", "surveytest", "spam")
