"""Writes what propagation and probing have found, as far as a proof needs it.

Each floor is a split whose first case denies it and is closed at once.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence

import numpy as np

from envyref.answer import Certificate, Step
from envyref.matrices._integers import Matrix
from envyref.search.prove._network import Network, opposite
from envyref.search.prove._premises import Premise, step_of
from envyref.search.prove._propagation import Bounds, Probe, Round
from envyref.search.prove._rows import Deduced, Row


class Deductions:
    """The floors at the root, in the program's terms."""

    def __init__(self, bounds: Bounds) -> None:
        self._bounds, network = bounds, bounds.network
        self.box = network.box(bounds.floors)
        self.rows = []
        for agent, worth in enumerate(network.worths):
            end = 2 * (network.width + agent)
            implied = -self.box.highest(-worth.coefficients, worth.columns)
            if (floor := int(bounds.floors[end])) > implied:
                self.rows.append(Row(worth.columns, worth.coefficients, floor, Deduced(end)))

    def steps(
        self, bounds: Iterable[tuple[int, int]], rows: Iterable[Row]
    ) -> tuple[list[Step], dict[Row, int]]:
        """For the bounds on these (column, sign), and these of its rows, with their numbers."""
        ends = {row: row.origin.end for row in rows if isinstance(row.origin, Deduced)}
        needed = np.zeros(len(self._bounds.floors), dtype=bool)
        needed[[2 * column if sign > 0 else 2 * column + 1 for column, sign in bounds]] = True
        needed[list(ends.values())] = True
        writer = _Writer(self._bounds.network)
        writer.write(_needed_part(writer.network, self._bounds.trail, needed))
        return writer.steps, {row: writer.floor_steps[end] for row, end in ends.items()}


def refutation_by(bounds: Bounds) -> Certificate:
    assert bounds.broken is not None
    writer = _Writer(bounds.network)
    needed = _ends_of(bounds.network, bounds.broken)
    writer.write(_needed_part(bounds.network, bounds.trail, needed))
    writer.close(bounds.broken, writer.cite(bounds.broken), {})
    return {"kind": "branch-proof", "steps": writer.steps}


def _ends_of(network: Network, row: int) -> Matrix:
    ends = np.zeros(len(network.first_floors), dtype=bool)
    ends[network.ends[network.entries(np.array([row]))]] = True
    return ends


def _needed_part(
    network: Network, trail: Sequence[Round | Probe], needed: Matrix
) -> list[Round | Probe]:
    """What the `needed` ends rest on. Those that are needed before the trail stay marked."""
    part: list[Round | Probe] = []
    for entry in reversed(trail):
        if isinstance(entry, Probe):
            if needed[entry.end]:
                inner = _ends_of(network, entry.broken)
                part.append(entry._replace(rounds=_needed_part(network, entry.rounds, inner)))
                needed[entry.end] = inner[opposite(entry.end)] = False
                needed |= inner
        elif (is_kept := needed[entry.ends]).any():
            kept = Round(*(column[is_kept] for column in entry))
            part.append(kept)
            ends = network.ends[network.entries(kept.rows)]
            denied = opposite(kept.ends).repeat(network.lengths[kept.rows])
            needed[kept.ends] = False
            needed[ends[ends != denied]] = True
    return part[::-1]


class _Writer:
    def __init__(self, network: Network) -> None:
        self.network, self.problem = network, network.program.problem
        self.steps: list[Step] = []
        self.floor_steps: dict[int, int] = {}  # end → the step that set its floor
        self._premise_steps: dict[Premise, int] = {}
        self._forms: dict[int, dict[str, dict[str, int]]] = {}

    def write(self, trail: Sequence[Round | Probe]) -> None:
        for entry in trail:
            if isinstance(entry, Probe):
                self._probe(entry)
                continue
            for end, floor, row in zip(*(column.tolist() for column in entry), strict=True):
                cited = self.cite(row)
                self.close(row, cited, {opposite(end): self._deny(end, floor)})
                self.floor_steps[end] = len(self.steps) - 1

    def _probe(self, probe: Probe) -> None:
        outer = self.floor_steps.copy(), self._premise_steps.copy()
        self.floor_steps[opposite(probe.end)] = self._deny(probe.end, probe.floor)
        self.write(probe.rounds)
        self.close(probe.broken, self.cite(probe.broken), {})
        self.floor_steps, self._premise_steps = outer
        self.floor_steps[probe.end] = len(self.steps) - 1

    def _deny(self, end: int, floor: int) -> int:
        if end not in self._forms:
            network, (variable, is_negated) = self.network, divmod(end, 2)
            terms: Iterable[tuple[int, int]] = [(variable, 1)]
            if variable >= network.width:
                terms = network.worths[variable - network.width].terms()
            self._forms[end] = network.program.table((j, -c if is_negated else c) for j, c in terms)
        self.steps.append({"rule": "split", "form": self._forms[end], "at": floor - 1})
        return len(self.steps) - 1

    def cite(self, row: int) -> list[list[int]]:
        if (source := self.network.source(row)) is None:
            return []
        premise, times = source
        if premise not in self._premise_steps:
            self._premise_steps[premise] = len(self.steps)
            self.steps.append(step_of(premise, self.problem))
        return [[self._premise_steps[premise], times]]

    def close(self, row: int, cited: list[list[int]], assumed: dict[int, int]) -> None:
        """The checker knows the bounds on counts. That on a worth, the last entry, is cited."""
        network = self.network
        last = network.starts[row] + network.lengths[row] - 1
        if (end := int(network.ends[last])) >= 2 * network.width:
            number = assumed.get(end, self.floor_steps.get(end))
            if number is not None:
                cited.append([number, int(network.weights[last])])
        self.steps.append({"rule": "close", "rows": cited})
