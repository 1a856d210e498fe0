"""The roles of columns and rows, and the words that stand for them."""

import re
from enum import Enum, auto
from functools import lru_cache

from envyref.spreadsheets.files._text import folded


class Role(Enum):
    # A line that is one person or one item, or a row of a list.
    ONE_PERSON = auto()
    ONE_ITEM = auto()
    DEBT = auto()  # an item whose values are negative, however they are written
    DEDUCTION = auto()  # an amount that comes off the pool's money
    ENTRY = auto()
    # A line of names or numbers.
    ITEM = auto()
    PERSON = auto()
    HOLDER = auto()
    HOLDS = auto()
    CHOICE = auto()
    VALUE = auto()
    COUNT = auto()
    # A rule for each item, for each person, or for all.
    SUPPLY = auto()
    CAPACITY = auto()
    COST = auto()
    MOST_EACH = auto()
    LEAST_GIVEN = auto()
    HAND_OUT = auto()
    CLASH = auto()
    ENTITLEMENT = auto()
    MOST_ITEMS = auto()
    LEAST_ITEMS = auto()
    CAN_PAY = auto()
    BUDGET = auto()
    SPEND = auto()
    FAIRNESS = auto()
    TOLERANCE = auto()
    # What a heading only suggests. None of these is left when the guessing ends.
    NAME = auto()  # of an item or of a person
    ID = auto()
    NOTES = auto()
    TOTAL = auto()
    FIGURE = auto()  # numbers that are hardly someone's values
    RECORD = auto()  # what a survey tool adds to the answers


STOCK = (Role.SUPPLY, Role.CAPACITY)
ITEM_RULES = (Role.COST, Role.MOST_EACH, Role.LEAST_GIVEN, Role.HAND_OUT, Role.CLASH)
PERSON_RULES = (Role.ENTITLEMENT, Role.MOST_ITEMS, Role.LEAST_ITEMS, Role.CAN_PAY)
SETTINGS = (Role.BUDGET, Role.SPEND, Role.FAIRNESS, Role.TOLERANCE)

_WORDS = {
    Role.ITEM: "item, items, item name, good, goods, object, objects, asset, assets, product, "
    "course, courses, course name, resource",
    Role.PERSON: "person, persons, people, person name, agent, agents, student, students, "
    "student name, respondent, participant, recipient, heir, beneficiary, member, who, full name, "
    "your name",
    Role.NAME: "name, names",
    Role.ID: "id, #, no, nr, index, row, student id, person id, respondent id, response id, "
    "item id, course id",
    Role.HOLDER: "held by, holder, holders, owner, owners, owned by, allocated to, assigned to, "
    "given to",
    Role.HOLDS: "holds, held, bundle, allocation, allocated, assigned, gets, receives",
    Role.SUPPLY: "supply, supplies, pool, in pool, available, spare, remaining, further copies, "
    "extra copies",
    Role.COUNT: "count, counts, quantity, qty, copies, number, amount",
    Role.CAPACITY: "capacity, total capacity, seats, stock",
    Role.NOTES: "notes, note, remark, remarks, comment, comments, description, details, category, "
    "unit, units, timestamp, date, start time, completion time, "
    "last modified time, email, email address",
    Role.TOTAL: "total, totals, sum, subtotal, grand total, summe, gesamt",
    Role.FIGURE: "price, unit price, value, market value, appraisal, appraised value, average, "
    "mean, avg, median, weight, age, year",
    Role.BUDGET: "budget",
    Role.SPEND: "spend",
    Role.FAIRNESS: "fairness",
    Role.TOLERANCE: "tolerance",
    Role.COST: "cost, costs, unit cost, cost each",
    Role.MOST_EACH: "most each, most per person, most for each person, limit per person, limit",
    Role.HAND_OUT: "hand out, must hand out, must be handed out",
    Role.ENTITLEMENT: "entitlement, entitlements, share",
    Role.MOST_ITEMS: "most items, item limit",
    Role.LEAST_ITEMS: "least items",
    Role.LEAST_GIVEN: "least given",
    Role.CAN_PAY: "can pay",
    Role.CLASH: "clash",
}
WORDS = {has: words.split(", ") for has, words in _WORDS.items()}
_ROLES = {word.replace(" ", ""): has for has, words in WORDS.items() for word in words}
_OF_BOTH = (Role.HOLDER, *STOCK, *ITEM_RULES, *PERSON_RULES)
# What --column and --row can call a line.
KINDS = {
    "column": (Role.ITEM, Role.PERSON, Role.VALUE, Role.CHOICE, Role.HOLDS, Role.COUNT, *_OF_BOTH),
    "row": (Role.DEBT, *_OF_BOTH),
}
_TICKS = dict.fromkeys(["x", "y", "yes", "true", "1", "✓", "✔"], 1)
_TICKS |= dict.fromkeys(["n", "no", "false", "0", "-"], 0)
_LIMIT_ON = re.compile(r"(?is)(?:(at most|most|max|maximum)|at least|least|min|minimum) of:? (.+)")
_MOST = re.compile("^(atmost|maximum|max)(?=each|per|for|items)")
_LEAST = re.compile("^(atleast|minimum|min|fewest)(?=given|items)")
_PUNCTUATION = re.compile(r"[ _:.?*-]")
_ASIDE = re.compile(r"\([^()]*\)$")
_LONGEST_WORD = 60


@lru_cache(maxsize=2**12)
def role(cell: str) -> Role | None:
    """What a heading stands for.

    >>> role("Held_By:") is Role.HOLDER, role("Total (€)") is Role.TOTAL, role("Ann")
    (True, True, None)
    """
    if limit := _LIMIT_ON.fullmatch(cell):
        return Role.MOST_ITEMS if limit[1] else Role.LEAST_ITEMS
    if len(cell) > _LONGEST_WORD:
        return None
    word, asides = _ASIDE.subn("", squeezed(cell))
    found = _ROLES.get(_LEAST.sub("least", _MOST.sub("most", word)))
    # "Course (art)" is an item's name.
    return None if asides and found in (Role.ITEM, Role.PERSON) else found


def kind_of(has: Role) -> str:
    """What options and messages call a role."""
    return WORDS[has][0] if has in WORDS else has.name.lower()


def role_of_kind(word: str) -> Role | None:
    unheaded = {kind_of(has): has for has in (Role.VALUE, Role.CHOICE, Role.DEBT)}
    return unheaded.get(folded(word).removesuffix("s")) or role(word)


def limited_items(label: str) -> str:
    """The list in "most of law; art", or nothing."""
    limit = _LIMIT_ON.fullmatch(label)
    return limit[2] if limit else ""


def squeezed(text: str) -> str:
    """Equal for "StartDate" and "Start date:"."""
    return _PUNCTUATION.sub("", folded(text))


def tick(cell: str) -> int | None:
    return _TICKS.get(folded(cell))
