"""What a row says of its item besides the values, in the plain layout or in a pool's table."""

from collections.abc import Mapping
from dataclasses import dataclass

from envyref.basics._text import quoted
from envyref.model._notions import NOTIONS, notion_in_any_case
from envyref.model._rules import Money
from envyref.spreadsheets.contents._contents import Contents
from envyref.spreadsheets.numbers._money import CENT, currency_of, is_unlimited_money, read_copies
from envyref.spreadsheets.numbers._numbers import Numbers, Value, is_unlimited
from envyref.spreadsheets.numbers._numerals import currency, is_number
from envyref.spreadsheets.table._grid import Grid, Stored
from envyref.spreadsheets.table._words import Role, folded, is_money_name, role, tick

SETTINGS = {
    Role.BUDGET: "budget",
    Role.SPEND: "spend",
    Role.FAIRNESS: "fairness",
    Role.TOLERANCE: "tolerance",
}


@dataclass(frozen=True)
class ItemRules:
    numbers: Numbers
    contents: Contents

    @property
    def grid(self) -> Grid:
        return self.numbers.grid

    def setting(self, label: str, row: int, column: int) -> None:
        """A row such as `budget,,20`."""
        has, cell = role(label), self.grid.cell(row, column)
        assert has is not None
        key = SETTINGS[has]
        if key in self.contents.settings:
            raise self.grid.error(row, None, f"the {key} is given already; delete one of the rows")
        value: Value
        if has is Role.FAIRNESS:
            if (notion := notion_in_any_case(folded(cell))) is None:
                raise self.grid.error(row, column, f"expected one of {', '.join(NOTIONS)}")
            value = notion.name
        elif has is not Role.TOLERANCE and is_unlimited(cell):
            return
        elif has is Role.BUDGET:
            if currency_of(cell):
                hint = (
                    'a budget counts goods; for the most that they may cost, call the row "spend"'
                )
                raise self.grid.error(row, column, hint)
            value = self.numbers.count(row, column)
        elif has is Role.SPEND:
            value = self._price(row, column)
        else:
            value = self.numbers.unsigned(row, column)[0]
        self.contents.settings[key] = value

    def supply(self, item: str, row: int, column: int) -> None:
        contents, cell = self.contents, self.grid.cell(row, column)
        valued = any(item in values for values in contents.valuations.values())
        if not valued and is_money(item, cell):
            self._money(item, row, column)
        elif currency_of(cell) and not isinstance(cell, Stored):
            raise self.grid.error(
                row,
                column,
                f"{quoted(cell)} is money, but {quoted(item)} has values: leave them blank, "
                "since money is worth its amount to everybody, or give a number of copies",
            )
        else:
            contents.pool[item] = self.numbers.supply(row, column)

    def _money(self, item: str, row: int, column: int) -> None:
        contents, cell = self.contents, self.grid.cell(row, column)
        signs = contents.units | contents.money_signs()
        sign = currency_of(cell) or _currency_in_name(item) or min(signs - {"%"}, default="")
        if others := signs - {sign}:
            raise self.grid.error(
                row,
                column,
                f"money is worth its amount to everybody, but this is in {sign or 'no unit'} and "
                f"other amounts are in {min(others)}; write them all in one currency",
            )
        contents.money[item] = money = Money(CENT, sign)
        unlimited = is_unlimited_money(cell)
        contents.pool[item] = (
            "unlimited" if unlimited else read_copies(self.numbers, row, column, money)
        )

    def rules(self, item: str, row: int, columns: Mapping[Role, int]) -> None:
        grid, contents = self.grid, self.contents
        filled = {has: column for has, column in columns.items() if grid.cell(row, column)}
        money = contents.money.get(item)
        if (column := filled.get(Role.COST)) is not None:
            cost = self._price(row, column)
            if money and cost != 1:
                raise grid.error(row, column, "money costs its amount; leave this cell blank")
            if not money and contents.costs.setdefault(item, cost) != cost:
                raise grid.error(row, column, "the other table gives another cost; keep one")
        column = filled.get(Role.MOST_EACH)
        if column is not None and (most := bound(self.numbers, row, column, money)) is not None:
            contents.most_each[item] = min(most, contents.most_each.get(item, most))
        column = filled.get(Role.LEAST_GIVEN)
        if column is not None and (least := bound(self.numbers, row, column, money)):
            contents.least_given[item] = least
        if (column := filled.get(Role.HAND_OUT)) is not None:
            if (ticked := tick(cell := grid.cell(row, column))) is None:
                raise grid.error(row, column, f'expected "yes" or "no", found {quoted(cell)}')
            if ticked:
                contents.hand_out.append(item)

    def _price(self, row: int, column: int) -> Value:
        value, unit = self.numbers.unsigned(row, column)
        contents = self.contents
        known = contents.money_signs() | contents.cost_units
        if unit == "%" or (unit and known - {unit}):
            raise self.grid.error(row, column, "costs and money must all be in one currency")
        contents.cost_units.update([unit] if unit else [])
        return value


def is_money(item: str, supply: str) -> bool:
    """For an item that nobody gives a value."""
    return bool(currency_of(supply) or _currency_in_name(item)) or is_money_name(item)


def _currency_in_name(item: str) -> str:
    """Of "savings (£)" or "EUR", but not of "£5", which names a voucher."""
    return "" if is_number(item) else currency(item) or currency_of(item)


def bound(numbers: Numbers, row: int, column: int, money: Money | None = None) -> int | None:
    """A limit. A dash is no limit here, though elsewhere it is 0."""
    cell = numbers.grid.cell(row, column)
    if not cell or is_unlimited(cell) or folded(cell) == "-":
        return None
    return read_copies(numbers, row, column, money) if money else numbers.count(row, column)
