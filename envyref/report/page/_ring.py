"""People on a circle with labelled arrows between them: where each shape goes."""

import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass
from functools import partial
from typing import NamedTuple

from envyref.report.words._phrases import name

# A start, a control point and an end. Points are complex numbers.
_Curve = tuple[complex, complex, complex]
_Box = tuple[complex, float, float]  # a centre, a width and a height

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

_WIDTH = 400
# A person is a name in a pill.
_FONT_SIZE, _WIDEST_NAME = 14, 104
_PILL_HEIGHT, _NARROWEST_PILL, _PILL_PADDING = 30, 56, 20
_MOST_LETTERS, _FEWEST_LETTERS = 16, 3
_NARROW_LETTER = 0.6  # in font sizes; a wide one is 1
# An arrow.
_BEND, _HEAD_LENGTH, _HEAD_WIDTH, _CLEARANCE = 34, 10, 9, 3
# The amount on an arrow.
_LABEL_HEIGHT, _LABEL_LETTER, _LABEL_PADDING = 20, 9.2, 4
_MOST_LABELS, _LONGEST_LABEL = 10, 14
_POINTS_ON_AN_ARROW = 20
# How far along its arrow a label may stand.
_SPOTS = (0.52, 0.6, 0.68, 0.76, 0.4, 0.3, 0.22)


class Person(NamedTuple):
    label: str
    title: str  # shown on hovering, and to screen readers
    marked: bool


class Link(NamedTuple):
    tail: int
    tip: int
    label: str
    title: str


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


@dataclass(frozen=True)
class Label:
    x: float
    y: float
    text: str


@dataclass(frozen=True)
class Ring:
    """People on a circle, with arrows between them."""

    height: int
    nodes: list[Node]
    arrows: list[Arrow]
    # One for each arrow, or none if they do not all find a free place.
    labels: list[Label]


def fitted(agent: str) -> str:
    """The name, shortened until it fits into a pill."""
    for most in range(_MOST_LETTERS, _FEWEST_LETTERS, -1):
        if _FONT_SIZE * _width(text := name(agent, most)) <= _WIDEST_NAME:
            return text
    return name(agent, _FEWEST_LETTERS)


def _width(text: str) -> float:
    """A generous guess, in font sizes, since the reader's fonts are unknown."""
    shown = [c for c in text if unicodedata.category(c) not in ("Cf", "Mn")]
    wide = sum(unicodedata.east_asian_width(c) in "WF" or c in "MWmw@…" for c in shown)
    return _NARROW_LETTER * (len(shown) - wide) + wide


def ring(people: list[Person], links: list[Link]) -> Ring:
    places = _PLACES[len(people) - 1]
    nodes = []
    for (x, y), person in zip(places, people, strict=True):
        width = round(_FONT_SIZE * _width(person.label) + _PILL_PADDING)
        nodes.append(Node(x, y, max(width, _NARROWEST_PILL), *person))
    pairs = {(link.tail, link.tip) for link in links}
    curves = [_curve(nodes[k.tail], nodes[k.tip], bent=(k.tip, k.tail) in pairs) for k in links]
    arrows = [_arrow(curve, link.title) for curve, link in zip(curves, links, strict=True)]
    labels = _labels(nodes, curves, [link.label for link in links])
    top, bottom = min(y for _, y in places), max(y for _, y in places)
    return Ring(bottom + top, nodes, arrows, labels)


def _curve(tail: Node, tip: Node, bent: bool) -> _Curve:
    """Opposite arrows bend apart."""
    start, end = complex(tail.x, tail.y), complex(tip.x, tip.y)
    control = (start + end) / 2
    if bent:
        control += _BEND * _to_the_left(_direction(start, end))
    return _rim(tail, control), control, _rim(tip, control)


def _direction(start: complex, end: complex) -> complex:
    return (end - start) / abs(end - start)


def _to_the_left(direction: complex) -> complex:
    return direction * -1j


def _arrow(curve: _Curve, title: str) -> Arrow:
    start, control, end = curve
    along = _direction(control, end)
    base, barb = end - _HEAD_LENGTH * along, _HEAD_WIDTH / 2 * _to_the_left(along)
    return Arrow(
        f"M{_point(start)} Q{_point(control)} {_point(base)}",
        " ".join(map(_point, (end, base - barb, base + barb))),
        title,
    )


def _labels(nodes: list[Node], curves: list[_Curve], texts: list[str]) -> list[Label]:
    """Each stands clear of the people, the arrowheads and the others, and off other arrows."""
    if len(texts) > _MOST_LABELS or any(len(text) > _LONGEST_LABEL for text in texts):
        return []
    boxes: list[_Box] = [(complex(node.x, node.y), node.width, _PILL_HEIGHT) for node in nodes]
    boxes += [(end, _HEAD_LENGTH, _HEAD_LENGTH) for _, _, end in curves]
    labels = []
    for curve, text in zip(curves, texts, strict=True):
        width = _LABEL_LETTER * len(text) + _LABEL_PADDING
        spots = ((_along(curve, t), width, _LABEL_HEIGHT) for t in _SPOTS)
        free = [
            box
            for box in spots
            if width / 2 <= box[0].real <= _WIDTH - width / 2 and not _touching(box, boxes)
        ]
        if not free:
            return []
        lines = [dot for other in curves if other is not curve for dot in _dots(other)]
        box = min(free, key=partial(_touching, others=lines))
        boxes.append(box)
        centre, _, _ = box
        labels.append(Label(round(centre.real, 1), round(centre.imag, 1), text))
    return labels


def _dots(curve: _Curve) -> list[_Box]:
    return [(_along(curve, k / _POINTS_ON_AN_ARROW), 0, 0) for k in range(_POINTS_ON_AN_ARROW)]


def _along(curve: _Curve, t: float) -> complex:
    start, control, end = curve
    return (1 - t) ** 2 * start + 2 * t * (1 - t) * control + t**2 * end


def _touching(box: _Box, others: Iterable[_Box]) -> int:
    centre, width, height = box
    return sum(
        2 * abs((centre - z).real) < width + w and 2 * abs((centre - z).imag) < height + h
        for z, w, h in others
    )


def _rim(node: Node, towards: complex) -> complex:
    """Just outside the node, on the way to a point."""
    centre = complex(node.x, node.y)
    way = towards - centre
    half_width, half_height = node.width / 2 + _CLEARANCE, _PILL_HEIGHT / 2 + _CLEARANCE
    reach = max(abs(way.real) / half_width, abs(way.imag) / half_height)
    # Always short of the point, or the arrow would turn back.
    return centre + way * min(1 / reach, 0.8)


def _point(z: complex) -> str:
    return f"{z.real:.1f},{z.imag:.1f}"
