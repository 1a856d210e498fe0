"""What the tables say, gathered from all of them."""

from collections import Counter
from dataclasses import dataclass, field
from typing import NamedTuple

from envyref.model._rules import Money
from envyref.spreadsheets.cells._names import Names
from envyref.spreadsheets.cells._numbers import Value


class Bounds(NamedTuple):
    key: str  # "at_most" or "at_least"
    items: tuple[str, ...] | None  # None is all but money
    by_person: dict[str, int]


@dataclass
class Contents:
    """A blank value is left out, as in JSON, where a missing one is 0."""

    valuations: dict[str, dict[str, Value]] = field(default_factory=dict)
    items: Names = field(default_factory=lambda: Names((), "item"))
    bundles: dict[str, dict[str, int]] = field(default_factory=dict)
    pool: dict[str, Value] = field(default_factory=dict)
    is_capacity: bool = False  # the pool still counts the held copies
    # Rules. `settings` has the budget, the spend, the fairness and the tolerance.
    settings: dict[str, Value] = field(default_factory=dict)
    money: dict[str, Money] = field(default_factory=dict)
    costs: dict[str, Value] = field(default_factory=dict)
    most_each: dict[str, int] = field(default_factory=dict)
    least_given: dict[str, int] = field(default_factory=dict)
    hand_out: list[str] = field(default_factory=list)
    entitlements: dict[str, Value] = field(default_factory=dict)
    can_pay: dict[str, Value] = field(default_factory=dict)  # an amount, or "any"
    limits: list[Bounds] = field(default_factory=list)
    # For checks and the summary.
    units: set[str] = field(default_factory=set)
    cost_units: set[str] = field(default_factory=set)
    blanks: list[str] = field(default_factory=list)  # where the table is otherwise full
    replaced: Counter[tuple[str, Value]] = field(default_factory=Counter)  # by --values

    @property
    def people(self) -> Names:
        return Names(self.valuations, "person")

    def valued(self) -> set[str]:
        return set().union(*self.valuations.values())

    def money_signs(self) -> set[str]:
        return {money.sign for money in self.money.values() if money.sign}

    def held(self) -> Counter[str]:
        copies: Counter[str] = Counter()
        for bundle in self.bundles.values():
            copies.update(bundle)
        return copies

    def hold(self, person: str, item: str, copies: int) -> None:
        bundle = self.bundles.setdefault(person, {})
        bundle[item] = bundle.get(item, 0) + copies
