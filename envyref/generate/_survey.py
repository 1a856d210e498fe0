"""Samples of a survey: real values, with random initial bundles."""

import warnings

from envyref.formats._reading import Reading, open_source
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
    """A sample of the values in a spreadsheet.

    It has a row for each agent and a column for each item. Each agent holds `held` different items
    at random. By default all rows are agents and all columns are in the pool.
    """
    items, rows = read_ratings(path)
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


def read_ratings(path: str) -> tuple[list[str], dict[str, dict[str, int | str]]]:
    from envyref.spreadsheets._tables import read_ratings as read_table

    rows = read_table(open_source(path), Reading(note=warnings.warn))
    return list(next(iter(rows.values()))), rows
