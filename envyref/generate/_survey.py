"""Samples of a survey: real values, with random initial bundles."""

import csv
import io

from envyref._errors import InputError
from envyref._text import decimal_text, printable, quoted
from envyref.formats._files import read_file
from envyref.formats._json import INSTANCE_DIGITS, as_decimal
from envyref.generate._dice import Dice
from envyref.generate._parts import Document, Supply, document, draw_pool, require


def survey(
    dice: Dice,
    *,
    path: str,
    agents: int | None = None,
    goods: int | None = None,
    held: int = 2,
    supply: Supply = None,
    unlimited: int = 0,
    budget: int | None = None,
) -> Document:
    """A sample of a CSV file with a row for each agent and a column for each item.

    Each agent holds `held` different items at random. By default all rows are agents and all
    columns are in the pool.
    """
    items, rows = _read(path)
    agents = len(rows) if agents is None else agents
    goods = len(items) if goods is None else goods
    require(1 <= agents <= len(rows), f"agents: must be from 1 to the file's {len(rows)}")
    require(goods <= len(items), f"goods: the file has only {len(items)} items")
    require(held <= len(items), f"held: the file has only {len(items)} items")
    names = dice.sample(rows, agents)
    return document(
        {name: rows[name] for name in names},
        {name: dice.sample(items, held) for name in names},
        draw_pool(dice, dice.sample(items, goods), supply, unlimited),
        budget,
    )


def _read(path: str) -> tuple[list[str], dict[str, dict[str, int | str]]]:
    data = read_file(path)
    lines = [row for row in csv.reader(io.StringIO(data.decode("utf-8-sig"), newline="")) if row]
    items = lines[0][1:]
    rows: dict[str, dict[str, int | str]] = {}
    for name, *cells in lines[1:]:
        rows[name] = {}
        for item, cell in zip(items, cells, strict=True):
            place = f"{printable(path)}: row {quoted(name)}, column {quoted(item)}"
            number, decimals = as_decimal(cell.strip() or "0", place, INSTANCE_DIGITS)
            if number < 0:
                raise InputError(f"{place}: a value cannot be negative")
            rows[name][item] = decimal_text(number, decimals) if decimals else number
    return items, rows
