"""People on a circle with labelled arrows between them: where each shape goes."""

import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass
from functools import partial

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

_PILL_HEIGHT, _WIDEST_TEXT = 30, 104
_WIDTH, _LABEL_HEIGHT = 400, 20
_MOST_LABELS, _LONGEST_LABEL = 10, 14
# How far along its arrow a label may stand.
_SPOTS = (0.52, 0.6, 0.68, 0.76, 0.4, 0.3, 0.22)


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


def fitted(agent: str, letters: float = _WIDEST_TEXT / 14) -> str:
    """The name, shortened to about that many times the font size."""
    shortened = (name(agent, most) for most in range(16, 3, -1))
    return next((text for text in shortened if _width(text) <= letters), name(agent, 3))


def _width(text: str) -> float:
    """A generous guess, in font sizes, since the reader's fonts are unknown."""
    shown = [c for c in text if unicodedata.category(c) not in ("Cf", "Mn")]
    wide = sum(unicodedata.east_asian_width(c) in "WF" or c in "MWmw@…" for c in shown)
    return 0.6 * (len(shown) - wide) + wide


def ring(people: list[tuple[str, str, bool]], links: list[tuple[int, int, str, str]]) -> Ring:
    places = _PLACES[len(people) - 1]
    nodes = [
        Node(x, y, max(56, round(14 * _width(person[0]) + 20)), *person)
        for (x, y), person in zip(places, people, strict=True)
    ]
    pairs = {(a, b) for a, b, _, _ in links}
    curves = [_curve(nodes[a], nodes[b], (b, a) in pairs) for a, b, _, _ in links]
    arrows = [_arrow(curve, title) for curve, (*_, title) in zip(curves, links, strict=True)]
    labels = _labels(nodes, curves, [text for _, _, text, _ in links])
    return Ring(max(y for _, y in places) + places[0][1], nodes, arrows, labels)


def _curve(tail: Node, tip: Node, bent: bool) -> _Curve:
    """Opposite arrows bend apart."""
    start, end = complex(tail.x, tail.y), complex(tip.x, tip.y)
    control = (start + end) / 2 + (end - start) / abs(end - start) * (-34j if bent else 0)
    return _rim(tail, control), control, _rim(tip, control)


def _arrow(curve: _Curve, title: str) -> Arrow:
    start, control, end = curve
    along = (end - control) / abs(end - control)
    base = end - 10 * along
    return Arrow(
        f"M{_point(start)} Q{_point(control)} {_point(base)}",
        " ".join(map(_point, (end, base + 4.5j * along, base - 4.5j * along))),
        title,
    )


def _labels(nodes: list[Node], curves: list[_Curve], texts: list[str]) -> list[Label]:
    """Each stands clear of the people, the arrowheads and the others, and off other arrows."""
    if len(texts) > _MOST_LABELS or any(len(text) > _LONGEST_LABEL for text in texts):
        return []
    boxes: list[_Box] = [(complex(node.x, node.y), node.width, _PILL_HEIGHT) for node in nodes]
    boxes += [(end, 10, 10) for _, _, end in curves]
    labels = []
    for curve, text in zip(curves, texts, strict=True):
        width = 9.2 * len(text) + 4
        spots = ((_along(curve, t), width, _LABEL_HEIGHT) for t in _SPOTS)
        free = [
            box
            for box in spots
            if width / 2 <= box[0].real <= _WIDTH - width / 2 and not _touching(box, boxes)
        ]
        if not free:
            return []
        lines = [(_along(c, k / 20), 0, 0) for c in curves if c is not curve for k in range(20)]
        boxes.append(min(free, key=partial(_touching, others=lines)))
        labels.append(Label(round(boxes[-1][0].real, 1), round(boxes[-1][0].imag, 1), text))
    return labels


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
    reach = max(abs(way.real) / (node.width / 2 + 3), abs(way.imag) / (_PILL_HEIGHT / 2 + 3))
    return centre + way / max(reach, 1.25)


def _point(z: complex) -> str:
    return f"{z.real:.1f},{z.imag:.1f}"
