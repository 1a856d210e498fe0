"""What the page's line drawings show. The template turns these shapes into SVG."""

from dataclasses import dataclass
from typing import Any

from envyref.advice.reason._gaps import step_of
from envyref.matrices._integers import Matrix
from envyref.model._facts import Facts
from envyref.report.page._ring import MOST_IN_GRAPH, Link, Person, Ring, fitted, ring
from envyref.report.why_not._short_certificate import Range
from envyref.report.words._amounts import amount
from envyref.report.words._phrases import name, number

# Where the ruler in figures.html has its two marks, and how far from them the range stays.
_LEFT_MARK, _RIGHT_MARK, _CLEARANCE = 120, 440, 24
_LONGEST_RULER_LABEL = 30


def envy_graph(facts: Facts, envy: Matrix) -> Ring:
    agents = list(facts.values)
    links = []
    for a, agent in enumerate(agents):
        for b, other in enumerate(agents):
            if envy[a, b] > 0:
                by = amount(facts, agent, envy[a, b], facts.envy_decimals)
                links.append(Link(a, b, by, f"{name(agent)} envies {name(other)} by {by}"))
    enviers = {link.tail for link in links}
    return ring([_person(agent, a in enviers) for a, agent in enumerate(agents)], links)


def cycle(facts: Facts, certificate: dict[str, Any], in_amounts: bool) -> Ring:
    """Each arrow carries what a person needs beyond the next. A long cycle is folded."""
    agents, weights = certificate["agents"], certificate["weights"]

    def size(steps: int) -> str:
        if in_amounts:
            return amount(facts, agents[0], steps * step_of(facts, agents[0]))
        return number(steps)

    people = [_person(agent) for agent in agents[:MOST_IN_GRAPH]]
    if len(agents) > MOST_IN_GRAPH:
        kept = MOST_IN_GRAPH - 1
        others = f"{len(agents) - kept:,} others"
        people[kept] = Person(others, others, marked=False)
        weights = [*weights[:kept], sum(weights[kept:])]
    links = []
    for a, weight in enumerate(weights):
        b = (a + 1) % len(people)
        need = _sign(-weight) + size(abs(weight))
        links.append(Link(a, b, need, f"{people[a].title} to {people[b].title}: {need}"))
    return ring(people, links)


def two_needs(facts: Facts, span: Range) -> Ring:
    """The cycle of two whose needs cannot both be met, on the first one's scale."""
    pair = span.agent, span.other
    links = []
    for a, worth in enumerate((span.low, -span.high)):
        need = _sign(worth) + amount(facts, span.agent, abs(worth))
        links.append(Link(a, 1 - a, need, f"{name(pair[a])} to {name(pair[1 - a])}: {need}"))
    return ring([_person(agent) for agent in pair], links)


def _person(agent: str, marked: bool = True) -> Person:
    return Person(fitted(agent), name(agent), marked)


def _sign(value: int) -> str:
    if value == 0:
        return ""
    return "+" if value > 0 else "−"


@dataclass(frozen=True)
class Ruler:
    """The two multiples of the step on either side of the range, and the range between them."""

    below: str
    above: str
    start: float
    end: float
    needed: str
    agent: str
    other: str


def ruler(facts: Facts, span: Range) -> Ruler:
    below = span.low // span.step * span.step

    def place(value: int) -> float:
        x = _LEFT_MARK + (_RIGHT_MARK - _LEFT_MARK) * (value - below) / span.step
        return round(min(max(x, _LEFT_MARK + _CLEARANCE), _RIGHT_MARK - _CLEARANCE), 1)

    def label(text: str, fallback: str) -> str:
        return text if len(text) <= _LONGEST_RULER_LABEL else fallback

    return Ruler(
        label(amount(facts, span.agent, below), "one multiple"),
        label(amount(facts, span.agent, below + span.step), "the next multiple"),
        place(span.low),
        place(span.high),
        label(span.in_words(facts), "here"),
        fitted(span.agent),
        fitted(span.other),
    )
