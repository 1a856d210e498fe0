"""The words that mean something in a table, and when two spellings are one name."""

import re
import unicodedata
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
    BUDGET = auto()


_WORDS = {
    Role.ITEM: "item items itemname good goods object objects asset assets product course courses"
    " coursename resource",
    Role.PERSON: "person persons people personname agent agents student students studentname"
    " respondent participant recipient heir beneficiary member who fullname yourname",
    Role.NAME: "name names",
    Role.ID: "id no nr index row studentid personid respondentid responseid itemid courseid",
    Role.HOLDER: "heldby holder holders owner owners ownedby allocatedto assignedto givento",
    Role.HOLDS: "holds held bundle allocation allocated assigned gets receives",
    Role.SUPPLY: "supply supplies pool inpool available spare remaining furthercopies extracopies",
    Role.COUNT: "count counts quantity qty copies number amount",
    Role.CAPACITY: "capacity seats stock",
    Role.NOTES: "note notes remark remarks comment comments description details category unit units"
    " timestamp date starttime completiontime email emailaddress",
    Role.TOTAL: "total totals sum subtotal grandtotal summe gesamt",
    Role.FIGURE: "average mean avg median price unitprice cost value marketvalue appraisal"
    " appraisedvalue weight age year",
    Role.BUDGET: "budget",
}
_ROLES = {word: role for role, words in _WORDS.items() for word in words.split()} | {"#": Role.ID}
_PUNCTUATION = re.compile(r"[ _:.?*-]")
_ASIDE = re.compile(r"\([^()]*\)$")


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


def role(cell: str) -> Role | None:
    """What a heading stands for.

    >>> role("Held_By:") is Role.HOLDER, role("Total (€)") is Role.TOTAL, role("Ann")
    (True, True, None)
    """
    if len(cell) > 60:
        return None
    word, asides = _ASIDE.subn("", _PUNCTUATION.sub("", folded(cell)))
    found = _ROLES.get(word)
    # "Course (art)" is an item's name.
    return None if asides and found in (Role.ITEM, Role.PERSON) else found
