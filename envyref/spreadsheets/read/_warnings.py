"""Warns of what is read as written, but may change the question without the user's meaning it."""

import re
from collections.abc import Container, Iterator

from envyref.basics._text import quoted
from envyref.model._rules import Money
from envyref.spreadsheets._roles import Table
from envyref.spreadsheets.cells._hints import option, some
from envyref.spreadsheets.cells._money import CENT, amount_text
from envyref.spreadsheets.cells._numbers import is_negative
from envyref.spreadsheets.cells._words import Role
from envyref.spreadsheets.files._text import folded
from envyref.spreadsheets.read._contents import Contents

_RANKS = re.compile(
    r"(?i)\b(rank(s|ed|ing)?\b|rang\b|prio|1 ?(=|is|for) ?(best|first|most|top|high))"
)
# Codes that survey tools use, each with the highest rating beside which it stands out.
_NO_ANSWER = {-999: 100, -99: 100, -88: 100, -77: 100, 999: 100, 99: 10, -9: 10}
_FAR = 100  # one amount is so many times another if a zero or a "k" was lost
_MOST_JOINT_OWNERS = 6


def warnings_about(contents: Contents, table: Table, told: Container[str]) -> Iterator[str]:
    """At most one of each kind. `told` has the items that have had their warning."""
    yield from _blanks(contents, table)
    yield from _idle(contents, table, told)
    yield from _costs(contents)
    yield from _shared(contents)
    yield from _held_and_pooled(contents, table)
    yield from _units(contents, table)
    yield from _debts(contents, table)
    if contents.units - {"%"}:
        yield from _slips_in_amounts(contents)
    elif not table.worth:
        yield from _ranks(contents, table)
        yield from _codes(contents)


def _blanks(contents: Contents, table: Table) -> Iterator[str]:
    silent = [person for person, values in contents.valuations.items() if not values]
    if silent and len(contents.items.all) > len(contents.money):
        others = f", as for {len(silent) - 1:,} more people" if len(silent) > 1 else ""
        yield f"{quoted(silent[0])} has no values, so all count as 0{others}"
    if contents.blanks and not table.grid.ranks:
        yield (
            f"{some(contents.blanks, shown=str)}: a value is missing where the table is otherwise "
            "full, and counts as 0; write the value, or 0 if that is meant"
        )


def _idle(contents: Contents, table: Table, told: Container[str]) -> Iterator[str]:
    held, pool, stated = contents.held(), contents.pool, contents.valued() | set(contents.money)
    valued = {item for values in contents.valuations.values() for item, v in values.items() if v}
    items = [item for item in contents.items.all if item not in told]
    if idle := [item for item in items if item in valued and not (held[item] or item in pool)]:
        shares = '; for unequal shares, call the row "entitlement"'
        yield (
            f"valued, but neither held nor in the pool, and so of no account: {some(idle)}; "
            "give a holder or a supply, or the supply 0 if that is meant"
            + (shares if "share" in map(folded, idle) else "")
        )
    unchosen = [item for item in items if item not in stated]
    if unchosen and (table.choices or table.grid.ranks):
        yield f"nobody chose {some(unchosen)}, so everybody gives that 0; check the spelling"
    elif blank := [item for item in pool if item not in stated and pool[item]]:
        yield (
            f"nobody gives a value to {some(blank)} in the pool; "
            'for money, write the supply with its sign, as in "€900.00" or "unlimited €"'
        )
    elif blank := [item for item in items if held[item] and item not in stated]:
        yield f"nobody gives a value to {some(blank)}, which is held, so it counts as 0"
    if stated and not valued and not contents.money:
        yield "every value is 0, so nobody can envy anybody"


def _costs(contents: Contents) -> Iterator[str]:
    priced, pool = contents.costs.keys() | contents.money.keys(), contents.pool
    if contents.costs and (unpriced := [i for i in pool if i not in priced and pool[i]]):
        yield f"no cost is given for {some(unpriced)}, so a copy costs 1"
    if "spend" in contents.settings and not priced:
        yield "there is a spend, but no cost is given, so each copy costs 1"


def _shared(contents: Contents) -> Iterator[str]:
    """Where many items have several holders, or one in the pool has, copies are the custom."""
    holders: dict[str, list[str]] = {}
    for person, bundle in contents.bundles.items():
        for item in filter(bundle.get, bundle):
            holders.setdefault(item, []).append(person)
    held = contents.held()
    several = [item for item in contents.items.all if len(holders.get(item, ())) > 1]
    unique = [
        i
        for i in several
        if i not in contents.pool and held[i] == len(holders[i]) <= _MOST_JOINT_OWNERS
    ]
    if len(several) < 2 * len(unique) and len(unique) <= max(3, len(holders) // 2):
        item, *others = unique
        more = f" (likewise {some(others)})" if others else ""
        part = "half" if len(holders[item]) == 2 else "share"
        yield (
            f"{some(holders[item])} each hold a whole {quoted(item)}{more}; if they share one, "
            f"list {quoted(f'{part} of {item}')} instead, with the values of a {part}; "
            "if there are several copies, give it the supply 0"
        )


def _held_and_pooled(contents: Contents, table: Table) -> Iterator[str]:
    """People write how many there are, where the column asks how many more."""
    held = contents.held()
    twice = [item for item, copies in held.items() if 0 < copies == contents.pool.get(item)]
    is_custom = len(twice) == len(held) and len(contents.pool) > len(held)
    for supply in table.having(Role.SUPPLY):
        remedy = table.naming(Role.CAPACITY, supply)
        is_likely = (
            contents.units or table.signs or (is_custom and folded(supply.label) != "supply")
        )
        if twice and is_likely and not supply.is_given:
            yield (
                f"{some(twice)}: held, and as many more are available in the pool; if "
                f"{quoted(supply.label)} counts what is held, add {remedy}"
            )


def _units(contents: Contents, table: Table) -> Iterator[str]:
    signs = contents.money_signs() or (contents.cost_units if contents.can_pay else set())
    if not signs or contents.units or not contents.valued():
        return
    sign = min(signs)
    if not table.signs:
        yield (
            f"the money is in {sign}, but the values have no currency, and may differ in unit; "
            f"a value of 1 is read as {amount_text(100, Money(CENT, sign))}; confirm that with "
            f"{option('--unit', '1')}, or give another amount there"
        )
    elif others := table.signs - {sign, ""}:
        yield f"the money is in {sign} and the values in {min(others)}, but both count alike"


def _debts(contents: Contents, table: Table) -> Iterator[str]:
    flags, valuations = table.grid.reading.flags, contents.valuations.values()
    minimums = [bounds for bounds in contents.limits if bounds.key == "at_least"]
    if flags.hand_out or flags.min_items or minimums:
        return
    free = [i for i, supply in contents.pool.items() if supply and i not in contents.hand_out]
    free = [item for item in free if item not in contents.least_given]
    if debts := [item for item in free if all(is_negative(v.get(item, 0)) for v in valuations)]:
        yield (
            f"nobody has to take over {some(debts)}; "
            'if somebody must, write yes under "hand out", or add --hand-out'
        )


def _slips_in_amounts(contents: Contents) -> Iterator[str]:
    odd = []
    for item in contents.items.all:
        amounts = [float(str(v[item])) for v in contents.valuations.values() if v.get(item)]
        low, high = min(amounts, default=0), max(amounts, default=0)
        if low < 0 < high or max(-low, high) >= _FAR * min(abs(low), abs(high)) > 0:
            odd.append(item)
    if odd:
        yield f"people's amounts for {some(odd)} differ in sign or {_FAR}-fold; check for a slip"


def _ranks(contents: Contents, table: Table) -> Iterator[str]:
    """Two people's scores are often 1, 2 and 3 by chance, so it takes more, or a heading."""
    scales = [[v for v in values.values() if v] for values in contents.valuations.values()]
    used = set().union(*scales)
    if len(used) < 2 or not used <= set(range(1, len(contents.items.all) + 1)):
        return
    last = max(map(int, used))
    are_orders = all(set(scale) == set(range(1, len(scale) + 1)) for scale in scales)
    are_many = len(scales) > 2 and last > 2 and sum(map(len, scales)) >= 9
    above = (cell for cells in table.grid.rows[: (table.header or 0) + 1] for cell in cells)
    if (are_orders and are_many) or any(map(_RANKS.search, above)):
        turned = ",".join(f"{rank}={last + 1 - rank}" for rank in range(1, last + 1))
        yield (
            "each person's values look like ranks, and a higher number is read as better; "
            f"if 1 is the best, add {option('--values', turned)}"
        )


def _codes(contents: Contents) -> Iterator[str]:
    used = {value for values in contents.valuations.values() for value in values.values()}
    rest = used - _NO_ANSWER.keys()
    codes = [
        code for code, top in _NO_ANSWER.items() if code in used and rest <= set(range(top + 1))
    ]
    if codes and rest:
        yield (
            f"{codes[0]} stands among small ratings, and is read as that number; "
            "if it is a code for no answer, empty those cells, or give it a worth with --values"
        )
