"""Fairness among many agents, as few formulas about long integers.

Agents with one valuation and one entitlement are looked at together: all are content if the worst
off is. So are those with one entitlement who are added the same goods: none is envied unless the
one is whose bundle seems best. Python finds these, adds up the initial bundles and names the item
that the notion takes off. Z3 values the added goods and compares the ratios, a block at a time.
"""

from collections.abc import Hashable, Iterable, Iterator, Mapping, Sequence
from itertools import accumulate, chain, pairwise

from envyref.confirm._z3_numbers import Lanes, definition, literal
from envyref.confirm._z3_session import Session
from envyref.exports._formulas import Counts, total
from envyref.statement._statement import Statement

_Bundles = Sequence[Mapping[int, int]]


def fair_in_blocks(
    session: Session, program: Statement, bundles: _Bundles, counts: Counts
) -> Iterator[str]:
    """`counts` names the numbers in `bundles`, of which none is negative."""
    crowd = _Crowd(program, bundles)
    lanes = Lanes.up_to(_largest_side(program, bundles))
    session.read(lanes.definitions())
    starts = range(0, len(crowd.leaders), lanes.count)
    blocks = []
    for start in starts:
        leaders = crowd.leaders[start : start + lanes.count]
        columns = {r: f"counts_{start}_{r}" for b in leaders for r in bundles[b]}
        numbers = {x: [bundles[b].get(r, 0) for b in leaders] for r, x in columns.items()}
        numbers[f"shares_{start}"] = [program.shares[b] for b in leaders]
        session.read("".join(definition(x, lanes.pack(column)) for x, column in numbers.items()))
        blocks.append(columns)

    for alike in _alike(program):
        session.check_time()
        a = alike[0]
        tastes, (top, bottom) = program.tastes(a), program.leeway(a)
        owns = {
            _worth(held, counts[x], tastes): held
            + sum([tastes.get(r, 0) * n for r, n in bundles[x].items()])
            for x in alike
            for held in [program.worth(a, x)]
        }
        formulas = [f"(>= {own} worst)" for own in owns]
        rests = crowd.rests(a)
        leads = []
        for start, columns in zip(starts, blocks, strict=True):
            seen = _worth(lanes.pack(rests[start : start + lanes.count]), columns, tastes)
            leads.append(f"(- (* own shares_{start}) (* share {seen}))")
        formulas.append(lanes.none_negative(leads))
        worst = literal(min(owns.values()))
        # Both sides of (own + tolerance) / e(a) ≥ seen / e(b), times all three denominators.
        own = f"(+ (* {literal(bottom)} {worst}) {literal(top)})"
        values = "".join(f"(v{r} {literal(value)})" for r, value in tastes.items())
        names = f"(worst {worst})(own {own})(share {literal(program.shares[a] * bottom)}){values}"
        yield f"(let ({names}) (and {' '.join(formulas)}))"


class _Crowd:
    """The distinct final bundles, in runs with the same added goods and entitlement."""

    def __init__(self, program: Statement, bundles: _Bundles) -> None:
        self._program = program
        runs = [
            list({frozenset(program.held[b].items()): b for b in run}.values())
            for run in _groups(
                (share, frozenset(bundle.items()))
                for share, bundle in zip(program.shares, bundles, strict=True)
            )
        ]
        self.leaders = [run[0] for run in runs]
        self._spans = list(pairwise(accumulate(map(len, runs), initial=0)))
        self._holding: dict[str, list[tuple[int, int]]] = {}
        self._having: dict[str, list[int]] = {}
        for k, b in enumerate(chain(*runs)):
            for item, copies in program.held[b].items():
                self._holding.setdefault(item, []).append((k, copies))
            if program.rules.fairness != "EF":
                for item in {*program.held[b], *(program.goods[r] for r in bundles[b])}:
                    self._having.setdefault(item, []).append(k)

    def rests(self, a: int) -> list[int]:
        """For each run, the most that a sees in one of its bundles besides the added goods."""
        valuation, notion = self._program.valuations[a], self._program.rules.fairness
        rests = [0] * self._spans[-1][1]
        # The item that the notion takes off a bundle is the last of its items in this order.
        order = sorted([(valuation.get(item, 0), item) for item in self._having])
        for value, item in order if notion == "EF1" else reversed(order):
            for k in self._having[item] if value or notion == "EFX0" else ():
                rests[k] = -value
        for item, value in valuation.items():
            for k, copies in self._holding.get(item, ()) if value else ():
                rests[k] += value * copies
        if len(rests) == len(self._spans):
            return rests
        return [max(rests[start:end]) for start, end in self._spans]


def _alike(program: Statement) -> Iterator[list[int]]:
    """Valuations are told apart by their hashes first, so that no copy of them is kept."""
    marks = (hash((*v.values(),)) for v in program.valuations)
    for group in _groups(zip(marks, program.decimals, program.shares, strict=True)):
        for same in _groups(tuple(program.valuations[a].items()) for a in group):
            yield [group[k] for k in same]


def _groups(keys: Iterable[Hashable]) -> list[list[int]]:
    """The positions of equal keys."""
    groups: dict[Hashable, list[int]] = {}
    for position, key in enumerate(keys):
        groups.setdefault(key, []).append(position)
    return list(groups.values())


def _largest_side(program: Statement, bundles: _Bundles) -> int:
    most_items = max(held.total() for held in program.held) + max(sum(x.values()) for x in bundles)
    dearest = max(max(valuation.values(), default=0) for valuation in program.valuations)
    leeways = map(program.leeway, range(len(bundles)))
    return max(program.shares) * max(most_items * dearest * d + n for n, d in set(leeways))


def _worth(rest: int, counts: Mapping[int, str], tastes: Mapping[int, int]) -> str:
    return total([literal(rest), *(f"(* v{r} {x})" for r, x in counts.items() if r in tastes)])
