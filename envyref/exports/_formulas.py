"""The definition of a valid extension as SMT-LIB formulas, for the script and for Z3 itself.

Nothing is capped or rounded: the ratios are multiplied out, and EF1 and EFX speak of items.
"""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import permutations
from typing import TypeAlias

from envyref.basics._text import digits
from envyref.statement._statement import Statement

# For each agent, a term for its added copies of each good. A good that is left out counts 0.
Counts: TypeAlias = Sequence[Mapping[int, str]]
Named: TypeAlias = Iterator[tuple[str, str]]


def numeral(number: int) -> str:
    if 0 <= number < 2**64:
        return str(number)
    return digits(number) if number >= 0 else f"(- {numeral(-number)})"


def total(terms: Sequence[str]) -> str:
    return _joined("+", terms, "0")


def _joined(operator: str, terms: Sequence[str], neutral: str) -> str:
    """The standard's operators take two or more terms."""
    return f"({operator} {' '.join(terms)})" if len(terms) > 1 else terms[0] if terms else neutral


def _weighted(terms: Iterable[tuple[str, int]]) -> str:
    return total([x if c == 1 else f"(* {numeral(c)} {x})" for x, c in terms if c])


def unknowns(program: Statement) -> Counts:
    width = len(program.goods)
    return [
        {r: program.variable_name(a * width + r) for r in range(width)}
        for a in range(len(program.agents))
    ]


def within_rules(program: Statement, counts: Counts) -> Named:
    """All but fairness, and that no count is negative."""
    given: list[Counter[str]] = [Counter() for _ in program.goods]
    for added in counts:
        for r, count in added.items():
            given[r][count] += 1
    for r, supply in enumerate(program.supplies):
        if supply is not None:
            yield f"supply_{r}", f"(<= {_weighted(given[r].items())} {numeral(supply)})"
            if r in program.handed_out:
                yield f"hand_out_{r}", f"(>= {_weighted(given[r].items())} {numeral(supply)})"
    for name, weights, most in (
        ("budget", [1] * len(given), program.budget),
        ("spend", program.prices, program.most_cost),
    ):
        if most is not None:
            terms = (
                (x, n * c) for xs, c in zip(given, weights, strict=True) for x, n in xs.items()
            )
            yield name, f"(<= {_weighted(terms)} {numeral(most)})"
    for a, added in enumerate(counts):
        for name, goods, room in program.rooms(a, added):
            if goods:
                yield name, f"(<= {total([added[r] for r in goods])} {numeral(room)})"


def fair(program: Statement, counts: Counts) -> Named:
    for a, b in permutations(range(len(counts)), 2):
        yield f"envy_{a}_{b}", _content(program, counts, a, b)


def _content(program: Statement, counts: Counts, a: int, b: int) -> str:
    """(own + tolerance) / e(a) ≥ seen / e(b), with the counts on the left as `lead`."""
    top, bottom = program.leeway(a)
    per_own, per_seen = program.shares[b] * bottom, program.shares[a] * bottom
    tastes, notion = program.tastes(a), program.rules.fairness
    lead = _weighted(
        (count, factor * tastes.get(r, 0))
        for agent, factor in ((a, per_own), (b, -per_seen))
        for r, count in counts[agent].items()
    )
    gap = per_seen * program.worth(a, b) - per_own * program.worth(a, a) - program.shares[b] * top
    if notion == "EF":
        return f"(>= {lead} {numeral(gap)})"

    def without(value: int) -> str:
        return f"(>= lead {numeral(gap - per_seen * value)})"

    # Items of one value are alike to a. Only EFX0 speaks of those that are worth nothing.
    held = {program.valuations[a].get(item, 0) for item in program.held[b]}
    added: dict[int, list[str]] = {}
    for r, count in counts[b].items():
        added.setdefault(tastes.get(r, 0), []).append(f"(>= {count} 1)")
    link = "and" if notion == "EF1" else "=>"
    removals = [
        without(v) if v in held else f"({link} {_joined('or', added[v], '')} {without(v)})"
        for v in sorted({*held, *added})
        if v or notion == "EFX0"
    ]
    if notion == "EF1":
        return f"(let ((lead {lead})) {_joined('or', [without(0), *removals], '')})"
    # A bundle with no item to remove is worth nothing, so it is not envied.
    return f"(let ((lead {lead})) {_joined('and', removals, 'true')})"
