"""Fairness among many agents, as few formulas about long integers.

Python merges agents and bundles that are alike, adds up the initial bundles and names the item that
the notion takes off. Z3 values the added goods and compares the ratios, a block at a time.
"""

from collections.abc import Iterable, Iterator

from envyref.confirm._z3_blocks import (
    Block,
    Bundles,
    View,
    groups,
    views_of,
    with_tastes,
    worth_term,
)
from envyref.confirm._z3_cones import EDGE_SUM, MOST_GOODS, Sieve, by_direction
from envyref.confirm._z3_holdings import Holdings
from envyref.confirm._z3_numbers import Lanes, literal
from envyref.confirm._z3_session import Session
from envyref.exports._formulas import Counts
from envyref.statement._statement import Statement

# Beyond this many pairs of a view and a lane, cones are worth their cost.
_FEW_PAIRS = 250_000


def fair_in_blocks(
    session: Session, program: Statement, bundles: Bundles, counts: Counts
) -> Iterator[str]:
    """`counts` names the numbers in `bundles`, of which none is negative."""
    views = list(views_of(program, bundles))
    runs = groups(zip(program.shares, (frozenset(x.items()) for x in bundles), strict=True))
    session.check_time()
    suits_cones = 0 < len(program.goods) <= MOST_GOODS and not program.has_negative_values
    in_cones = suits_cones and len(views) * len(runs) > _FEW_PAIRS
    if in_cones:
        views = by_direction(views, len(program.goods))
        place = {a: k for k, view in enumerate(views) for a in view.agents}
        runs.sort(key=lambda run: place[run[0]])
    lanes = Lanes.up_to(_largest_side(program, bundles, EDGE_SUM if in_cones else 0))
    session.read(lanes.definitions())
    blocks = []
    for start in range(0, len(runs), lanes.count):
        blocks.append(Block(start, runs[start : start + lanes.count], program, bundles, lanes))
        session.read(blocks[-1].definitions())

    holdings = Holdings(program, runs, bundles)
    tasks: Iterable[str | tuple[View, list[Block]]] = ((view, blocks) for view in views)
    if in_cones:
        tasks = Sieve(program, bundles, lanes).sift(views, blocks)
    for task in tasks:
        session.check_time()
        yield task if isinstance(task, str) else _content(program, counts, lanes, holdings, *task)


def _content(
    program: Statement,
    counts: Counts,
    lanes: Lanes,
    holdings: Holdings,
    view: View,
    blocks: list[Block],
) -> str:
    """(own + tolerance) / e(a) ≥ seen / e(b), times all three denominators."""
    a, tastes, worst = view.agents[0], view.tastes, literal(view.worst)
    owns = {worth_term(program.worth(x, x), counts[x], tastes): None for x in view.agents}
    formulas = [f"(>= {own} worst)" for own in owns]
    top, bottom = program.leeway(a)
    best, leads = holdings.best(program.valuations[a], program.shares[a], view.burden), []
    for block in blocks:
        rests = bottom * lanes.pack(best[block.runs].tolist())
        added = worth_term(0, block.count_names, tastes)
        seen = f"(* share {added}) {literal(rests)}" if rests else f"(* share {added})"
        leads.append(f"(- (* own {block.shares_name}) {seen})")
    own = f"(+ (* {literal(bottom)} {worst}) {literal(top)})"
    names = f"(worst {worst})(own {own})(share {literal(program.shares[a] * bottom)})"
    formulas.append(lanes.none_negative(leads or ["0"]))
    return with_tastes(tastes, f"(let ({names}) (and {' '.join(formulas)}))")


def _largest_side(program: Statement, bundles: Bundles, edge_value: int) -> int:
    most_items = max(held.total() for held in program.held) + max(sum(x.values()) for x in bundles)
    dearest = max(edge_value, program.largest_value())
    leeways = map(program.leeway, range(len(bundles)))
    side = max(program.shares) * max(most_items * dearest * d + n for n, d in set(leeways))
    # The two sides may differ in sign, and their difference must fit too.
    return 2 * side if program.has_negative_values else side
