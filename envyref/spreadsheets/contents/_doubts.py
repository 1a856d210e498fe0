"""Warns of what is read as written, but may change the question without the user's meaning it."""

import re
from collections.abc import Callable, Iterator, Sequence

from envyref.basics._text import quoted
from envyref.spreadsheets.contents._contents import Contents
from envyref.spreadsheets.table._choices import option
from envyref.spreadsheets.table._words import Role, folded

_NAMED = 4


def doubts(contents: Contents, told: Callable[[str], bool]) -> Iterator[str]:
    """At most one of each kind. `told` says whether an item has had its warning."""
    yield from _blanks(contents)
    held, pool = contents.held(), contents.pool
    valued = {item for values in contents.valuations.values() for item, v in values.items() if v}
    idle = [i for i in contents.items if i in valued and not (held[i] or i in pool or told(i))]
    if idle:
        yield (
            f"valued, but neither held nor in the pool, and so of no account: {_some(idle)}; "
            "give a holder or a supply, or the supply 0 if that is meant"
            + '; for unequal shares, call the row "entitlement"'
            * ("share" in map(folded, idle))
        )
    stated = set().union(*contents.valuations.values(), contents.money)
    if blank := [item for item in pool if item not in stated and pool[item]]:
        yield (
            f"nobody gives a value to {_some(blank)} in the pool; "
            'for money, write the supply with its sign, as in "€900.00" or "unlimited €"'
        )
    if stated and not valued and not contents.money:
        yield "every value is 0, so nobody can envy anybody"
    priced = contents.costs.keys() | contents.money.keys()
    if contents.costs and (unpriced := [i for i in pool if i not in priced and pool[i]]):
        yield f"no cost is given for {_some(unpriced)}, so a copy costs 1"
    if "spend" in contents.settings and not priced:
        yield "there is a spend, but no cost is given, so each copy costs 1"
    yield from _shared(contents)


def doubts_of_ranks(contents: Contents) -> Iterator[str]:
    """Two people's scores are often 1, 2 and 3 by chance, so it takes more, or a heading."""
    scales = [[v for v in values.values() if v] for values in contents.valuations.values()]
    last = max(map(len, scales))
    ordered = all(set(scale) == set(range(1, len(scale) + 1)) for scale in scales)
    headed = re.search(r"(?i)\b(ran[gk]|prio)", contents.headings.get(Role.VALUE, ""))
    many = len(scales) > 2 and last > 2 and sum(map(len, scales)) >= 12
    if ordered and last > 1 and (headed or many):
        turned = ",".join(f"{rank}={last + 1 - rank}" for rank in range(1, last + 1))
        yield (
            "each person's values look like ranks, and a higher number is read as better; "
            f"if 1 is the best, add {option('--values', turned)}"
        )


def _some(names: Sequence[str], word: Callable[[str], str] = quoted) -> str:
    more = f" and {len(names) - _NAMED:,} more" if len(names) > _NAMED else ""
    return ", ".join(map(word, names[:_NAMED])) + more


def _blanks(contents: Contents) -> Iterator[str]:
    silent = [person for person, values in contents.valuations.items() if not values]
    if silent and len(contents.items) > len(contents.money):
        others = f", as for {len(silent) - 1:,} more people" if len(silent) > 1 else ""
        yield f"{quoted(silent[0])} has no values, so all count as 0{others}"
    # In a sparse table, a blank is how people say 0.
    places = contents.blanks
    if len(places) == 1 or 0 < 3 * len(places) <= contents.cells:
        yield (
            f"{_some(places, str)}: a value is missing where the table is otherwise full, "
            "and counts as 0; write the value, or 0 if that is meant"
        )


def _shared(contents: Contents) -> Iterator[str]:
    """Where many items have several holders, or one in the pool has, copies are the custom."""
    holders: dict[str, list[str]] = {}
    for person, bundle in contents.bundles.items():
        for item in filter(bundle.get, bundle):
            holders.setdefault(item, []).append(person)
    held = contents.held()
    several = [item for item in contents.items if len(holders.get(item, ())) > 1]
    unique = [i for i in several if i not in contents.pool and held[i] == len(holders[i]) <= 6]
    pooled = len(several) - len(unique)
    if unique and len(unique) > pooled and len(unique) <= max(3, len(holders) // 2):
        item, more = unique[0], f" (likewise {_some(unique[1:])})" * (len(unique) > 1)
        part = "half" if len(holders[item]) == 2 else "share"
        yield (
            f"{_some(holders[item])} each hold a whole {quoted(item)}{more}; if they share one, "
            f"list {quoted(f'{part} of {item}')} instead, with the values of a {part}; "
            "if there are several copies, give it the supply 0"
        )
