"""Ways to make an instance simpler, the boldest first. None has to keep the verdict."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import partial
from math import gcd

from envyref.audit._draft import Draft
from envyref.audit._draft_rules import simpler

Move = Callable[[Draft], Iterator[Draft]]


def _chunks(names: Sequence[str]) -> Iterator[Sequence[str]]:
    """Halves, then quarters, and so on down to single names."""
    length = len(names)
    while length:
        length = (length + 1) // 2
        yield from (names[at : at + length] for at in range(0, len(names), length))
        if length == 1:
            return


def drop_agents(draft: Draft) -> Iterator[Draft]:
    if len(draft.values) > 1:
        yield from map(draft.without_agents, _chunks(list(draft.values)))


def bypass_agents(draft: Draft) -> Iterator[Draft]:
    """Shorten a cycle, which dropping one of its agents would break."""
    agents = list(draft.values)
    if len(agents) > 3:
        yield _bypassed(draft, agents[3:])
    if len(agents) > 2:
        for gone in _chunks(agents):
            if len(agents) - len(gone) >= 2:
                yield _bypassed(draft, gone)


def _bypassed(draft: Draft, gone: Sequence[str]) -> Draft:
    """Whoever stays inherits the paths through those who go, in the weights of Theorem 3."""
    goods = [good for good, supply in draft.pool.items() if supply != 0]
    step = {a: gcd(*(values.get(g, 0) for g in goods)) or 1 for a, values in draft.values.items()}
    gap = {a: {b: draft.worth(a, b) - draft.worth(a, a) for b in step} for a in step}
    for b in gone:
        onward = gap.pop(b)
        for a, gaps in gap.items():
            to_b = -gaps[b] // step[a]
            for c in gap:
                if c != a:
                    # The least gap that still rounds to the path's weight.
                    gaps[c] = max(gaps[c], 1 - (to_b + -onward[c] // step[b] + 1) * step[a])
    names = (f"p{i}" for i in range(1, len(gap) + len(draft.pool) + 1))
    own = dict(zip(gap, (name for name in names if name not in draft.pool), strict=False))
    values = {}
    for a, gaps in gap.items():
        floor = min(gaps[c] for c in gap)
        values[a] = {own[c]: gaps[c] - floor for c in gap}
        values[a] |= {good: draft.values[a].get(good, 0) for good in draft.pool}
    return replace(draft, values=values, bundles={a: (item,) for a, item in own.items()})


def drop_goods(draft: Draft) -> Iterator[Draft]:
    yield from map(draft.without_goods, _chunks(list(draft.pool)))


def drop_held_items(draft: Draft) -> Iterator[Draft]:
    yield draft.tidied()
    for agent, held in draft.bundles.items():
        shorter = [
            (),
            held[: len(held) // 2],
            *(held[:i] + held[i + 1 :] for i in range(len(held))),
        ]
        for bundle in dict.fromkeys(shorter):
            yield replace(draft, bundles={**draft.bundles, agent: bundle}).tidied()


def _mapped(
    draft: Draft, change: Callable[[int], int], agents: Sequence[str], items: Sequence[str]
) -> Draft:
    values = dict(draft.values)
    for a in agents:
        values[a] = {i: change(v) if i in items else v for i, v in values[a].items()}
    return replace(draft, values=values)


def _coarsened(draft: Draft) -> Draft:
    """Count in half steps of each agent's gcd, which keeps whether a value is a multiple of it."""
    values = {}
    for agent, row in draft.values.items():
        step = gcd(*(row.get(good, 0) for good in draft.pool)) or 1
        values[agent] = {item: 2 * (v // step) + (v % step > 0) for item, v in row.items()}
    return replace(draft, values=values, decimals=dict.fromkeys(values, 0))


def lower_all_values(draft: Draft) -> Iterator[Draft]:
    agents, items = list(draft.values), draft.items
    yield _coarsened(draft)
    numbers = sorted({0}.union(*(values.values() for values in draft.values.values())))
    yield _mapped(
        draft, {value: rank for rank, value in enumerate(numbers)}.__getitem__, agents, items
    )
    bits = numbers[-1].bit_length()
    for shift in dict.fromkeys((bits - 2, bits - 4, bits // 2, bits // 8, 1)):
        if shift > 0:
            yield _mapped(draft, (1 << shift).__rfloordiv__, agents, items)


def lower_an_agent(draft: Draft) -> Iterator[Draft]:
    held = [item for item in draft.items if item not in draft.pool]
    for agent, values in draft.values.items():
        # Only differences between bundles count.
        least = min((values.get(item, 0) for item in held), default=0)
        yield _mapped(draft, least.__rsub__, [agent], held)
        step = gcd(*(values.get(good, 0) for good in draft.pool))
        for divisor in dict.fromkeys((step or 1, gcd(*values.values()) or 1, 2)):
            yield _mapped(draft, divisor.__rfloordiv__, [agent], list(values))


def _lower(number: int) -> list[int]:
    """A few smaller numbers, the smallest first."""
    steps = {0, 1, 2, number >> (number.bit_length() // 2), number // 2}
    return sorted(n for n in steps | ({number - 1} if number < 20 else set()) if 0 <= n < number)


def lower_limits(draft: Draft) -> Iterator[Draft]:
    for budget in _lower(draft.budget or 0):
        yield replace(draft, budget=budget)
    for good, supply in draft.pool.items():
        for fewer in _lower(supply or 0):
            yield replace(draft, pool={**draft.pool, good: fewer})


def simplify_rules(draft: Draft) -> Iterator[Draft]:
    return (replace(draft, rules=rules) for rules in simpler(draft.kept_rules(), _lower))


def lower_an_item(draft: Draft) -> Iterator[Draft]:
    for item in draft.items:
        for most in _lower(max(values.get(item, 0) for values in draft.values.values())):
            yield _mapped(draft, partial(min, most), list(draft.values), [item])


def lower_a_value(draft: Draft) -> Iterator[Draft]:
    for agent, values in draft.values.items():
        for item, value in values.items():
            for less in _lower(value):
                yield replace(draft, values={**draft.values, agent: {**values, item: less}})


STRUCTURE: tuple[Move, ...] = (drop_agents, bypass_agents, drop_goods, lower_limits)
EVERYTHING: tuple[Move, ...] = (
    *STRUCTURE,
    simplify_rules,
    lower_all_values,
    drop_held_items,
    lower_an_agent,
    lower_an_item,
    lower_a_value,
)
