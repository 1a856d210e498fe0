"""What was read from a table, for its author to look over before any verdict."""

from collections import Counter
from collections.abc import Mapping, Sequence
from itertools import chain

from envyref.advice._goods import in_stock, is_cash
from envyref.instance import Instance, facts_of
from envyref.model._facts import Facts
from envyref.report.words import _amounts as amounts
from envyref.report.words._phrases import counted, listed, name, names
from envyref.report.words._rules import rules_in_force

# Up to this many are named. Of more, the first few are, and the rest is counted.
_FEW_PEOPLE, _FEW_ITEMS, _FEW_RULES = 12, 20, 12
_FIRST_FEW = 4


def what_was_read(
    instance: Instance, left_out: Sequence[str], roles: Sequence[str] = ()
) -> list[tuple[str, str]]:
    """Headings with their contents. A content may have several lines."""
    facts, people = facts_of(instance), instance.agents
    who = names(people, _FEW_PEOPLE)
    if len(people) > _FEW_PEOPLE:
        who = f"{len(people):,}: {names(people, _FIRST_FEW)}"
    rules = rules_in_force(instance)
    if len(rules) > _FEW_RULES:
        rules = [*rules[:_FIRST_FEW], f"{len(rules) - _FIRST_FEW:,} more rules"]
    rows = [
        ("People", who),
        ("Held", _held(facts)),
        ("Pool", _pool(facts)),
        ("Rules", "\n".join(rules) or "none"),
        ("Totals", _totals(facts)),
    ]
    if roles:
        rows.append(("Read as", "\n".join(roles)))
    if left_out:
        rows.append(("Left out", "; ".join(left_out)))
    return rows


def _held(facts: Facts) -> str:
    held = {agent: Counter(items) for agent, items in facts.allocation.items() if items}
    if len(held) <= _FEW_PEOPLE and sum(map(len, held.values())) <= _FEW_ITEMS:
        parts = (
            f"{name(agent)} has {amounts.bundle(facts, counts, _FEW_ITEMS, single=False)}"
            for agent, counts in held.items()
        )
        return "; ".join(parts) or "nothing"
    total = _all_held(facts)
    holders = counted(len(held), "person", "people")
    return f"{amounts.tally(facts, total)} of {counted(len(total), 'kind')}, by {holders}"


def _all_held(facts: Facts) -> Counter[str]:
    return Counter(chain.from_iterable(facts.allocation.values()))


def stock(facts: Facts, goods: Sequence[str], most: int) -> str:
    """Money is never cut off."""
    money = [good for good in goods if is_cash(facts, good, facts.pool[good])]
    if len(goods) > most:
        goods = [*money, *(good for good in goods if good not in money)]
    parts = [
        f"unlimited {name(good)}"
        if (supply := facts.pool[good]) is None
        else amounts.copies(facts, good, supply)
        for good in goods[:most]
    ]
    return listed(parts, most, len(goods))


def _pool(facts: Facts) -> str:
    goods = in_stock(facts)
    gone = [r for r in facts.pool if r not in facts.goods and r not in facts.rules.funds]
    none = f"; none left of {names(gone, _FIRST_FEW)}" if gone else ""
    if len(goods) <= _FEW_ITEMS:
        return (stock(facts, goods, _FEW_ITEMS) or "empty") + none
    return f"{len(goods):,} kinds of good: {stock(facts, goods, _FIRST_FEW)}{none}"


def _totals(facts: Facts) -> str:
    """People know what the whole comes to, so a misread row or column shows here."""
    held, goods = _all_held(facts), in_stock(facts)
    finite = {good: supply for good in goods if (supply := facts.pool[good]) is not None}
    if not (held or finite):
        return "none"
    pool = "pool" if len(finite) == len(goods) else "pool without the unlimited"
    people = list(facts.values)
    shown = people if len(people) <= _FEW_PEOPLE else people[:_FIRST_FEW]

    def worth(agent: str, counts: Mapping[str, int]) -> str:
        total = sum(facts.values[agent].get(item, 0) * count for item, count in counts.items())
        return amounts.amount(facts, agent, total)

    lines = ["by each person's own values"]
    for agent in shown:
        parts = []
        if held:
            parts.append(f"holds {worth(agent, Counter(facts.allocation[agent]))}")
            parts.append(f"all held {worth(agent, held)}")
        if finite:
            parts.append(f"{pool} {worth(agent, finite)}")
        lines.append(f"{name(agent)}: {', '.join(parts)}")
    if len(shown) < len(people):
        lines.append(f"… and {len(people) - len(shown):,} more people")
    return "\n".join(lines)
