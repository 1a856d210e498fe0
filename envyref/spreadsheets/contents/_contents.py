"""What the tables say, gathered from all of them."""

from collections import Counter
from dataclasses import dataclass, field

from envyref.model._rules import Money
from envyref.spreadsheets.numbers._numbers import Value
from envyref.spreadsheets.table._words import Role


@dataclass
class Contents:
    """A blank value is left out, as in JSON, where a missing one is 0."""

    valuations: dict[str, dict[str, Value]]
    items: list[str]
    bundles: dict[str, dict[str, int]] = field(default_factory=dict)
    pool: dict[str, Value] = field(default_factory=dict)
    is_capacity: bool = False  # the pool still counts the held copies
    # The headings of the columns of names and, in the long layout, of values.
    headings: dict[Role, str] = field(default_factory=dict)
    # Rules. `settings` has the budget, the spend, the fairness and the tolerance.
    settings: dict[str, Value] = field(default_factory=dict)
    money: dict[str, Money] = field(default_factory=dict)
    costs: dict[str, Value] = field(default_factory=dict)
    most_each: dict[str, int] = field(default_factory=dict)
    hand_out: list[str] = field(default_factory=list)
    entitlements: dict[str, Value] = field(default_factory=dict)
    # The items counted, or None for all but money; and each person's bound.
    limits: list[tuple[tuple[str, ...] | None, dict[str, int]]] = field(default_factory=list)
    minimums: list[tuple[tuple[str, ...] | None, dict[str, int]]] = field(default_factory=list)
    least_given: dict[str, int] = field(default_factory=dict)
    can_pay: dict[str, Value] = field(default_factory=dict)  # an amount, or "any"
    # For checks: the currencies, the number of cells for values, and the few that are blank.
    units: set[str] = field(default_factory=set)
    cost_units: set[str] = field(default_factory=set)
    cells: int = 0
    blanks: list[str] = field(default_factory=list)

    def money_signs(self) -> set[str]:
        return {money.sign for money in self.money.values() if money.sign}

    def held(self) -> Counter[str]:
        copies: Counter[str] = Counter()
        for bundle in self.bundles.values():
            copies.update(bundle)
        return copies
