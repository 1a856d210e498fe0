"""A crowd and its final bundles, with those that are alike merged and the rest in blocks."""

from collections.abc import Hashable, Iterable, Iterator, Mapping, Sequence
from itertools import accumulate, chain, pairwise
from typing import NamedTuple, TypeAlias

from envyref.confirm._z3_numbers import Lanes, definition, literal
from envyref.exports._formulas import total
from envyref.statement._statement import Statement

# For each agent, its added copies of each good.
Bundles: TypeAlias = Sequence[Mapping[int, int]]


class View(NamedTuple):
    """Agents alike in valuation, entitlement and burden. All are content if the worst off is."""

    agents: list[int]
    tastes: Mapping[int, int]
    worst: int  # the least that one of them has
    burden: int  # minus the value of the own item that the notion may take off, or 0


def views_of(program: Statement, bundles: Bundles) -> Iterator[View]:
    # Valuations are told apart by their hashes first, so that no copy of them all is kept.
    marks = (hash((*valuation.values(),)) for valuation in program.valuations)
    burdens = [_burden(program, a, bundle) for a, bundle in enumerate(bundles)]
    for group in groups(zip(marks, program.decimals, program.shares, burdens, strict=True)):
        for same in groups(tuple(program.valuations[a].items()) for a in group):
            agents = [group[k] for k in same]
            tastes = program.tastes(agents[0])
            owns = (program.worth(a, a) + value_of(bundles[a], tastes) for a in agents)
            yield View(agents, tastes, min(owns), burdens[agents[0]])


def _burden(program: Statement, a: int, added: Mapping[int, int]) -> int:
    if program.rules.fairness == "EF" or not program.has_negative_values:
        return 0
    items = [*program.held[a], *(program.goods[r] for r in added)]
    burdens = [-value for item in items if (value := program.valuations[a].get(item, 0)) < 0]
    return max(burdens, default=0) if program.rules.fairness == "EF1" else min(burdens, default=0)


class Holdings:
    """The distinct initial bundles in each of some runs of agents."""

    def __init__(self, program: Statement, runs: Iterable[Iterable[int]]) -> None:
        runs = [{frozenset(program.held[b].items()): b for b in run}.values() for run in runs]
        self.holders = list(chain(*runs))
        self._spans = list(pairwise(accumulate(map(len, runs), initial=0)))
        self._copies: dict[str, list[tuple[int, int]]] = {}
        for k, b in enumerate(self.holders):
            for item, copies in program.held[b].items():
                self._copies.setdefault(item, []).append((k, copies))

    def best(
        self, valuation: Mapping[str, int], share: int = 1, off: Sequence[int] = ()
    ) -> list[int]:
        """For each run, the most of `share` times a holder's bundle, less its entry of `off`."""
        worths = [-value for value in off] or [0] * len(self.holders)
        for item in valuation.keys() & self._copies.keys():
            value = share * valuation[item]
            for k, copies in self._copies[item]:
                worths[k] += value * copies
        if len(worths) == len(self._spans):
            return worths
        return [max(worths[start:end]) for start, end in self._spans]


class Block:
    """A lane for each run of agents with the same entitlement and the same added goods.

    None in a run is envied unless the one is whose bundle seems best.
    """

    def __init__(
        self, number: int, runs: list[list[int]], program: Statement, bundles: Bundles, lanes: Lanes
    ) -> None:
        self._lanes, self._notion = lanes, program.rules.fairness
        added = [bundles[run[0]] for run in runs]
        self.counts = {r: lanes.pack([x.get(r, 0) for x in added]) for r in set(chain(*added))}
        self.shares = lanes.pack([program.shares[run[0]] for run in runs])
        self.count_names = {r: f"counts_{number}_{r}" for r in self.counts}
        self.shares_name = f"shares_{number}"
        self._holdings = Holdings(program, runs)
        self._holder_shares = [program.shares[b] for b in self._holdings.holders]
        self._having: dict[str, list[int]] = {}
        for k, b in enumerate(self._holdings.holders) if self._notion != "EF" else ():
            for item in {*program.held[b], *(program.goods[r] for r in bundles[b])}:
                self._having.setdefault(item, []).append(k)

    def definitions(self) -> str:
        counts = (definition(name, self.counts[r]) for r, name in self.count_names.items())
        return definition(self.shares_name, self.shares) + "".join(counts)

    def rests(self, valuation: Mapping[str, int], share: int, burden: int) -> int:
        """In each lane, the most that adds to the envy besides the worth of the added goods.

        That is an initial bundle's worth less the relief, both weighed by the entitlements.
        """
        reliefs = self._reliefs(valuation, share, burden) if self._having or burden else []
        rests = self._holdings.best(valuation, share, reliefs)
        return self._lanes.pack(rests) if any(rests) else 0

    def _reliefs(self, valuation: Mapping[str, int], share: int, burden: int) -> list[int]:
        theirs: dict[int, int] = {}
        # The item that the notion takes off a bundle is the last of its items in this order.
        order = sorted([(valuation.get(item, 0), item) for item in self._having])
        for value, item in order if self._notion == "EF1" else reversed(order):
            if value > 0 or (value == 0 and self._notion == "EFX0"):
                theirs.update(dict.fromkeys(self._having[item], share * value))
        if not burden:
            return [theirs.get(k, 0) for k in range(len(self._holder_shares))]
        choose = max if self._notion == "EF1" else min
        own = (holder_share * burden for holder_share in self._holder_shares)
        return [choose(relief, theirs.get(k, relief)) for k, relief in enumerate(own)]


def groups(keys: Iterable[Hashable]) -> list[list[int]]:
    """The positions of equal keys."""
    found: dict[Hashable, list[int]] = {}
    for position, key in enumerate(keys):
        found.setdefault(key, []).append(position)
    return list(found.values())


def value_of(counts: Mapping[int, int], tastes: Mapping[int, int]) -> int:
    return sum([tastes.get(r, 0) * count for r, count in counts.items()])


def worth_term(rest: int, counts: Mapping[int, str], tastes: Mapping[int, int]) -> str:
    """For use inside `with_tastes`."""
    terms = [f"(* v{r} {count})" for r, count in counts.items() if r in tastes]
    return total([literal(rest), *terms] if rest else terms)


def with_tastes(tastes: Mapping[int, int], formula: str) -> str:
    values = "".join(f"(v{r} {literal(value)})" for r, value in tastes.items())
    return f"(let ({values}) {formula})" if values else formula
