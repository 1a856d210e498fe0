"""Ways to make an instance simpler, the boldest first. None has to keep the verdict."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import partial
from itertools import count, islice
from math import gcd

from envyref.audit._draft import Draft
from envyref.audit._draft_rules import simpler

Move = Callable[[Draft], Iterator[Draft]]

# Below this, a number is also tried one lower.
_SMALL_NUMBER = 20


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


def drop_agents_with_their_goods(draft: Draft) -> Iterator[Draft]:
    """An allocator often treats the others as before once somebody leaves with what they got."""
    for gone in _chunks(list(draft.values)) if len(draft.values) > 1 else ():
        theirs = {good for agent in gone for good in draft.given.get(agent, ())}
        yield draft.without_agents(gone).without_goods(theirs)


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
            for c in gap:
                if c != a:
                    path = -gaps[b] // step[a] + -onward[c] // step[b]
                    least_gap_of_that_weight = 1 - (path + 1) * step[a]
                    gaps[c] = max(gaps[c], least_gap_of_that_weight)
    free_names = (f"p{i}" for i in count(1) if f"p{i}" not in draft.pool)
    own = dict(zip(gap, islice(free_names, len(gap)), strict=True))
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


def _with_sign_of(value: int, size: int) -> int:
    return -size if value < 0 else size


def _divided(divisor: int, value: int) -> int:
    return _with_sign_of(value, abs(value) // divisor)


def _capped(most: int, value: int) -> int:
    return _with_sign_of(value, min(abs(value), most))


def _less(amount: int, value: int) -> int:
    return value - amount


def _coarsened(draft: Draft) -> Draft:
    """Count in half steps of each agent's gcd, which keeps whether a value is a multiple of it."""
    values: dict[str, dict[str, int]] = {}
    for agent, row in draft.values.items():
        step = gcd(*(row.get(good, 0) for good in draft.pool)) or 1
        values[agent] = {}
        for item, value in row.items():
            steps, rest = divmod(value, step)
            values[agent][item] = 2 * steps + 1 if rest else 2 * steps
    return replace(draft, values=values, decimals=dict.fromkeys(values, 0))


def lower_all_values(draft: Draft) -> Iterator[Draft]:
    agents, items = list(draft.values), draft.items
    yield _coarsened(draft)
    sizes = sorted({0, *(abs(v) for values in draft.values.values() for v in values.values())})
    rank = {size: place for place, size in enumerate(sizes)}
    yield _mapped(draft, lambda value: _with_sign_of(value, rank[abs(value)]), agents, items)
    # Keep two binary digits of the greatest value, then four, then ever more.
    digits = sizes[-1].bit_length()
    for dropped in dict.fromkeys((digits - 2, digits - 4, digits // 2, digits // 8, 1)):
        if dropped > 0:
            yield _mapped(draft, partial(_divided, 2**dropped), agents, items)


def lower_an_agent(draft: Draft) -> Iterator[Draft]:
    held = [item for item in draft.items if item not in draft.pool]
    for agent, values in draft.values.items():
        # Only differences between bundles count.
        least = min((values.get(item, 0) for item in held), default=0)
        yield _mapped(draft, partial(_less, least), [agent], held)
        step = gcd(*(values.get(good, 0) for good in draft.pool))
        for divisor in dict.fromkeys((step or 1, gcd(*values.values()) or 1, 2)):
            yield _mapped(draft, partial(_divided, divisor), [agent], list(values))


def drop_signs(draft: Draft) -> Iterator[Draft]:
    """A fault that stays without them is not about negative values."""
    yield _mapped(draft, abs, list(draft.values), draft.items)


def _nearer_zero(number: int) -> list[int]:
    """A few numbers of the same sign, the nearest to 0 first."""
    size = abs(number)
    half_the_digits = size // 2 ** (size.bit_length() // 2)
    sizes = {0, 1, 2, half_the_digits, size // 2}
    if size < _SMALL_NUMBER:
        sizes.add(size - 1)
    return [_with_sign_of(number, less) for less in sorted(sizes) if 0 <= less < size]


def lower_limits(draft: Draft) -> Iterator[Draft]:
    for budget in _nearer_zero(draft.budget or 0):
        yield replace(draft, budget=budget)
    for good, supply in draft.pool.items():
        for fewer in _nearer_zero(supply or 0):
            yield replace(draft, pool={**draft.pool, good: fewer})


def simplify_rules(draft: Draft) -> Iterator[Draft]:
    return (replace(draft, rules=rules) for rules in simpler(draft.kept_rules(), _nearer_zero))


def lower_an_item(draft: Draft) -> Iterator[Draft]:
    for item in draft.items:
        greatest = max(abs(values.get(item, 0)) for values in draft.values.values())
        for most in _nearer_zero(greatest):
            yield _mapped(draft, partial(_capped, most), list(draft.values), [item])


def lower_a_value(draft: Draft) -> Iterator[Draft]:
    for agent, values in draft.values.items():
        for item, value in values.items():
            for less in _nearer_zero(value):
                yield replace(draft, values={**draft.values, agent: {**values, item: less}})


# What makes an instance easier to read once it has few agents and goods.
DETAILS: tuple[Move, ...] = (
    simplify_rules,
    drop_signs,
    lower_all_values,
    drop_held_items,
    lower_an_agent,
    lower_an_item,
    lower_a_value,
)
