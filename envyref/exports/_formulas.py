"""The definition of a valid extension as SMT-LIB formulas, for the script and for Z3 itself.

Nothing is capped or rounded: the ratios are multiplied out, and EF1 and EFX speak of items.
"""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import permutations
from typing import TypeAlias

from envyref.basics._text import digits
from envyref.model._rules import Exact
from envyref.statement._statement import Statement

# For each agent, a term for its added copies of each good. A good that is left out counts 0.
Counts: TypeAlias = Sequence[Mapping[int, str]]
Named: TypeAlias = Iterator[tuple[str, str]]

# `str` is quicker than `digits` on numbers of a machine word.
_SHORT = 2**64


def numeral(number: int) -> str:
    if 0 <= number < _SHORT:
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
    # For each good, how many agents have each term as their count.
    given: list[Counter[str]] = [Counter() for _ in program.goods]
    for added in counts:
        for r, count in added.items():
            given[r][count] += 1
    yield from _supplies(program, given)
    yield from _budgets(program, given)
    yield from _limits(program, counts)
    yield from _values(program, counts)


def _supplies(program: Statement, given: Sequence[Counter[str]]) -> Named:
    for r, supply in enumerate(program.supplies):
        if supply is None:
            continue
        paid = [
            (x, -n) for payment in program.payments.get(r, ()) for x, n in given[payment].items()
        ]
        drawn = _weighted([*given[r].items(), *paid])
        yield f"supply_{r}", f"(<= {drawn} {numeral(supply)})"
        if r in program.handed_out:
            yield f"hand_out_{r}", f"(>= {drawn} {numeral(supply)})"
        if r in program.payments:
            yield f"funds_{r}", f"(>= {drawn} 0)"


def _budgets(program: Statement, given: Sequence[Counter[str]]) -> Named:
    for name, weights, most in (
        ("budget", [1] * len(given), program.budget),
        ("spend", program.prices, program.most_cost),
    ):
        if most is not None:
            terms = (
                (x, n * c) for xs, c in zip(given, weights, strict=True) for x, n in xs.items()
            )
            yield name, f"(<= {_weighted(terms)} {numeral(most)})"


def _limits(program: Statement, counts: Counts) -> Named:
    for bound in program.limits.all(counts):
        added = [counts[a][r] for a in bound.agents for r in bound.goods if r in counts[a]]
        if added or bound.is_minimum:
            comparison = ">=" if bound.is_minimum else "<="
            yield bound.name, f"({comparison} {total(added)} {numeral(bound.copies)})"


def _values(program: Statement, counts: Counts) -> Named:
    """Both sides are scaled to the finest decimal place in either."""

    def at_least(agents: Iterable[int], least: Exact) -> str:
        decimals, held, terms = max(program.envy_decimals, least.decimals), 0, []
        for a in agents:
            scale, tastes = 10 ** (decimals - program.decimals[a]), program.tastes(a)
            held += scale * program.worth(a, a)
            terms += [(count, scale * tastes.get(r, 0)) for r, count in counts[a].items()]
        return f"(>= {_weighted(terms)} {numeral(least.steps(decimals) - held)})"

    for a, need in program.needs.items():
        yield f"needs_{a}", at_least([a], need)
    if program.total_value is not None:
        yield "total_value", at_least(range(len(counts)), program.total_value)


def fair(program: Statement, counts: Counts) -> Named:
    if program.rules.fairness == "none":
        return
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

    reliefs = [
        (per_seen * value, present)
        for value, present in _values_in_bundle(program, counts, a, b)
        if value > 0 or (value == 0 and notion == "EFX0")
    ]
    if program.has_negative_values:
        own = _values_in_bundle(program, counts, a, a)
        reliefs += [(per_own * -value, present) for value, present in own if value < 0]
    link = "and" if notion == "EF1" else "=>"
    removals = []
    for gain, present in reliefs:
        content = f"(>= lead {numeral(gap - gain)})"
        removals.append(content if present is None else f"({link} {present} {content})")
    if notion == "EF1":
        as_it_is = f"(>= lead {numeral(gap)})"
        return f"(let ((lead {lead})) {_joined('or', [as_it_is, *removals], '')})"
    # With no relief, a's bundle is worth at least 0 and b's at most 0, so there is no envy.
    return f"(let ((lead {lead})) {_joined('and', removals, 'true')})"


def _values_in_bundle(
    program: Statement, counts: Counts, a: int, holder: int
) -> Iterator[tuple[int, str | None]]:
    """Each value that a may find in the final bundle, and when it does. None is always."""
    held = {program.valuations[a].get(item, 0) for item in program.held[holder]}
    added: dict[int, list[str]] = {}
    for r, count in counts[holder].items():
        added.setdefault(program.tastes(a).get(r, 0), []).append(f"(>= {count} 1)")
    for value in sorted({*held, *added}):
        yield value, None if value in held else _joined("or", added[value], "")
