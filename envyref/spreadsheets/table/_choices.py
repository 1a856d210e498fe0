"""What the user's options say about a table's columns and rows, and how to suggest one."""

import re
import shlex
from collections.abc import Iterable, Sequence
from dataclasses import replace
from fnmatch import fnmatchcase

from envyref.basics._text import quoted
from envyref.spreadsheets.table._escapes import cell_name
from envyref.spreadsheets.table._grid import Grid
from envyref.spreadsheets.table._words import Heading, Role, folded, role, spellings, trimmed

_ADDRESS = re.compile(r"row (\d{1,9})|column ([a-z]{1,3})")


def option(flag: str, text: str) -> str:
    r"""An option that can be pasted into a shell.

    >>> print(option("--ignore", "Any\ncomments?"), option("--ignore", "Price in $"))
    --ignore "Any comments?" --ignore 'Price in $'
    """
    text = "".join(c if c.isprintable() else "?" for c in trimmed(text))
    return f"{flag} " + (shlex.quote(text) if re.search(r'["$`\\!]', text) else f'"{text}"')


def ignoring(grid: Grid, row: int, column: int) -> str:
    """The option that leaves out the column under this heading."""
    return option("--ignore", grid.cell(row, column) or grid.address(None, column))


def ignoring_row(grid: Grid, row: int) -> str:
    return option("--ignore", grid.address(row, None))


def ignoring_column(grid: Grid, column: int) -> str:
    """By its place, for where its heading would take another column too."""
    return option("--ignore", grid.address(None, column))


def naming(word: str, heading: str) -> str:
    """The option that says what a column is."""
    return option("--column", f"{word}={heading}")


def keep_or_ignore(label: str, is_name: str) -> str:
    """The remedy for a name that is also one of the table's own words."""
    kept = quoted("'" + label)
    return f"if it {is_name}, write {kept}; otherwise leave it out with {option('--ignore', label)}"


def matching(pattern: str, cells: Sequence[str], wild: bool = True) -> list[int]:
    """The positions of the cells that are `pattern`; failing any, of those that fit its * and ?.

    >>> matching("q1_*", ["Q1_1", "Q2_1", "Q1_2"]), matching("Why?", ["Whys", "why?"])
    ([0, 2], [1])
    """
    wanted = folded(pattern)
    forms = [{folded(s) for c in spellings(cell) if c for s in (c, cell_name(c))} for cell in cells]
    found = [index for index, texts in enumerate(forms) if wanted in texts]
    if found or not wild or not re.search("[*?]", wanted):
        return found
    wanted = wanted.replace("[", "[[]")
    return [i for i, texts in enumerate(forms) if any(fnmatchcase(t, wanted) for t in texts)]


def chosen(grid: Grid, flag: str, patterns: Iterable[str], cells: Sequence[str]) -> set[int]:
    """The positions that --items or --people picks. Picking nothing is an error."""
    picked: set[int] = set()
    for pattern in patterns:
        if not (found := matching(pattern, cells)):
            names = [quoted(cell) for cell in dict.fromkeys(cells) if cell]
            listed = ", ".join(names[:12]) + ", …" * (len(names) > 12)
            raise grid.error(None, None, f"{flag} {quoted(pattern)} matches none of {listed}")
        picked.update(found)
    return picked


def ignored_among(grid: Grid, cells: Sequence[str]) -> set[int]:
    """A pattern acts only where it first matches, so "Q*" takes the columns and spares Quentin."""
    reading = grid.reading
    found: set[int] = set()
    for pattern in reading.ignore:
        if hits := matching(pattern, cells, wild=pattern not in reading.used):
            reading.used.add(pattern)
            found.update(hits)
    return found


def drop(grid: Grid, what: str, cells: Iterable[str], is_name: bool = True) -> None:
    """Record what is left out, for the summary. The other tables then skip such a name too."""
    cells = list(cells)
    if is_name:
        grid.reading.dropped.update(folded(cell_name(text)) for c in cells for text in spellings(c))
    grid.reading.left_out.setdefault(what, []).extend(map(str, cells))


def without_addresses(grid: Grid) -> Grid:
    """Blank what `--ignore "row 7"` and `--ignore "column F"` name, unless a cell says that."""
    for pattern in grid.reading.ignore:
        place = _ADDRESS.fullmatch(folded(pattern))
        if not place or any(matching(pattern, cells) for cells in grid.rows):
            continue
        rows = [
            [
                ""
                if grid.address(*((r, None) if place[1] else (None, c))).lower() == place[0]
                else x
                for c, x in enumerate(cells)
            ]
            for r, cells in enumerate(grid.rows)
        ]
        if rows != grid.rows:
            grid.reading.used.add(pattern)
            what, label = place[0].upper().split()
            drop(grid, what.lower(), [label], is_name=False)
            grid = replace(grid, rows=rows)
    return grid


def with_named_columns(grid: Grid, beside: bool) -> Grid:
    """Give the headings that --column names their roles. A table `beside` keeps any it has."""
    for word, pattern in grid.reading.columns:
        wanted = column_role(word)
        for row in grid.top_rows():
            if found := matching(pattern, grid.rows[row]):
                if not beside or wanted not in map(role, grid.rows[row]):
                    grid.reading.used.add(f"{word}={pattern}")
                    grid = with_role(grid, row, found[:1], wanted)
                break
    return grid


def with_role(grid: Grid, row: int, columns: Iterable[int], wanted: Role | None) -> Grid:
    cells = list(grid.rows[row])
    for column in columns:
        cells[column] = Heading(cells[column], wanted, spellings(cells[column])[1:], given=True)
    return replace(grid, rows=[*grid.rows[:row], cells, *grid.rows[row + 1 :]])


def column_role(word: str) -> Role | None:
    return Role.VALUE if folded(word) in ("value", "values") else role(word)
