"""Finds the header of a table of values, and the columns and rows below any header."""

import re
from collections import Counter

from envyref.basics._text import quoted
from envyref.spreadsheets._roles import Line, Table
from envyref.spreadsheets.cells._hints import option
from envyref.spreadsheets.cells._numbers import Numbers
from envyref.spreadsheets.cells._numerals import is_number
from envyref.spreadsheets.cells._words import Role, role, role_of_kind
from envyref.spreadsheets.files._grid import Grid
from envyref.spreadsheets.files._text import folded
from envyref.spreadsheets.guess._exports import Export
from envyref.spreadsheets.guess._mentions import Mentions
from envyref.spreadsheets.guess._options import ignored, leave_out, matching, overrule
from envyref.spreadsheets.guess._ratings import is_rating

_NAMING = (Role.ITEM, Role.PERSON, Role.NAME, Role.ID)
_PAGE = re.compile(r"(?i)page \d+( of \d+)?|\d+ (records|rows)( \w+)?")
_PLAIN = {Role.ITEM, Role.HOLDER, Role.SUPPLY}


def find_header(grid: Grid, mentions: Mentions) -> int | None:
    """The first row with the right headings; failing that, the first as wide as the table."""
    cells = {row: grid.own_cells(row) for row in grid.top_rows()}
    naming = (Role.ITEM, Role.PERSON, Role.HOLDER, Role.VALUE)
    patterns = [pattern for word, pattern in grid.reading.columns if role_of_kind(word) in naming]
    for row, own in cells.items():
        roles = {role(cell) for cell in own if not is_rating(grid, cell)}
        if len(roles & _PLAIN) > 1 or any(matching(pattern, own) for pattern in patterns):
            return row
    found = _with_a_heading(grid, cells)
    if found is None:
        found = _first_wide(grid, cells, mentions)
    for pattern in grid.reading.people[:1]:
        matched = [row for row, own in cells.items() if matching(pattern, own)]
        if matched and found not in matched:
            return matched[0]
    return found


def _with_a_heading(grid: Grid, cells: dict[int, list[str]]) -> int | None:
    widest, has_words_above = 0, False
    for row, own in cells.items():
        below = Counter(len(cells[other]) for other in cells if other > row)
        usual = max(below, key=lambda each: (below[each], each), default=0)
        has_numbers = any(map(is_number, own))
        # A "no" or "good" beside numbers, or below a row as wide, is somebody's answer.
        headings = own[:1] if has_numbers or len(own) <= widest else own
        # Below a header of other words, a row may start with "id" or "supply" and be no header.
        is_answer = has_numbers and has_words_above and len(own) <= widest
        may_be_rule = has_words_above and len(own) <= widest + 1 and role(own[0]) not in _NAMING
        wanted = _NAMING if may_be_rule else (*_NAMING, *_PLAIN)
        is_headed = any(role(cell) in wanted for cell in headings)
        if is_headed and len(own) >= max(2, usual) and not is_answer:
            return row
        widest = max(widest, len(own))
        has_words_above = has_words_above or (len(own) > 1 and not has_numbers)
    return None


def _first_wide(grid: Grid, cells: dict[int, list[str]], mentions: Mentions) -> int | None:
    widest = max(map(len, cells.values()), default=0)
    wide = [row for row, own in cells.items() if len(own) >= max(2, widest - 1)]
    if not wide:
        return None
    row = wide[1] if len(wide) > 2 and _is_title(grid, *wide[:2]) else wide[0]
    first, *rest = cells[row]
    mostly_words = 2 * sum(map(is_number, rest)) < len(rest) - 1
    named = first not in mentions and any(folded(cell) in mentions.pooled for cell in rest)
    if not grid.cell(row, 0) or not any(map(is_number, cells[row])) or mostly_words or named:
        return row
    return None


def _is_title(grid: Grid, row: int, below: int) -> bool:
    """It has a gap, which is no blank corner, and the row below has only words."""
    own, words = grid.own_cells(row), grid.own_cells(below)
    corner = not grid.cell(row, grid.rows[below].index(words[0]))
    return len(own) < len(words) and not corner and not any(is_rating(grid, c) for c in words)


def table_below(
    grid: Grid, header: int | None, export: Export | None = None, is_beside: bool = False
) -> Table:
    """Each column has the role of its heading or of an option. The rows have none yet."""
    if header is not None:
        _check_above(grid, header)
        while _is_merged_down(grid, header):
            header += 1
    below = grid.filled(0 if header is None else header + 1)
    rows = [Line(True, row, "", None) for row in below if not _is_banner(grid, row)]
    headings = [] if header is None else grid.rows[header]
    if again := [row.index for row in rows if grid.rows[row.index] == headings and not is_beside]:
        grid.note(again[0], None, "it repeats the header, and is left out, as are page numbers")
        texts = {row: " ".join(grid.own_cells(row.index)) for row in rows}
        rows = [row for row in rows if row.index not in again and not _PAGE.fullmatch(texts[row])]
    columns = []
    for index in range(max([len(headings), *(len(grid.rows[row.index]) for row in rows)])):
        heading = headings[index] if index < len(headings) else ""
        column = Line(False, index, heading, header, role(heading))
        if export and index in export.columns:
            column.role, column.aliases = export.columns[index]
        elif header is None:
            column.aliases = (grid.address(None, index),)
        column.cells = cells_in(grid, rows, index)
        if heading or column.cells:
            columns.append(column)
    table = Table(grid, header, columns, rows, Numbers(grid))
    overrule(table, columns, is_beside)
    leave_out(table, ignored(grid, columns))
    if grid.separator and header is not None:
        _check_lengths(grid, header, [row.index for row in rows])
    return table


def cells_in(grid: Grid, rows: list[Line], column: int) -> list[str]:
    lines = (grid.rows[row.index] for row in rows)
    return [cells[column] for cells in lines if column < len(cells) and cells[column]]


def the_column(table: Table, *wanted: Role) -> Line | None:
    """The column with the first of these roles that occurs. One that an option names wins."""
    groups = [[column for column in table.columns if column.role is has] for has in wanted]
    for column in (column for group in groups for column in group if column.is_given):
        return column
    found = next(filter(None, groups), [])
    if len(found) > 1:
        first, second = found[:2]
        remedy = f"rename one, or add {table.ignoring(second)}"
        if folded(first.label) == folded(second.label):
            remedy = f"add {option('--ignore', table.grid.address(None, second.index))}"
        same = f"{quoted(second.label)} means the same as {quoted(first.label)}"
        raise table.error(second, f"{same} in {table.grid.address(*first.place)}; {remedy}")
    return found[0] if found else None


def _is_merged_down(grid: Grid, row: int) -> bool:
    """Then the lower row has the names."""
    below = grid.rows[row + 1] if row + 1 < len(grid.rows) else []
    covered = (column for column in range(len(below)) if grid.is_covered(row + 1, column))
    merged = [below[column] for column in covered if below[column] == grid.cell(row, column)]
    return any(map(role, merged)) or (bool(merged) and not any(map(is_number, below)))


def _is_banner(grid: Grid, row: int) -> bool:
    """A section's title or a footnote, merged across the table."""
    return bool(grid.special) and len(grid.own_cells(row)) == 1 < sum(map(bool, grid.rows[row])) - 1


def _check_above(grid: Grid, header: int) -> None:
    for row in range(header):
        cells = grid.own_cells(row)
        if met := [name for name in grid.reading.ignore if matching(name, cells, wild=False)]:
            grid.reading.used.update(met)
            continue
        numbers = sum(map(is_number, cells[1:]))
        if numbers > 1:
            above = f"it has numbers, but stands above the header in {grid.address(header, None)}"
            remedy = f"move it below, or leave it out with {option('--ignore', cells[0])}"
            raise grid.error(row, None, f"{above}; {remedy}")
        if cells and re.match(r"(?i)\W*budget\W*\d", " ".join(cells)):
            grid.note(row, None, "a budget above the header is not read; --budget sets one")
        elif numbers or len(cells) >= len(grid.own_cells(header)) - 1 > 1:
            grid.note(row, None, "it stands above the header, and is not read")


def _check_lengths(grid: Grid, header: int, rows: list[int]) -> None:
    """One separator too many or too few shifts a row's numbers to other people."""
    width = len(grid.rows[header])
    headed = max((column + 1 for column, cell in enumerate(grid.rows[header]) if cell), default=0)
    lengths = {row: len(grid.rows[row]) for row in rows}
    for row, length in lengths.items():
        if any(grid.rows[row][width:]):
            rule = f"a cell that contains {quoted(grid.separator)} must be in quotes"
            raise grid.error(
                row, None, f"it has {length} cells, but the header has {width}; {rule}"
            )
    is_ragged = len(set(lengths.values())) > 1
    if odd := [row for row, n in lengths.items() if 1 < n < headed or (n > width and is_ragged)]:
        others = f" and in {len(odd) - 1} more" if len(odd) > 1 else ""
        check = f"check that each cell is under its heading, in this row{others}"
        grid.note(odd[0], None, f"it has {lengths[odd[0]]} cells and the header {width}; {check}")
