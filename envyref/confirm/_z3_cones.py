"""Rules out whole blocks for many valuations at once, where there are few goods.

Valuations that point in nearly one direction lie in a narrow cone: each is a sum of the cone's
edges with weights that are not negative. Take a yardstick, a bundle that none of them envies. If
every edge values a block's bundles at no more than the yardstick, so does each valuation. Python
only chooses the cones and yardsticks, and each of these facts is a formula for Z3.
"""

from collections.abc import Generator, Iterator
from functools import cache

from envyref.confirm._z3_blocks import (
    Block,
    Bundles,
    View,
    value_of,
    with_tastes,
    worth_term,
)
from envyref.confirm._z3_holdings import Holdings
from envyref.confirm._z3_numbers import Lanes, literal
from envyref.exports._formulas import total
from envyref.statement._statement import Statement

# What an edge's values add up to.
EDGE_SUM = 1023
MOST_GOODS = 6
_FEW_VIEWS, _FEW_BLOCKS = 8, 4


def by_direction(views: list[View], goods: int) -> list[View]:
    """In an order in which each half, each half of that and so on lies in a narrow cone."""

    def ordered(part: list[tuple[list[int], View]]) -> list[tuple[list[int], View]]:
        if len(part) <= 2:
            return part
        spreads = [max(xs) - min(xs) for xs in zip(*(x for x, _ in part), strict=True)]
        widest = spreads.index(max(spreads))
        part.sort(key=lambda entry: entry[0][widest])
        return ordered(part[: len(part) // 2]) + ordered(part[len(part) // 2 :])

    return [view for _, view in ordered([(_direction(view, goods), view) for view in views])]


def _direction(view: View, goods: int) -> list[int]:
    whole = sum(view.tastes.values()) or 1
    return [EDGE_SUM * view.tastes.get(r, 0) // whole for r in range(goods)]


class Sieve:
    def __init__(self, program: Statement, bundles: Bundles, lanes: Lanes) -> None:
        self._program, self._bundles, self._lanes = program, bundles, lanes
        everybody, least_share = Holdings(program, [range(len(bundles))]), min(program.shares)
        # To agent a, no initial bundle is worth more for a unit of its holder's entitlement.
        self._most_held = cache(
            lambda a: -(-int(everybody.best(program.valuations[a])[0]) // least_share)
        )

    def sift(
        self, views: list[View], blocks: list[Block]
    ) -> Iterator[str | tuple[View, list[Block]]]:
        """Formulas that must hold, and each view with the blocks that they leave open for it."""
        if len(views) <= _FEW_VIEWS or len(blocks) <= _FEW_BLOCKS:
            yield from ((view, blocks) for view in views)
            return
        blocks = yield from self._rule_out(views, blocks)
        for half in _halves(views):
            for quarter in _halves(half):
                yield from self.sift(quarter, blocks)

    def _rule_out(
        self, views: list[View], blocks: list[Block]
    ) -> Generator[str, None, list[Block]]:
        goods = range(len(self._program.goods))
        least = list(map(min, zip(*(_direction(v, len(goods)) for v in views), strict=True)))
        spare = EDGE_SUM - sum(least)
        edges = [{r: least[r] + (spare if r == top else 0) for r in goods} for top in goods]
        if (yardstick := self._yardstick(views)) is None:
            return blocks
        levels = [(edge, value_of(yardstick, edge)) for edge in edges]
        below: list[Block] = []
        still_open: list[Block] = []
        for block in blocks:
            leads = (level * block.shares - value_of(block.counts, edge) for edge, level in levels)
            (still_open if any(map(self._lanes.has_negative, leads)) else below).append(block)
        if not below:
            return blocks
        counts = {r: literal(count) for r, count in yardstick.items()}
        for edge in edges:
            terms = [
                f"(- (* level {block.shares_name}) {worth_term(0, block.count_names, edge)})"
                for block in below
            ]
            level = f"((level {worth_term(0, counts, edge)}))"
            yield with_tastes(edge, f"(let {level} {self._lanes.none_negative(terms)})")
        for view in views:
            whole = total([f"v{r}" for r in view.tastes])
            inside = (
                f"(>= (* {EDGE_SUM} {f'v{r}' if r in view.tastes else 0}) (* {low} {whole}))"
                for r, low in enumerate(least)
            )
            share = literal(self._program.shares[view.agents[0]])
            seen = worth_term(self._most_held(view.agents[0]), counts, view.tastes)
            content = f"(>= {literal(view.worst)} (* {share} {seen}))"
            yield with_tastes(view.tastes, f"(and {content} {' '.join(inside)})")
        return still_open

    def _yardstick(self, views: list[View]) -> dict[int, int] | None:
        """For one unit of entitlement: a bundle from the middle, cut until none envies it."""
        shares, middle = self._program.shares, views[len(views) // 2].agents[0]
        counts = {r: n // shares[middle] for r, n in self._bundles[middle].items()}

        def excess(view: View) -> int:
            seen = value_of(counts, view.tastes) + self._most_held(view.agents[0])
            return seen - view.worst // shares[view.agents[0]]

        cut = max(-(-excess(view) // (sum(view.tastes.values()) or 1)) for view in views)
        counts = {r: max(n - max(cut, 0), 0) for r, n in counts.items()}
        return counts if all(excess(view) <= 0 for view in views) else None


def _halves(views: list[View]) -> tuple[list[View], list[View]]:
    return views[: len(views) // 2], views[len(views) // 2 :]
