"""What an extension comes to: its copies, its cost, and how far it fills a limit."""

from collections import Counter

from envyref.advice._findings import Extension
from envyref.model._facts import Facts
from envyref.model._rules import Limit


def used(extension: Extension) -> Counter[str]:
    copies: Counter[str] = Counter()
    for counts in extension.values():
        copies.update(counts)
    return +copies


def cost_of(facts: Facts, extension: Extension) -> int:
    """In cost steps."""
    return sum(facts.prices[good] * count for good, count in used(extension).items())


def extra_needed(facts: Facts, extension: Extension) -> int:
    """The copies that it takes beyond the supplies."""
    supplies = ((n, facts.pool[good]) for good, n in used(extension).items())
    return sum(max(n - supply, 0) for n, supply in supplies if supply is not None)


def is_over_spend(facts: Facts, extension: Extension) -> bool:
    return facts.most_cost is not None and cost_of(facts, extension) > facts.most_cost


def fullest(facts: Facts, limit: Limit, extension: Extension) -> int:
    """The lowest that the limit's bound could be with this extension."""
    most = 0
    for agent in extension if limit.agents is None else limit.agents:
        gets = +Counter(extension.get(agent, {}))
        ends = gets + Counter(facts.allocation[agent])
        items = list(ends if limit.items is None else limit.items)
        for group in [[item] for item in items] if limit.each else [items]:
            if any(item in gets for item in group):
                most = max(most, sum(ends[item] for item in group))
    return most
