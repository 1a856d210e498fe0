"""Reads what a table says of items besides their values, and its settings."""

from envyref.basics._text import quoted
from envyref.model._notions import NOTIONS, notion_in_any_case
from envyref.model._rules import Exact, Money
from envyref.spreadsheets._roles import ITEMS, Line, Table, crossing, scale_at
from envyref.spreadsheets.cells import _money
from envyref.spreadsheets.cells._numbers import Numbers, Value, times
from envyref.spreadsheets.cells._numerals import is_unlimited
from envyref.spreadsheets.cells._times import clashes
from envyref.spreadsheets.cells._words import SETTINGS, STOCK, Role, kind_of, tick
from envyref.spreadsheets.files._grid import Kind, Place
from envyref.spreadsheets.files._text import folded
from envyref.spreadsheets.read._contents import Bounds, Contents


def read_pool(table: Table, contents: Contents) -> None:
    """A table beside the values."""
    grid, (stock,) = table.grid, table.having(*STOCK)
    lines: dict[str, Line] = {}
    for line in table.having(*ITEMS):
        if line.label not in contents.items and _money.is_money(
            line.label, grid.at(*crossing(line, stock))
        ):
            contents.items.add(line.name)  # nobody is asked what money is worth
        item = contents.items.at(grid, line.label_place)
        if (first := lines.setdefault(item, line)) is not line:
            twice = f"{quoted(item)} is in {grid.address(*first.place)} already"
            raise table.error(line, f"{twice}; give its whole supply in one place")
    read_item_rules(table, {line: item for item, line in lines.items()}, contents)
    if not contents.pool:
        grid.note(None, None, "no item has a supply, so the pool is empty")


def read_item_rules(table: Table, items: dict[Line, str], contents: Contents) -> None:
    grid, numbers = table.grid, table.numbers

    def filled(*roles: Role) -> list[tuple[str, Place, Exact]]:
        """Each item with its cell under such a rule, and the cell's scale."""
        pairs = ((line, rule) for rule in table.having(*roles) for line in items)
        return [
            (items[line], crossing(line, rule), scale_at(line, rule))
            for line, rule in pairs
            if table.cell(line, rule)
        ]

    for second in table.having(*STOCK)[1:]:
        raise table.error(second, f"the supply is given already; add {table.ignoring(second)}")
    contents.is_capacity |= bool(table.having(Role.CAPACITY))
    valued = contents.valued()
    for item, place, scale in filled(*STOCK):
        cell = grid.at(*place)
        if item not in valued and _money.is_money(item, cell):
            _read_money(numbers, item, place, scale, contents)
        elif _money.currency_of(cell) and cell.kind is Kind.TEXT:
            raise grid.error(
                *place,
                f"{quoted(cell.text)} is money, but {quoted(item)} has values: leave them blank, "
                "since money is worth its amount to everybody, or give a number of copies",
            )
        else:
            contents.pool[item] = numbers.supply(place)
    for line in table.having(Role.DEDUCTION):
        _deduct(table, line, contents)
    for item, place, scale in filled(Role.COST):
        cost = times(_price(numbers, place, contents), scale)
        if item in contents.money and cost != 1:
            raise grid.error(*place, "money costs its amount; leave this cell blank")
        if item not in contents.money and contents.costs.setdefault(item, cost) != cost:
            raise grid.error(*place, "the other table gives another cost; keep one")
    for item, place, _ in filled(Role.MOST_EACH):
        if (most := bound(numbers, place, contents.money.get(item))) is not None:
            contents.most_each[item] = min(most, contents.most_each.get(item, most))
    for item, place, _ in filled(Role.LEAST_GIVEN):
        if least := bound(numbers, place, contents.money.get(item)):
            contents.least_given[item] = max(least, contents.least_given.get(item, least))
    for item, place, _ in filled(Role.HAND_OUT):
        if (is_ticked := tick(grid.cell(*place))) is None:
            raise grid.error(*place, f'expected "yes" or "no", found {quoted(grid.cell(*place))}')
        if is_ticked:
            contents.hand_out.append(item)
    for group in clashes({item: grid.cell(*place) for item, place, _ in filled(Role.CLASH)}):
        contents.limits.append(
            Bounds("at_most", tuple(group), dict.fromkeys(contents.valuations, 1))
        )
    for line in table.having(*SETTINGS):
        _read_setting(table, line, contents)


def _read_money(
    numbers: Numbers, item: str, place: Place, scale: Exact, contents: Contents
) -> None:
    cell, signs = numbers.grid.at(*place), contents.units | contents.money_signs()
    sign = (
        _money.currency_of(cell) or _money.currency_in_name(item) or min(signs - {"%"}, default="")
    )
    if others := signs - {sign}:
        raise numbers.grid.error(
            *place,
            f"money is worth its amount to everybody, but this is in {sign or 'no unit'} and "
            f"other amounts are in {min(others)}; write them all in one currency",
        )
    contents.money[item] = money = Money(_money.CENT, sign)
    if _money.is_unlimited_money(cell.text):
        contents.pool[item] = "unlimited"
    else:
        contents.pool[item] = _money.read_copies(numbers, place, money, scale)


def _deduct(table: Table, line: Line, contents: Contents) -> None:
    (stock,) = table.having(*STOCK)
    for item, money in contents.money.items():
        scale = scale_at(line, stock)
        owed = abs(_money.read_copies(table.numbers, crossing(line, stock), money, scale))
        supply = contents.pool[item]
        if not isinstance(supply, int) or supply >= owed:
            contents.pool[item] = supply - owed if isinstance(supply, int) else supply
            return
    raise table.grid.error(
        *crossing(line, stock),
        f"{quoted(line.name)} is negative or owed, and no sum of money in the pool covers it; "
        "for a debt that somebody takes over, write a supply of 1 and negative values",
    )


def _read_setting(table: Table, line: Line, contents: Contents) -> None:
    """Such as `budget,,20`."""
    assert line.role is not None
    grid, numbers, key = table.grid, table.numbers, kind_of(line.role)
    places = [
        crossing(line, other)
        for other in table.having(*STOCK, Role.COST, *ITEMS)
        if other.is_row != line.is_row
    ]
    if (place := next((place for place in places if grid.cell(*place)), None)) is None:
        raise table.error(line, f"the {key} is missing; write it in the next cell that is read")
    if key in contents.settings:
        raise grid.error(place[0], None, f"the {key} is given already; delete one of the rows")
    text = grid.cell(*place)
    if line.role is Role.FAIRNESS:
        if (notion := notion_in_any_case(folded(text))) is None:
            raise grid.error(*place, f"expected one of {', '.join(NOTIONS)}")
        contents.settings[key] = notion.name
    elif line.role is Role.TOLERANCE:
        numbers.check_sign(place)
        contents.settings[key] = numbers.value(place)[0]
    elif is_unlimited(text):
        return
    elif line.role is Role.SPEND:
        contents.settings[key] = _price(numbers, place, contents)
    elif _money.currency_of(grid.at(*place)):
        hint = 'a budget counts goods; for the most that they may cost, call the row "spend"'
        raise grid.error(*place, hint)
    else:
        contents.settings[key] = numbers.count(place)


def _price(numbers: Numbers, place: Place, contents: Contents) -> Value:
    numbers.check_sign(place)
    value, unit = numbers.value(place)
    if unit == "%" or (unit and (contents.money_signs() | contents.cost_units) - {unit}):
        raise numbers.grid.error(*place, "costs and money must all be in one currency")
    if unit:
        contents.cost_units.add(unit)
    return value


def bound(numbers: Numbers, place: Place, money: Money | None = None) -> int | None:
    """A limit. A dash is no limit here, though elsewhere it is 0."""
    cell = numbers.grid.cell(*place)
    if not cell or is_unlimited(cell) or folded(cell) == "-":
        return None
    numbers.check_sign(place)
    return _money.read_copies(numbers, place, money) if money else numbers.count(place)
