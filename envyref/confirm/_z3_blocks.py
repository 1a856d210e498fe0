"""A crowd and its final bundles, with those that are alike merged and the rest in blocks."""

from collections.abc import Hashable, Iterable, Iterator, Mapping, Sequence
from itertools import chain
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


class Block:
    """A lane for each run of agents with the same entitlement and the same added goods.

    None in a run is envied unless the one is whose bundle seems best.
    """

    def __init__(
        self, number: int, runs: list[list[int]], program: Statement, bundles: Bundles, lanes: Lanes
    ) -> None:
        self.runs = slice(number, number + len(runs))  # among all runs
        added = [bundles[run[0]] for run in runs]
        self.counts = {r: lanes.pack([x.get(r, 0) for x in added]) for r in set(chain(*added))}
        self.shares = lanes.pack([program.shares[run[0]] for run in runs])
        self.count_names = {r: f"counts_{number}_{r}" for r in self.counts}
        self.shares_name = f"shares_{number}"

    def definitions(self) -> str:
        counts = (definition(name, self.counts[r]) for r, name in self.count_names.items())
        return definition(self.shares_name, self.shares) + "".join(counts)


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
