"""One person's part of a plan: what they get, what they take over, and what they pay."""

import re
from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass
from typing import NamedTuple

from envyref.advice._goods import is_burden
from envyref.model._facts import Facts
from envyref.report.words import _amounts as amounts
from envyref.report.words._phrases import listed, name

# Such a name takes no "the": "the Tom's loan" would be wrong.
_HAS_A_DETERMINER = re.compile(r"(the|an?|my|our|his|her|their)\s|\w+['’]s\s", re.IGNORECASE)


class Cells(NamedTuple):
    """A portion for the columns of a table. Each is empty where there is nothing."""

    gets: str
    takes_over: str
    pays: str


@dataclass(frozen=True)
class Portion:
    """Copies by good. No payment is among the goods: `pays` names the money that is paid."""

    facts: Facts
    agent: str
    gets: dict[str, int]
    takes_over: dict[str, int]  # debts and chores
    pays: dict[str, int]

    @classmethod
    def of(cls, facts: Facts, agent: str, added: Mapping[str, int]) -> "Portion":
        """What somebody both pays and gets cancels, unless the two differ in that person's eyes."""
        funds, value = facts.rules.funds, facts.values[agent].get
        rest = Counter({good: n for good, n in added.items() if good not in funds})
        pays: Counter[str] = Counter()
        for payment, count in added.items():
            if (money := funds.get(payment)) is not None:
                cancels = value(payment, 0) == -value(money, 0)
                returned = min(count, rest[money]) if cancels else 0
                rest[money] -= returned
                pays[money] += count - returned
        gets, takes_over = {}, {}
        for good, count in (+rest).items():
            if value(good, 0) < 0 or (value(good, 0) == 0 and is_burden(facts, good)):
                takes_over[good] = count
            else:
                gets[good] = count
        return cls(facts, agent, gets, takes_over, dict(+pays))

    @property
    def is_empty(self) -> bool:
        return not (self.gets or self.takes_over or self.pays)

    def cells(self, most: int = 8) -> Cells:
        """`most` bounds each list of goods."""
        parts = self.gets, self.takes_over, self.pays
        return Cells(*(amounts.bundle(self.facts, part, most) if part else "" for part in parts))

    def in_words(self, most: int = 8, after_you: bool = False) -> str:
        """To follow the person's name, or "You": "takes over the loan, and pays €5.00"."""
        cells = self.cells(most)
        verbs = ("get", "take over", "pay") if after_you else ("gets", "takes over", "pays")
        parts = zip(verbs, (cells.gets, self._burdens(most), cells.pays), strict=True)
        clauses = [f"{verb} {what}" for verb, what in parts if what]
        if len(clauses) > 1:
            clauses[-1] = f"and {clauses[-1]}"
        return ", ".join(clauses) or f"{verbs[0]} nothing"

    def sentence(self, most: int = 8) -> str:
        return f"{name(self.agent)} {self.in_words(most)}."

    def _burdens(self, most: int) -> str:
        facts, parts = self.facts, []
        for good, count in self.takes_over.items():
            if count != 1 or facts.pool[good] != 1 or good in facts.money_items:
                parts.append(amounts.copies(facts, good, count))
            elif _HAS_A_DETERMINER.match(good):
                parts.append(name(good))
            else:
                parts.append(f"the {name(good)}")
        return listed(parts, most)
