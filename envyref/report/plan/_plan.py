"""An extension as a reader meets it: what it adds, what it costs, and which rules it breaks."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, Any, NamedTuple

from envyref.advice._findings import Extension
from envyref.advice._needs import is_like_cash
from envyref.advice._plans import cost_of, is_over_spend, used
from envyref.basics._errors import InputError
from envyref.formats._json import ANSWER_DIGITS, as_integer, as_object, parse_json
from envyref.instance import Instance, facts_of
from envyref.model._facts import Facts
from envyref.model._rules import Exact
from envyref.report.words import _amounts as amounts
from envyref.report.words._phrases import counted, listed, name, number
from envyref.report.words._rules import is_strict, limit_in_words

if TYPE_CHECKING:
    from envyref.report.plan._envy import Envy

# So many copies of a good that is like cash are a payment, and no case for one each.
_A_PAYMENT = 20


class OverLimit(NamedTuple):
    limit: int  # its place in `limits`
    agent: str
    added: dict[str, int]
    room: int


@dataclass(frozen=True)
class Plan:
    """Explains only. Whether an extension is valid is the checker's to say."""

    instance: Instance
    extension: Extension

    @property
    def facts(self) -> Facts:
        return facts_of(self.instance)

    @cached_property
    def envy(self) -> "Envy":
        from envyref.report.plan._envy import Envy

        return Envy(self.facts, self.extension)

    @cached_property
    def used(self) -> Counter[str]:
        return used(self.extension)

    @property
    def size(self) -> int:
        return self.used.total()

    @property
    def cost(self) -> Exact:
        return Exact(cost_of(self.facts, self.extension), self.facts.cost_decimals)

    @property
    def in_short(self) -> str:
        """What it adds, and its cost where that says more."""
        facts = self.facts
        added = amounts.tally(facts, self.used)
        if facts.rules.costs is None or amounts.cost_is_money(facts) or not self.size:
            return added
        return f"{added} at a cost of {amounts.cost(facts, self.cost)}"

    @cached_property
    def over_supply(self) -> list[tuple[str, int, int]]:
        """Each good that is overdrawn, with the copies used and its supply."""
        supplies = ((good, count, self.facts.pool[good]) for good, count in self.used.items())
        return [
            (good, n, supply) for good, n, supply in supplies if supply is not None and n > supply
        ]

    @cached_property
    def kept_back(self) -> list[tuple[str, int, int]]:
        """Each good that must be handed out and is not, with the copies used and its supply."""
        facts = self.facts
        supplies = ((good, self.used[good], facts.pool[good] or 0) for good in facts.rules.hand_out)
        return [(good, count, supply) for good, count, supply in supplies if count < supply]

    @property
    def over_budget(self) -> bool:
        return self.instance.budget is not None and self.size > self.instance.budget

    @property
    def over_spend(self) -> bool:
        return is_over_spend(self.facts, self.extension)

    @cached_property
    def over_limits(self) -> list[OverLimit]:
        facts, found = self.facts, []
        for place, limit in enumerate(facts.rules.limits):
            for agent in self.extension if limit.agents is None else limit.agents:
                gets = +Counter(self.extension.get(agent, {}))
                for goods, room in facts.rooms(limit, agent) if gets else ():
                    added = {good: gets[good] for good in goods if good in gets}
                    if sum(added.values()) > room:
                        found.append(OverLimit(place, agent, added, room))
        return found

    @property
    def faults(self) -> list[str]:
        """What is wrong with it, as phrases that follow "The proposal"."""
        envious = counted(len(self.envy.envious), "person", "people")
        beyond = "" if is_strict(self.facts) else " beyond what is allowed"
        limits = len({over.limit for over in self.over_limits})
        phrases = {
            f"leaves {envious} envious{beyond}": self.envy.envious,
            f"exceeds the supply of {_which(self.over_supply)}": self.over_supply,
            "exceeds the budget": self.over_budget,
            "costs too much": self.over_spend,
            f"breaks {counted(limits, 'limit')}": limits,
            f"does not hand out {_which(self.kept_back)} in full": self.kept_back,
        }
        return [phrase for phrase, applies in phrases.items() if applies]

    def broken_rules(self) -> list[list[str]]:
        """Sentences, in one list for each rule or kind of rule that is broken."""
        facts = self.facts
        by_limit: dict[int, list[str]] = {}
        for over in self.over_limits:
            gets = amounts.bundle(facts, over.added)
            room = f"room for only {number(over.room)} more" if over.room else "no room for more"
            rule = limit_in_words(facts, facts.rules.limits[over.limit])
            line = f"{name(over.agent)} gets {gets}, but has {room} under this limit: {rule}."
            by_limit.setdefault(over.limit, []).append(line)
        groups = [
            list(self._broken_totals()),
            [self._against(*row, "the supply is {}") for row in self.over_supply],
            [
                self._against(*row, "the whole supply of {} must be handed out")
                for row in self.kept_back
            ],
            *by_limit.values(),
        ]
        return [group for group in groups if group]

    def _broken_totals(self) -> Iterator[str]:
        facts, spend = self.facts, self.facts.rules.spend
        if self.over_budget:
            budget = number(self.instance.budget or 0) + amounts.budget_counts_money(facts)
            yield f"It adds {amounts.tally(facts, self.used)}, but the budget is {budget}."
        if self.over_spend and spend is not None:
            costs, most = amounts.cost(facts, self.cost), amounts.cost(facts, spend)
            yield f"It costs {costs}, but at most {most} may be spent."

    def _against(self, good: str, count: int, supply: int, rule: str) -> str:
        broken = rule.format(amounts.quantity(self.facts, good, supply))
        return f"It adds {amounts.copies(self.facts, good, count)}, but {broken}."

    def envy_left(self, places: Sequence[int], most: int, still: bool = True) -> list[str]:
        """A sentence for each of these envious agents."""
        facts, sentences = self.facts, []
        for envier in self.envy.enviers(places):
            parts = [
                f"{name(other)} by {amounts.amount(facts, envier.agent, by, facts.envy_decimals)}"
                for other, by in envier.envied[:most]
            ]
            if envier.count > len(parts):
                parts.append(counted(envier.count - len(parts), "other person", "other people"))
            whom = listed(parts, len(parts))
            sentences.append(f"{name(envier.agent)} {'still ' * still}envies {whom}.")
        return sentences

    @property
    def repeat(self) -> tuple[str, str] | None:
        """An agent who ends with two copies of a good that nobody held twice, and that good."""
        facts = self.facts
        held = {agent: Counter(items) for agent, items in facts.allocation.items()}
        allowed = {item for counts in held.values() for item, n in counts.items() if n > 1}
        allowed |= facts.rules.money.keys()
        allowed |= {r for r, n in self.used.items() if n >= _A_PAYMENT and is_like_cash(facts, r)}
        allowed |= {good for good in facts.rules.hand_out if self.used[good] > len(held)}
        for limit in facts.rules.limits:
            if limit.each and limit.agents is None:
                allowed.update(facts.pool if limit.items is None else limit.items)
        repeats = (
            (agent, good)
            for agent, counts in self.extension.items()
            for good, count in counts.items()
            if count and count + held[agent][good] > 1 and good not in allowed
        )
        return next(repeats, None)


def _which(rows: list[tuple[str, int, int]]) -> str:
    return name(rows[0][0]) if len(rows) == 1 else f"{len(rows):,} kinds of good"


def proposed_extension(instance: Instance, answer: bytes) -> Extension | None:
    """The extension in a rejected answer, if it is well formed enough to be evaluated."""
    try:
        document = as_object(parse_json(answer), "")
        if document.get("status") != "feasible":
            return None
        rows = as_object(document.get("extension"), "")
        extension = {agent: _counts(row) for agent, row in rows.items()}
    except InputError:
        return None
    for agent, counts in extension.items():
        if agent not in facts_of(instance).values:
            return None
        if any(good not in facts_of(instance).pool or count < 0 for good, count in counts.items()):
            return None
    return extension


def _counts(row: Any) -> dict[str, int]:
    return {good: as_integer(n, "", ANSWER_DIGITS) for good, n in as_object(row, "").items()}
