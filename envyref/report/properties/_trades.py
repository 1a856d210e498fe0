"""A change that is better for somebody and worse for nobody, in words."""

from collections import Counter, defaultdict
from typing import NamedTuple

from envyref.model._facts import Facts
from envyref.properties._division import worth
from envyref.properties._findings import Extension
from envyref.report.words._amounts import bundle
from envyref.report.words._phrases import counted, listed, name, names

_MOST_SHOWN = 6


class _Route(NamedTuple):
    """None is the pool."""

    giver: str | None
    taker: str | None


def trade_in_words(facts: Facts, changes: Extension) -> str:
    gainers = [agent for agent, change in changes.items() if worth(facts, agent, change) > 0]
    routes = _routes(facts, changes)
    things = {route: bundle(facts, copies, single=False) for route, copies in routes.items()}
    if len(gainers) == 2 and _is_swap(facts, routes):
        mine, theirs = (f"{name(route.giver or '')}'s {things[route]}" for route in routes)
        return f"{names(gainers)} would both gain by swapping {mine} for {theirs}."
    steps = [_step(route, what) for route, what in things.items()]
    if len(steps) > _MOST_SHOWN:
        rest = counted(len(steps) - _MOST_SHOWN, "more such change")
        steps[_MOST_SHOWN:] = [f"{rest} were made"]
    how = listed(steps, len(steps)) or "less money were passed back and forth"
    return f"{names(gainers)} would gain, and nobody would lose, if {how}."


def _is_swap(facts: Facts, routes: dict[_Route, Counter[str]]) -> bool:
    if len(routes) != 2 or any(facts.money_items & set(copies) for copies in routes.values()):
        return False
    there, back = routes
    return None not in there and there == (back.taker, back.giver)


def _step(route: _Route, what: str) -> str:
    if route.giver is None:
        return f"{name(route.taker or '')} took {what} from the pool"
    if route.taker is None:
        return f"{name(route.giver)} left {what} in the pool"
    return f"{name(route.giver)} gave {what} to {name(route.taker)}"


def _routes(facts: Facts, changes: Extension) -> dict[_Route, Counter[str]]:
    """Pairs those who give an item up with those who gain it. To pay is to give money up.

    Money comes last.
    """
    net: dict[str, Counter[str | None]] = defaultdict(Counter)
    for agent, change in changes.items():
        for item, copies in change.items():
            if item in facts.rules.funds:
                item, copies = facts.rules.funds[item], -copies
            net[item][agent] += copies
            net[item][None] -= copies
    routes: dict[_Route, Counter[str]] = defaultdict(Counter)
    for item in sorted(net, key=lambda item: item in facts.money_items):
        to_give, to_take = -net[item], +net[item]
        for giver in to_give:
            for taker in to_take:
                if copies := min(to_give[giver], to_take[taker]):
                    routes[_Route(giver, taker)][item] = copies
                    to_give[giver] -= copies
                    to_take[taker] -= copies
    return routes
