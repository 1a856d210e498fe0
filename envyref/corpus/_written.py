"""A short way to write a case down.

`A={"p": 4, "r": 2}` is A's valuation, and `held={"A": "p q"}` gives A two items.
"""

from copy import deepcopy
from typing import Any

from envyref.corpus._plan import Plan, as_file, twins
from envyref.formats._versions import with_format
from envyref.generate._parts import UNLIMITED, Document, document


def written(
    held: dict[str, str], pool: str | dict[str, Any], budget: int | None = None, **values: Any
) -> Document:
    """A pool given as text lists unlimited goods."""
    supplies = dict.fromkeys(pool.split(), UNLIMITED) if isinstance(pool, str) else pool
    return document(values, {a: items.split() for a, items in held.items()}, supplies, budget)


def alike(
    values: dict[str, Any], held: dict[str, str], pool: str | dict[str, Any], **rules: Any
) -> Document:
    """A and B agree on the values."""
    return with_format(written(held, pool, A=values, B=values) | rules)


def trap(name: str, feasible: bool, catches: str, case: Document, minimize: bool = True) -> Plan:
    return Plan(
        name=name,
        instance=as_file(case),
        family="paper" if name.startswith("paper-") else "trap",
        catches=catches,
        core=True,
        feasible=feasible,
        minimize=minimize,
    )


def trap_pair(name: str, catches: str, yes: Document, *path: str | int, by: int) -> list[Plan]:
    """A solvable case, and its twin with the number at `path` changed `by` one unit."""
    no = deepcopy(yes)
    place: Any = no
    for key in path[:-1]:
        place = place[key]
    place[path[-1]] += by
    return twins(trap(name, True, catches, yes), no)
