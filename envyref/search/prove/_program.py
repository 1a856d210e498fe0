"""Observation 6's integer program with all the rules, its envy rows made on demand."""

from __future__ import annotations

from collections.abc import Iterable
from functools import cached_property
from math import lcm
from typing import TYPE_CHECKING

import numpy as np

from envyref.matrices._integers import Floats, Matrix, exact, largest, product, times
from envyref.matrices._problem import Problem
from envyref.matrices._rules import NO_ROOM_LIMIT, Rule
from envyref.search.prove._columns import Columns, Merged, upper_bounds
from envyref.search.prove._premises import Envy, Identity, Table, table_of
from envyref.search.prove._rows import Bound, Box, Case, Lemma, Rounding, Row, Sum, rounded
from envyref.search.prove._separation import Separation

if TYPE_CHECKING:
    from envyref.search.prove._deductions import Deductions

_COINS_A_GOOD = 20


class Program(Columns):
    def __init__(
        self, problem: Problem, horizon: int | None = None, objective: Rule | None = None
    ) -> None:
        """For a yes or no, any of the problem's rules can stand in for its `objective`."""
        objective = objective or problem.objective
        super().__init__(problem, horizon)
        self.problem, self.horizon = problem, horizon
        self.separation = Separation(problem, self)
        self._stated: dict[Envy, Row] = {}
        self._envy_rows: dict[Envy, Row] = {}
        rules = [rule for rule in problem.rules if self.can_state(rule)]
        self.ceiling_row = self._rule_row(objective)
        self.objective: Matrix = np.zeros(self.width, dtype=self.ceiling_row.coefficients.dtype)
        self.objective[self.ceiling_row.columns] = -self.ceiling_row.coefficients
        self.ceiling = -self.ceiling_row.rhs if objective in rules else None
        self.rule_rows = [self._rule_row(rule) for rule in rules if rule is not objective]
        self.deductions: Deductions | None = None
        self.merged_bounds: dict[tuple[int, int], Row] = {}
        self.box = self._box_of_counts()
        for merged in self.classes:
            self._bound(merged)
        self.box = self._whole_box()

    def _rule_row(self, rule: Rule) -> Row:
        columns = self.column_of_count[rule.cells]
        kept = (columns >= 0) & (rule.weights != 0)
        return Row(columns[kept], rule.weights[kept], rule.least, rule)

    @cached_property
    def is_cash(self) -> Matrix:
        """For each column, whether it counts coins: very many of them make up one other good."""
        peaks = np.abs(self.values).max(axis=0, initial=0)
        is_coin = (peaks > 0) & (peaks <= largest(peaks) // _COINS_A_GOOD)
        is_cash: Matrix = is_coin[self.slot] & (self.box.upper - self.box.lower > _COINS_A_GOOD)
        return is_cash

    def table(self, terms: Iterable[tuple[int, int]]) -> Table:
        """A sum of columns, as a proof writes it."""
        return table_of(self.lifted(terms), self.problem)

    def _box_of_counts(self) -> Box:
        upper = np.zeros(self.width, dtype=object)
        bounds = upper_bounds(self.problem, self.horizon or 0)
        upper[self.is_count] = bounds[self.owner[self.is_count], self.good_of[self.is_count]]
        return Box(*exact([np.zeros_like(upper), upper]))

    def _whole_box(self) -> Box:
        lower, upper = (end.astype(object) for end in self._box_of_counts())
        for (column, sign), row in self.merged_bounds.items():
            (lower if sign > 0 else upper)[column] = sign * row.rhs
        if self.deductions is not None:
            known = self.deductions.box
            lower, upper = np.maximum(lower, known.lower), np.minimum(upper, known.upper)
        return Box(*exact([lower, upper]))

    def strengthen(self, deductions: Deductions) -> None:
        """Take what probing has found, if that is anything."""
        is_tighter = (deductions.box.lower > self.box.lower) | (
            deductions.box.upper < self.box.upper
        )
        if deductions.rows or is_tighter.any():
            self.deductions, self.rule_rows = deductions, self.rule_rows + deductions.rows
            self.box = self._whole_box()

    @cached_property
    def unbounded(self) -> set[int]:
        """The columns that only the horizon bounds."""
        is_open = np.isin(self.good_of, self.open) & self.is_count
        columns = np.flatnonzero(is_open)
        rooms = self.problem.rooms[self.owner[columns], self.good_of[columns]]
        return set(columns[rooms == NO_ROOM_LIMIT].tolist())

    def _bound(self, merged: Merged) -> None:
        """Bound each member's merged column by its rows to and from those who set the level."""
        members, identity = merged.group.members, {}
        level = {b: weight for b, weight in zip(members, merged.weights, strict=True) if weight}
        if len(level) > 1:
            for sign in (1, -1):
                weights = [sign * weight for weight in level.values()]
                identity[sign] = Row(self.column_of[list(level), -1], weights, 0, Identity())
            self.rule_rows += identity.values()
        share_of = dict(zip(members, merged.shares, strict=True))
        for a in members:
            if (column := int(self.column_of[a, -1])) < 0:
                continue
            others = [b for b in level if b != a]
            for sign in (1, -1):
                pairs = [(a, b) if sign * level[b] > 0 else (b, a) for b in others]
                rows = [self.envy_row(self.separation.plainest(*pair)) for pair in pairs]
                if not identity:
                    bound = rounded(rows[0], self.box, rows[0].columns == column)
                else:
                    # Weighted so that the other members' columns add up to the identity.
                    own = [abs(int(row.coefficients[row.columns == column][0])) for row in rows]
                    scale, weights = lcm(*own), [abs(level[b]) * share_of[b] for b in others]
                    total = Sum(rows, [w * scale // c for w, c in zip(weights, own, strict=True)])
                    total = total.plus(identity[sign], scale * share_of[a])
                    bound = self._lemma(total, column, sign, scale)
                self.merged_bounds[column, sign] = bound

    def _lemma(self, total: Sum, column: int, sign: int, scale: int) -> Row:
        coefficients, rhs = total.total(self.width)
        coefficients[column] = 0
        row = Row([column], [sign], -((self.box.highest(coefficients) - rhs) // scale))
        row.origin = Lemma(row.denied(), Case())
        row.origin.refutation.close(total.plus(row.origin.denial, scale))
        return row

    def tighten(self, ceiling: int) -> None:
        """Whatever was proved before still holds: every rule is monotone in the ceiling."""
        self.problem = self.problem.under(ceiling)
        if self.problem.measure != "tolerance":
            self.ceiling, self.ceiling_row.rhs = ceiling, -ceiling
            self.box = self._whole_box()
            return
        self.separation = Separation(self.problem, self)
        for premise, row in self._stated.items():
            row.rhs = premise.rhs(self.problem)
        for premise, row in self._envy_rows.items():
            if isinstance(row.origin, Rounding):
                row.rhs = -(-row.origin.source.rhs // row.origin.divisor)
            elif isinstance(row.origin, Lemma):
                row.rhs = self._stated[self.separation.uncapped(premise.a, premise.b)].rhs
                row.origin.denial.rhs = 1 - row.rhs

    @property
    def limit_rows(self) -> list[Row]:
        return self.rule_rows + ([] if self.ceiling is None else [self.ceiling_row])

    def envy_row(self, premise: Envy) -> Row:
        """In steps of its gcd; or, for a gift of one copy at most, blended."""
        if premise not in self._envy_rows:
            row = self._as_stated(premise)
            is_single = (
                premise.gift is not None
                and self.separation.is_single[
                    premise.holder(self.problem), self.goods.index(premise.gift)
                ]
            )
            row = self._blended(premise, row) if is_single else rounded(row)
            row.envy, self._envy_rows[premise] = premise, row
        return self._envy_rows[premise]

    def _as_stated(self, premise: Envy) -> Row:
        if premise not in self._stated:
            (a, b), (own, seen) = premise[:2], premise.lines(self.problem)
            lines = [own[self.goods], seen[self.goods]]
            if self.merged_goods:
                step, shares = int(self.values[a, -1]), self.problem.shares
                lines[0] = np.append(lines[0], exact([step * int(shares[b])]))
                lines[1] = np.append(lines[1], exact([-step * int(shares[a])]))
            columns, values = self.column_of[[a, b]].ravel(), np.concatenate(lines)
            kept = (columns >= 0) & (values != 0)
            self._stated[premise] = Row(
                columns[kept], values[kept], premise.rhs(self.problem), premise
            )
        return self._stated[premise]

    def _blended(self, premise: Envy, if_given: Row) -> Row:
        """The two rows differ only on the right, and the gift's column makes up the difference."""
        if_not = self._as_stated(self.separation.uncapped(premise.a, premise.b))
        column, terms = self.gift_column(premise), dict(if_not.terms())
        terms[column] = terms.get(column, 0) - (if_given.rhs - if_not.rhs)
        row = Row(list(terms), list(terms.values()), if_not.rhs)
        row.origin = Lemma(row.denied(), Case())
        given, _, not_given = row.origin.refutation.divide(Bound(column, 1, 1))
        given.close(Sum([if_given, row.origin.denial], [1, 1]))
        not_given.close(Sum([if_not, row.origin.denial], [1, 1]))
        return row

    def plain_rows(self) -> list[Row]:
        """A row for each pair of agents that can fail."""
        if not self.matters.any():
            return []
        can_fail = self.values.any(axis=1).astype(bool)[:, None] | (self.problem.gaps > 0)
        pairs = np.argwhere(self.matters & can_fail).tolist()
        return [self.envy_row(self.separation.plainest(a, b)) for a, b in pairs]

    def counts(self, point: Matrix) -> Matrix:
        """The extension at a point, without the goods that were merged."""
        counts = np.zeros(self.problem.values.shape, dtype=point.dtype)
        counts[:, self.goods] = self.by_agent(point)[:, : len(self.goods)]
        return counts

    def seemingly_broken(self, point: Floats, box: Box, known: set[Envy]) -> list[Envy]:
        return self.separation.seemingly_broken(self.by_agent(point), self._given(box), known)

    def broken_rows(self, point: Matrix, box: Box, denominator: int = 1) -> list[Row]:
        """Rows that point / denominator breaks, exactly: the rules, and each agent's worst."""
        envies = self.separation.broken(self.by_agent(point), self._given(box), denominator)
        return [self.envy_row(premise) for premise in envies] + [
            row
            for row in self.limit_rows
            if product(row.coefficients, point[row.columns]) < row.rhs * denominator
        ]

    def _given(self, box: Box) -> Matrix:
        return self.by_agent((box.lower > 0) & self.is_count)

    def doubtful_gift(self, point: Matrix, box: Box) -> int | None:
        """Under EFX, a column that wrongs somebody at this point, if known to be above 0."""
        if not self.problem.takes_off_least:
            return None
        table = self.by_agent(point)
        for envy in self.separation.broken(table, self.by_agent((point > 0) & self.is_count), 1):
            if envy.gift is not None and not box.lower[column := self.gift_column(envy)]:
                return column
        return None

    def gift_column(self, envy: Envy) -> int:
        assert envy.gift is not None
        return int(self.column_of_count[envy.holder(self.problem), envy.gift])

    def ease(self, envy: Envy) -> int:
        """By how much the row is eased by a tolerance of about one best good."""
        problem = self.problem
        peak = int(np.abs(self.values[envy.a]).max(initial=1))
        if problem.measure == "tolerance":
            peak = self._common_peak // int(problem.steps_a_unit[envy.a])
        return peak * int(problem.shares[envy.b])

    @cached_property
    def _common_peak(self) -> int:
        peaks = np.abs(self.values).max(axis=1, initial=1)
        return largest(times(peaks, self.problem.steps_a_unit))

    def crossing(self, box: Box) -> Sum | None:
        """What closes a case whose bounds cross. Only the root's or the ceiling can make them."""
        for column in np.flatnonzero(box.lower > box.upper).tolist():
            return Sum([self.merged_bounds.get((column, 1), self.ceiling_row)], [1])
        return None
