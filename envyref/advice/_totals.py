"""What an extension comes to: its copies, its cost, and how far it fills a limit."""

from collections import Counter

from envyref.advice._findings import Extension
from envyref.model._facts import Facts, Tally


def used(extension: Extension) -> Counter[str]:
    copies: Counter[str] = Counter()
    for counts in extension.values():
        copies.update(counts)
    return +copies


def paid_in(facts: Facts, extension: Extension) -> Counter[str]:
    """The copies that people pay into each funded good."""
    paid: Counter[str] = Counter()
    for good, count in used(extension).items():
        if good in facts.rules.funds:
            paid[facts.rules.funds[good]] += count
    return paid


def from_pool(facts: Facts, extension: Extension) -> Counter[str]:
    """The copies that the pool itself provides: all but what people pay to one another."""
    given = Counter({r: n for r, n in used(extension).items() if r not in facts.rules.funds})
    return given - paid_in(facts, extension)


def cost_of(facts: Facts, extension: Extension) -> int:
    """In cost steps."""
    return sum(facts.prices[good] * count for good, count in used(extension).items())


def is_over_spend(facts: Facts, extension: Extension) -> bool:
    return facts.most_cost is not None and cost_of(facts, extension) > facts.most_cost


def beyond_supply(facts: Facts, extension: Extension) -> dict[str, int]:
    """The copies of each good that it takes and the pool does not have."""
    return {
        good: count - supply
        for good, count in from_pool(facts, extension).items()
        if (supply := facts.pool[good]) is not None and count > supply
    }


def added_under(tally: Tally, extension: Extension) -> Counter[str]:
    """The added copies that count towards one tally of a limit."""
    added: Counter[str] = Counter()
    for agent in tally.agents:
        if gets := extension.get(agent):
            added.update({good: gets[good] for good in tally.goods if gets.get(good)})
    return added
