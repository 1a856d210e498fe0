"""Joins the header rows of a survey tool's export into one."""

import re
from dataclasses import replace
from itertools import pairwise

from envyref.spreadsheets.numbers._numerals import is_number
from envyref.spreadsheets.table._grid import Grid, Merged
from envyref.spreadsheets.table._words import Heading, Role, role, squeezed

_IMPORT_ID = re.compile(r"""\{["']ImportId["']: ?["'](QID)?""")
_CODE = re.compile(r"[QV]\d+")
_KEPT_BY_TOOL = re.compile(r"collectorid|(start|end)date|ipaddress")  # by SurveyMonkey


def with_one_header_row(grid: Grid) -> Grid:
    rows = grid.top_rows()[:6]
    for upper, lower in pairwise(rows):
        width = max(len(grid.rows[upper]), len(grid.rows[lower]))
        above, below, third = (
            [grid.cell(row, column) if row < len(grid.rows) else "" for column in range(width)]
            for row in (upper, lower, next(grid.filled(lower + 1), len(grid.rows)))
        )
        spent = [lower]
        if any(map(_IMPORT_ID.match, below)):
            headings = _coded(above, above, below)
        elif any(map(_IMPORT_ID.match, third)):
            headings = _coded(above, below, third)
            spent.append(next(grid.filled(lower + 1)))
        elif any(map(is_number, below)):
            break
        elif any(isinstance(cell, Merged) for cell in below):
            continue
        elif _spells_out_codes(above, below):
            headings = _coded(above, below, [""] * width)
        elif _lists_parts(above, below):
            headings = _grouped(above, below)
        elif sum(map(bool, _own(above))) < max(2, sum(map(bool, below)) / 2):
            continue  # a title
        else:
            break
        joined: dict[int, list[str]] = {upper: headings, **{row: [] for row in spent}}
        return replace(grid, rows=[joined.get(row, cells) for row, cells in enumerate(grid.rows)])
    return grid


def _spells_out_codes(codes: list[str], texts: list[str]) -> bool:
    """As Qualtrics does: Q1_1 above its question, and StartDate above Start Date."""
    pairs = [(code, text) for code, text in zip(codes, texts, strict=True) if code or text]
    if len(pairs) < 3 or not all(code and text for code, text in pairs):
        return False
    same = [index for index, (code, text) in enumerate(pairs) if squeezed(code) == squeezed(text)]
    coded = all(_CODE.match(code) for code, _ in pairs[:3])
    return coded or any(index == 0 or role(pairs[index][0]) for index in same)


def _coded(codes: list[str], texts: list[str], imports: list[str]) -> list[str]:
    headings: list[str] = []
    for code, text, imported in zip(codes, texts, imports, strict=True):
        has = role(text) or role(code)
        found = _IMPORT_ID.match(imported)
        kept_by_tool = (found and not found[1]) or (re.fullmatch(r"V\d+", code) and "Q1" in codes)
        if kept_by_tool and has in (None, Role.FIGURE, Role.NOTES):
            has = Role.RECORD
        headings.append(Heading(text or code, has, [code]) if text or code else "")
    return headings


def _own(cells: list[str]) -> list[str]:
    return ["" if isinstance(cell, Merged) else cell for cell in cells]


def _lists_parts(questions: list[str], parts: list[str]) -> bool:
    """As SurveyMonkey does: a question above the first of its items, and nothing below an ID."""
    questions = _own(questions)
    filled = [column for column, question in enumerate(questions) if question]
    if len(filled) < 2 or any(parts[: filled[0] + 1]) or any(map(is_number, questions)):
        return False
    runs_on = any(
        parts[c] and parts[c + 1] and not questions[c + 1] for c in filled if c + 1 < len(parts)
    )
    return runs_on or all(map(_is_filler, filter(None, parts)))


def _is_filler(part: str) -> bool:
    return part.lower().endswith("response")


def _grouped(questions: list[str], parts: list[str]) -> list[str]:
    headings: list[str] = []
    question = ""
    for own, part in zip(_own(questions), parts, strict=True):
        question = own or question
        if part and not _is_filler(part):
            headings.append(Heading(f"{question} [{part}]", role(part), [part]))
        else:
            has = Role.RECORD if _KEPT_BY_TOOL.fullmatch(squeezed(own)) else role(own)
            headings.append(Heading(own, has) if own else "")
    return headings
