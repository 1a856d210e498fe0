"""The words that mean something in a table, and when two spellings are one name."""

import re
import unicodedata
from collections.abc import Iterable, Sequence
from enum import Enum, auto

_INVISIBLE = dict.fromkeys([0, 0x1A, 0xAD, 0x200B, 0x200E, 0x200F, 0x2060, 0xFEFF])
_INVISIBLE |= dict.fromkeys([*range(0x202A, 0x202F), *range(0x2066, 0x206A)])
_TYPOGRAPHY = str.maketrans("‘’ʼ“”‐‑–—−", "'''\"\"-----")


class Role(Enum):
    ITEM = auto()
    PERSON = auto()
    NAME = auto()  # of an item or of a person
    ID = auto()
    HOLDER = auto()
    HOLDS = auto()
    SUPPLY = auto()
    COUNT = auto()
    CAPACITY = auto()
    NOTES = auto()
    TOTAL = auto()
    FIGURE = auto()  # numbers that are hardly someone's values
    RECORD = auto()  # what a survey tool adds to the answers
    VALUE = auto()  # in the long layout
    BUDGET = auto()
    SPEND = auto()
    FAIRNESS = auto()
    TOLERANCE = auto()
    COST = auto()
    MOST_EACH = auto()
    HAND_OUT = auto()
    ENTITLEMENT = auto()
    MOST_ITEMS = auto()
    LEAST_ITEMS = auto()
    LEAST_GIVEN = auto()
    CAN_PAY = auto()


ITEM_RULES = (Role.COST, Role.MOST_EACH, Role.LEAST_GIVEN, Role.HAND_OUT)
PERSON_RULES = (Role.ENTITLEMENT, Role.MOST_ITEMS, Role.LEAST_ITEMS, Role.CAN_PAY)
RULES = (*ITEM_RULES, *PERSON_RULES, Role.SPEND, Role.FAIRNESS, Role.TOLERANCE)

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
}
WORDS = {has: words.split(", ") for has, words in _WORDS.items()}
_ROLES = {word.replace(" ", ""): has for has, words in WORDS.items() for word in words}
# What --column can call a column.
_NAMING = (Role.ITEM, Role.PERSON, Role.HOLDER, Role.SUPPLY, Role.CAPACITY, Role.COUNT)
NAMEABLE = {has: WORDS[has][0] for has in (*_NAMING, *ITEM_RULES, *PERSON_RULES)}
NAMEABLE[Role.VALUE] = "value"
_TICKS = dict.fromkeys(["x", "y", "yes", "true", "1", "✓", "✔"], 1)
_TICKS |= dict.fromkeys(["n", "no", "false", "0", "-"], 0)
MOST_OF = re.compile(r"(?:at most|most|max|maximum) of:? (.+)", re.IGNORECASE | re.DOTALL)
_MOST = re.compile("^(atmost|maximum|max)(?=each|per|for|items)")
LEAST_OF = re.compile(r"(?:at least|least|min|minimum) of:? (.+)", re.IGNORECASE | re.DOTALL)
_LEAST = re.compile("^(atleast|minimum|min|fewest)(?=given|items)")
_PUNCTUATION = re.compile(r"[ _:.?*-]")
_ASIDE = re.compile(r"\([^()]*\)$")


class Heading(str):
    """A heading whose role is settled: by an option if `given`, or else by further header rows."""

    role: Role | None
    others: tuple[str, ...]  # what those rows call the column
    given: bool

    def __new__(
        cls, text: str, role: Role | None, others: Sequence[str] = (), given: bool = False
    ) -> "Heading":
        heading = super().__new__(cls, text)
        heading.role, heading.others, heading.given = role, tuple(others), given
        return heading


def spellings(cell: str) -> tuple[str, ...]:
    return (cell, *cell.others) if isinstance(cell, Heading) else (cell,)


def trimmed(text: str) -> str:
    """A cell without what cannot be seen: outer and repeated spaces, and marks of no width."""
    if not (text.isascii() and text.isprintable()):
        text = unicodedata.normalize("NFC", text.translate(_INVISIBLE))
    return " ".join(text.split())


def folded(text: str) -> str:
    """Equal for two spellings of one name.

    >>> folded(" O’Neil ") == folded("o'neil")
    True
    """
    text = trimmed(text)
    if text.isascii():
        return text.lower()
    return unicodedata.normalize("NFKC", text).translate(_TYPOGRAPHY).casefold()


def squeezed(text: str) -> str:
    """Equal for "StartDate" and "Start date:"."""
    return _PUNCTUATION.sub("", folded(text))


def tick(cell: str) -> int | None:
    return _TICKS.get(folded(cell))


def names_an_item(label: str, cells: Iterable[str]) -> bool:
    """A share is something to own, unless it comes in parts of a whole."""
    is_share = not isinstance(label, Heading) and squeezed(label) == "share"
    return is_share and not any(map(is_part, cells))


def is_part(cell: str) -> bool:
    """Whether it has a fraction or a percentage."""
    return bool(re.search(r"\d ?/ ?\d|[%¼-¾⅐-⅞]", getattr(cell, "unit", cell)))


def is_money_name(name: str) -> bool:
    return folded(name) in ("cash", "money")


def role(cell: str) -> Role | None:
    """What a heading stands for.

    >>> role("Held_By:") is Role.HOLDER, role("Total (€)") is Role.TOTAL, role("Ann")
    (True, True, None)
    """
    if isinstance(cell, Heading):
        return cell.role
    if len(cell) > 60:
        return None
    word, asides = _ASIDE.subn("", squeezed(cell))
    found = _ROLES.get(_LEAST.sub("least", _MOST.sub("most", word)))
    # "Course (art)" is an item's name.
    return None if asides and found in (Role.ITEM, Role.PERSON) else found
