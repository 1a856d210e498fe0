"""Where things go in the page's line drawings. The template turns these shapes into SVG."""

import unicodedata
from dataclasses import dataclass
from typing import Any

from envyref._integers import Matrix
from envyref.instance import Instance, facts_of
from envyref.report._reasons import Range
from envyref.report._words import amount, name, signed

# Clockwise places in a drawing 400 wide, far enough apart for the widest label.
_PLACES = (
    [(200, 30)],
    [(75, 50), (325, 50)],
    [(200, 30), (325, 200), (75, 200)],
    [(75, 30), (325, 30), (325, 210), (75, 210)],
    [(200, 30), (335, 135), (305, 280), (95, 280), (65, 135)],
    [(200, 24), (335, 110), (335, 220), (200, 306), (65, 220), (65, 110)],
)
MOST_IN_GRAPH = len(_PLACES)

_PILL_HEIGHT, _WIDEST_TEXT = 30, 104
_MOST_LABELS, _LONGEST_LABEL = 10, 10


@dataclass(frozen=True)
class Node:
    x: float
    y: float
    width: float
    label: str
    title: str
    marked: bool


@dataclass(frozen=True)
class Arrow:
    path: str
    head: str
    title: str
    label: str
    x: float
    y: float


@dataclass(frozen=True)
class Ring:
    """People on a circle, with arrows between them."""

    height: int
    nodes: list[Node]
    arrows: list[Arrow]


def envy_graph(instance: Instance, envy: Matrix) -> Ring:
    agents = instance.agents
    links = []
    for a, agent in enumerate(agents):
        for b, other in enumerate(agents):
            if envy[a, b] > 0:
                by = amount(instance, agent, envy[a, b])
                links.append((a, b, by, f"{name(agent)} envies {name(other)} by {by}"))
    enviers = {a for a, *_ in links}
    return _ring([(fitted(a), name(a), i in enviers) for i, a in enumerate(agents)], links)


def cycle(instance: Instance, certificate: dict[str, Any]) -> Ring:
    """Each arrow carries the steps that a person needs beyond the next. A long cycle is folded."""
    agents, weights = certificate["agents"], certificate["weights"]
    people = [(fitted(agent), name(agent), True) for agent in agents[:MOST_IN_GRAPH]]
    if len(agents) > MOST_IN_GRAPH:
        kept = MOST_IN_GRAPH - 1
        others = f"{len(agents) - kept:,} others"
        people[kept] = others, others, False
        weights = [*weights[:kept], sum(weights[kept:])]
    links = []
    for a, weight in enumerate(weights):
        b = (a + 1) % len(people)
        links.append(
            (a, b, signed(-weight), f"{people[a][1]} to {people[b][1]}: {signed(-weight)}")
        )
    return _ring(people, links)


def two_needs(instance: Instance, span: Range) -> Ring:
    """The cycle of two whose needs cannot both be met, on the first one's scale."""
    pair = span.agent, span.other
    links = []
    for a, worth in enumerate((span.low, -span.high)):
        need = signed(worth, facts_of(instance).decimals[span.agent])
        links.append((a, 1 - a, need, f"{name(pair[a])} to {name(pair[1 - a])}: {need}"))
    return _ring([(fitted(agent), name(agent), True) for agent in pair], links)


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


def ruler(instance: Instance, span: Range) -> Ruler:
    below = span.low // span.step * span.step

    def place(value: int) -> float:
        # Kept clear of both marks, however close the range comes to them.
        return round(min(416, max(144, 120 + 320 * (value - below) / span.step)), 1)

    def label(text: str, fallback: str) -> str:
        return text if len(text) <= 30 else fallback

    return Ruler(
        label(amount(instance, span.agent, below), "one multiple"),
        label(amount(instance, span.agent, below + span.step), "the next multiple"),
        place(span.low),
        place(span.high),
        label(span.in_words(instance), "here"),
        fitted(span.agent),
        fitted(span.other),
    )


def fitted(agent: str, letters: float = _WIDEST_TEXT / 14) -> str:
    """The name, shortened to about that many times the font size."""
    shortened = (name(agent, most) for most in range(16, 3, -1))
    return next((text for text in shortened if _width(text) <= letters), name(agent, 3))


def _width(text: str) -> float:
    """A generous guess, in font sizes, since the reader's fonts are unknown."""
    shown = [c for c in text if unicodedata.category(c) not in ("Cf", "Mn")]
    wide = sum(unicodedata.east_asian_width(c) in "WF" or c in "MWmw@…" for c in shown)
    return 0.6 * (len(shown) - wide) + wide


def _ring(people: list[tuple[str, str, bool]], links: list[tuple[int, int, str, str]]) -> Ring:
    places = _PLACES[len(people) - 1]
    nodes = [
        Node(x, y, max(56, round(14 * _width(person[0]) + 20)), *person)
        for (x, y), person in zip(places, people, strict=True)
    ]
    pairs = {(a, b) for a, b, _, _ in links}
    labelled = len(links) <= _MOST_LABELS and all(len(n) <= _LONGEST_LABEL for *_, n, _ in links)
    arrows = [
        _arrow(nodes[a], nodes[b], (b, a) in pairs, label if labelled else "", title)
        for a, b, label, title in links
    ]
    return Ring(max(y for _, y in places) + places[0][1], nodes, arrows)


def _arrow(tail: Node, tip: Node, bent: bool, label: str, title: str) -> Arrow:
    """Points are complex numbers. Opposite arrows bend apart."""
    start, end = complex(tail.x, tail.y), complex(tip.x, tip.y)
    control = (start + end) / 2 + (end - start) / abs(end - start) * (-34j if bent else 0)
    start, end = _rim(tail, control), _rim(tip, control)
    along = (end - control) / abs(end - control)
    base = end - 10 * along
    # Off the middle, where the diagonals of the ring cross.
    spot = 0.3364 * start + 0.4872 * control + 0.1764 * end
    return Arrow(
        f"M{_point(start)} Q{_point(control)} {_point(base)}",
        " ".join(map(_point, (end, base + 4.5j * along, base - 4.5j * along))),
        title,
        label,
        round(spot.real, 1),
        round(spot.imag, 1),
    )


def _rim(node: Node, towards: complex) -> complex:
    """Just outside the node, on the way to a point."""
    centre = complex(node.x, node.y)
    way = towards - centre
    reach = max(abs(way.real) / (node.width / 2 + 3), abs(way.imag) / (_PILL_HEIGHT / 2 + 3))
    return centre + way / max(reach, 1.25)


def _point(z: complex) -> str:
    return f"{z.real:.1f},{z.imag:.1f}"
