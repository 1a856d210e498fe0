"""Has Z3 evaluate the instance's inequalities at a given extension.

Agents who are added the same bundle are looked at together: an agent envies none of them unless it
envies the one whose initial bundle it likes best.
"""

from collections import Counter
from collections.abc import Iterator, Mapping
from itertools import chain

from envyref.confirm._z3_numbers import Lanes, literal
from envyref.confirm._z3_session import Session
from envyref.exports._smt2 import total
from envyref.statement._statement import Statement

# A bundle's counts by good.
_Bundle = tuple[tuple[int, int], ...]

# Up to this many products, each inequality is stated on its own.
_FEW_PRODUCTS = 50_000
_BATCH_CHARACTERS = 1_000_000


def extension_holds(
    session: Session, program: Statement, extension: Mapping[str, Mapping[str, int]]
) -> bool:
    counts: dict[str, dict[int, int]] = {agent: {} for agent in program.agents}
    try:
        for agent, entries in extension.items():
            counts[agent].update({program.good_number[r]: n for r, n in entries.items() if n})
    except KeyError:
        return False
    added = [tuple(sorted(bundle.items())) for bundle in counts.values()]
    numbers = {bundle: k for k, bundle in enumerate(dict.fromkeys(added))}
    for bundle, k in numbers.items():
        session.read("".join(_define(f"count_{k}_{r}", count) for r, count in bundle))
    bundles, given = list(numbers), [numbers[bundle] for bundle in added]
    # The lanes rely on counts that are not negative, so the limits come first.
    return _all_hold(session, _limits(program, bundles, given)) and _all_hold(
        session, _no_envy(session, program, bundles, given)
    )


def _limits(program: Statement, bundles: list[_Bundle], given: list[int]) -> Iterator[str]:
    used: list[list[str]] = [[] for _ in program.goods]
    for k, receivers in Counter(given).items():
        for r, _ in bundles[k]:
            yield f"(>= count_{k}_{r} 0)"
            used[r].append(f"(* {receivers} count_{k}_{r})")
    for terms, supply in zip(used, program.supplies, strict=True):
        if supply is not None:
            yield f"(<= {total(terms)} {literal(supply)})"
    if program.budget is not None:
        yield f"(<= {total(list(chain(*used)))} {literal(program.budget)})"


def _no_envy(
    session: Session, program: Statement, bundles: list[_Bundle], given: list[int]
) -> Iterator[str]:
    """For each agent: its own bundle is worth at least as much to it as every other."""
    lanes = _lanes(program, bundles)
    session.read(lanes.definitions())
    blocks = [_block(session, lanes, bundles, at) for at in range(0, len(bundles), lanes.count)]
    holders: dict[str, list[int]] = {}
    for b, items in enumerate(program.held):
        for item in items:
            holders.setdefault(item, []).append(b)

    for a, valuation in enumerate(program.valuations):
        session.check_time()
        held = [0] * len(given)
        for item, value in valuation.items():
            for b in holders.get(item, ()) if value else ():
                held[b] += value
        best_held = [0] * len(bundles)
        for k, worth in zip(given, held, strict=True):
            if worth > best_held[k]:
                best_held[k] = worth
        tastes = program.tastes(a)
        own = {r: f"count_{given[a]}_{r}" for r, _ in bundles[given[a]]}
        rows = [
            lanes.at_most(
                "own", _worth(lanes.pack(best_held[at : at + lanes.count]), block, tastes)
            )
            for at, block in zip(range(0, len(bundles), lanes.count), blocks, strict=True)
        ]
        formula = f"(let ((own {_worth(held[a], own, tastes)})) (and true {' '.join(rows)}))"
        values = "".join(f"(v{r} {literal(value)})" for r, value in tastes.items())
        yield f"(let ({values}) {formula})" if values else formula


def _lanes(program: Statement, bundles: list[_Bundle]) -> Lanes:
    if len(program.agents) * sum(len(bundle) + 1 for bundle in bundles) <= _FEW_PRODUCTS:
        return Lanes.single()
    most_items = max(map(len, program.held)) + max(sum(n for _, n in x) for x in bundles)
    dearest = max(max(valuation.values(), default=0) for valuation in program.valuations)
    return Lanes.up_to(most_items * dearest)


def _block(session: Session, lanes: Lanes, bundles: list[_Bundle], start: int) -> dict[int, str]:
    """For each good, a name for its counts in a run of bundles."""
    if lanes.count == 1:
        return {r: f"count_{start}_{r}" for r, _ in bundles[start]}
    run = [dict(bundle) for bundle in bundles[start : start + lanes.count]]
    names = {r: f"counts_{start}_{r}" for r in sorted(set(chain(*run)))}
    for r, name in names.items():
        session.read(_define(name, lanes.pack([bundle.get(r, 0) for bundle in run])))
    return names


def _worth(held: int, counts: dict[int, str], tastes: dict[int, int]) -> str:
    return total([literal(held), *(f"(* v{r} {x})" for r, x in counts.items() if r in tastes)])


def _define(name: str, number: int) -> str:
    return f"(define-fun {name} () Int {literal(number)})"


def _all_hold(session: Session, formulas: Iterator[str]) -> bool:
    while True:
        batch, length = [], 0
        for formula in formulas:
            batch.append(formula)
            length += len(formula)
            if length >= _BATCH_CHARACTERS:
                break
        if not batch:
            return True
        (broken,) = session.read(f"(assert (not (and true {' '.join(batch)})))")
        if not session.impossible(broken):
            return False
