"""The page's tables: the people, the pool, the values and the properties.

The check page reads the first three back by their headings, in check_page/worker/tables.js.
"""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from envyref.advice._goods import currency_of, monies, values_are_money
from envyref.advice._totals import paid_in
from envyref.model._facts import Facts
from envyref.model._rules import Exact
from envyref.report.plan._plan import Plan
from envyref.report.properties._property import Property
from envyref.report.words import _amounts as amounts
from envyref.report.words._phrases import name, number
from envyref.report.words._rules import has_entitlements, how_envy_counts

LONGEST_NAME = 200

# Beyond this many entries in all, each bundle shows its first few and the downloads have the rest.
_MOST_ENTRIES, _FIRST_FEW = 6_000, 6
_MOST_VALUE_COLUMNS, _MOST_VALUE_ROWS = 8, 60
# The characters that fit across paper, a small window and a telephone, and the style beyond each.
_LAYOUTS = ((96, "cards"), (66, "cards-if-medium"), (36, "cards-if-narrow"))
_GAP = 2  # characters between two columns
_NOTHING, _BLANK = "nothing", "–"


class Cell(NamedTuple):
    text: str
    flag: str = ""  # a word of warning before it
    aside: str = ""  # small print after it

    @property
    def is_empty(self) -> bool:
        return self.text in (_NOTHING, _BLANK)


class Column(NamedTuple):
    title: str
    cells: Sequence[Cell]
    style: str = "number"


@dataclass(frozen=True)
class Table:
    columns: Sequence[Column]  # the first has the rows' headings
    notes: Sequence[str]

    @property
    def rows(self) -> list[tuple[Cell, ...]]:
        return list(zip(*(column.cells for column in self.columns), strict=True))

    @property
    def layout(self) -> str:
        """A table that cannot fit without breaking a word or an amount has a card for each row."""
        width = 0
        for column in self.columns:
            texts = [column.title, *(f"{cell.text} {cell.flag}" for cell in column.cells)]
            words = (word for text in texts for word in text.replace(" × ", "_×_").split(" "))
            width += max(map(len, words)) + _GAP
        return next((layout for most, layout in _LAYOUTS if width > most), "")


def people(plan: Plan) -> Table:
    facts = plan.facts
    held = [Counter(facts.allocation[agent]) for agent in facts.values]
    lengths = [len(counts) for counts in (*held, *plan.extension.values())]
    most = _MOST_ENTRIES if sum(lengths) <= _MOST_ENTRIES else _FIRST_FEW
    portions = [plan.portion(agent).cells(most) for agent in facts.values]
    holdings = [Cell(amounts.bundle(facts, counts, most, single=False)) for counts in held]
    columns = [Column("Person", _names(facts), "")]
    if any(held) or not plan.size:
        columns.append(Column("Holds", holdings, "holds"))
    for title, texts, empty, style in (
        ("Gets", [portion.gets for portion in portions], _NOTHING, "gets"),
        ("Takes over", [portion.takes_over for portion in portions], _BLANK, "owes"),
        ("Pays", [portion.pays for portion in portions], _BLANK, "owes number"),
    ):
        if any(texts):
            columns.append(Column(title, [Cell(text or empty) for text in texts], style))
    notes = _notes_on_shares(plan)
    if max(lengths) > most:
        notes.append("Long lists are cut short here, and are complete in the files named below.")
    return Table([*columns, *_shares(plan)], notes)


def _names(facts: Facts) -> list[Cell]:
    if not has_entitlements(facts):
        return [Cell(name(agent, LONGEST_NAME)) for agent in facts.values]
    shares = {agent: facts.rules.entitlements.get(agent, Exact(1)) for agent in facts.values}
    return [
        Cell(name(agent, LONGEST_NAME), aside=f"entitlement\u00a0{number(*share)}")
        for agent, share in shares.items()
    ]


def _compares_shares(facts: Facts) -> bool:
    return facts.rules.notion.minds_envy and len(facts.values) > 1


def _shares(plan: Plan) -> list[Column]:
    facts, standing = plan.facts, plan.envy.standing
    own_shares, best_others = [], []
    for agent, own, lead, envies, _ in zip(facts.values, *standing, strict=True):
        own_shares.append(Cell(amounts.amount(facts, agent, own, facts.envy_decimals)))
        best = amounts.amount(facts, agent, own + lead, facts.envy_decimals)
        best_others.append(Cell(best, flag="envious" if envies else ""))
    if not _compares_shares(facts):
        return [Column("Own share", own_shares)]
    return [Column("Own share", own_shares), Column("Best other share", best_others)]


def _notes_on_shares(plan: Plan) -> list[str]:
    facts = plan.facts
    after = ", once the plan is carried out" if plan.size else ""
    notes = [f"Shares are valued by the person in that row{after}."]
    if not _compares_shares(facts):
        return notes
    if not how_envy_counts(facts):
        return [*notes, "Envy means that another share is worth more than one's own."]
    notes.append("The best other share is counted as the rules above say.")
    if facts.has_negative_values and facts.rules.notion.forgives_a_copy:
        notes.append(
            "Where one's own debt or chore is overlooked, the other share is lowered by as much."
        )
    return notes


def pool(plan: Plan) -> Table:
    facts, paid = plan.facts, paid_in(plan.facts, plan.extension)
    supplies = {good: s for good, s in facts.pool.items() if good not in facts.rules.funds}

    def copies(good: str, count: int | None) -> str:
        return "unlimited" if count is None else amounts.quantity(facts, good, count)

    columns = [
        Column("Good", [Cell(name(good, LONGEST_NAME)) for good in supplies], ""),
        Column("Supply", [Cell(copies(good, supply)) for good, supply in supplies.items()]),
    ]
    notes = []
    if facts.rules.costs is not None and not amounts.cost_is_money(facts):
        costs = (Exact(facts.prices[good], facts.cost_decimals) for good in supplies)
        columns.append(Column("Cost of one", [Cell(amounts.cost(facts, cost)) for cost in costs]))
    if paid.total():
        texts = (copies(good, paid[good]) if paid[good] else _BLANK for good in supplies)
        columns.append(Column("Paid in", list(map(Cell, texts))))
        notes.append("What people pay in is given out to others, on top of the supply.")
    if plan.size:
        breaches = plan.breaches
        flags = {row.good: "too many" for row in breaches.over_supply}
        flags |= {row.good: "too few" for row in (*breaches.kept_back, *breaches.not_passed_on)}
        given = [Cell(copies(good, plan.used[good]), flags.get(good, "")) for good in supplies]
        columns.append(Column("Given out", given))
    if not supplies.keys() <= facts.goods.keys():
        notes.append("A good whose supply is 0 does not count as being in the pool.")
    return Table(columns, notes)


def values(facts: Facts) -> Table | None:
    """What each held or pooled item is worth to each person, where that fits on a page."""
    if len(facts.values) > _MOST_VALUE_COLUMNS:
        return None
    held = (item for items in facts.allocation.values() for item in items)
    everything = dict.fromkeys([*held, *facts.pool])
    at_face = [item for item in everything if _is_worth_its_amount(facts, item)]
    items = [item for item in everything if item not in at_face]
    if not 0 < len(items) <= _MOST_VALUE_ROWS:
        return None
    columns = [Column("Item", [Cell(_one_copy(facts, item)) for item in items], "")]
    for agent, row in facts.values.items():
        worths = [Cell(amounts.amount(facts, agent, row.get(item, 0))) for item in items]
        columns.append(Column(f"to {name(agent)}", worths))
    notes = ["A share is worth the sum of its items."]
    if at_face:
        notes.append("Money is worth its amount to everybody.")
    elif not values_are_money(facts):
        notes.append("Each person may use their own scale.")
    return Table(columns, notes)


def _is_worth_its_amount(facts: Facts, item: str) -> bool:
    """Money that everybody counts at its amount, or a payment of such money."""
    if (funded := facts.rules.funds.get(item)) is not None:
        mirrors = all(row.get(item, 0) == -row.get(funded, 0) for row in facts.values.values())
        return mirrors and _is_worth_its_amount(facts, funded)
    money = monies(facts).get(item)
    return money is not None and all(currency_of(facts, a) is money for a in facts.values)


def _one_copy(facts: Facts, item: str) -> str:
    if (funded := facts.rules.funds.get(item)) is not None:
        return f"paying {amounts.copies(facts, funded, 1)}"
    if item in monies(facts):
        return f"{name(item)} ({amounts.quantity(facts, item, 1)})"
    return name(item)


def properties(found: Sequence[Property]) -> Table | None:
    if not found:
        return None
    columns = [
        Column("Property", [Cell(each.name, aside=each.meaning) for each in found], ""),
        Column("Does it hold?", [Cell(each.verdict) for each in found], "finding"),
        Column("Why", [Cell(each.explanation) for each in found], "why"),
    ]
    notes = [
        "These judge everybody's final shares, and do not change the verdict above.",
        "They are not part of answer.json, so the check described below does not repeat them.",
    ]
    return Table(columns, notes)
