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
    """Agents with one valuation and one entitlement. All are content if the worst off is."""

    agents: list[int]
    tastes: Mapping[int, int]
    worst: int  # the least that one of them has


def views_of(program: Statement, bundles: Bundles) -> Iterator[View]:
    # Valuations are told apart by their hashes first, so that no copy of them all is kept.
    marks = (hash((*valuation.values(),)) for valuation in program.valuations)
    for group in groups(zip(marks, program.decimals, program.shares, strict=True)):
        for same in groups(tuple(program.valuations[a].items()) for a in group):
            agents = [group[k] for k in same]
            tastes = program.tastes(agents[0])
            owns = (program.worth(a, a) + value_of(bundles[a], tastes) for a in agents)
            yield View(agents, tastes, min(owns))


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

    def best(self, valuation: Mapping[str, int], off: Sequence[int] = ()) -> list[int]:
        """For each run, the most that a holder's bundle is worth, less its entry of `off`."""
        worths = [-value for value in off] or [0] * len(self.holders)
        for item in valuation.keys() & self._copies.keys():
            value = valuation[item]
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
        self._having: dict[str, list[int]] = {}
        for k, b in enumerate(self._holdings.holders) if self._notion != "EF" else ():
            for item in {*program.held[b], *(program.goods[r] for r in bundles[b])}:
                self._having.setdefault(item, []).append(k)

    def definitions(self) -> str:
        counts = (definition(name, self.counts[r]) for r, name in self.count_names.items())
        return definition(self.shares_name, self.shares) + "".join(counts)

    def rests(self, valuation: Mapping[str, int]) -> int:
        """In each lane, the most that is seen in a bundle besides the worth of its added goods."""
        off = [0] * len(self._holdings.holders) if self._having else []
        # The item that the notion takes off a bundle is the last of its items in this order.
        order = sorted([(valuation.get(item, 0), item) for item in self._having])
        for value, item in order if self._notion == "EF1" else reversed(order):
            for k in self._having[item] if value or self._notion == "EFX0" else ():
                off[k] = value
        rests = self._holdings.best(valuation, off)
        return self._lanes.pack(rests) if any(rests) else 0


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
