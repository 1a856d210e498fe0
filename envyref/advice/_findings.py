"""What advice finds. Plain data, which `report` puts into words."""

from dataclasses import dataclass
from typing import Literal, NamedTuple

from envyref.answer import Answer, Certificate
from envyref.instance import Instance

Extension = dict[str, dict[str, int]]
Change = Literal[
    "pay",  # people pay one another, or more than they can so far
    "money",  # more of the pool's money
    "cash",  # money for a pool that has none
    "spend",
    "supply",
    "budget",
    "limit",  # an upper limit is raised
    "minimum",  # a lower limit is lowered
    "need",
    "total-value",
    "hand-out",
    "all",  # supplies, the budget and the spend at once
    "EF1",
    "tolerance",
    "personal",  # new goods that one person alone values
]


class Rule(NamedTuple):
    """One rule of the instance, by its key in the file."""

    key: Literal["budget", "spend", "limits", "hand_out", "needs", "total_value"]
    # The place among that key's entries.
    place: int = 0


class Need(NamedTuple):
    """What an agent's additions must be worth, if it is to be fair towards another."""

    agent: str
    # None where the need is a rule of the instance, and no matter of envy.
    other: str | None
    amount: int  # in envy steps
    # Beyond what the other's additions are worth, in the ratio of their entitlements.
    is_relative: bool
    weight: int = 1

    @property
    def people(self) -> tuple[str, ...]:
        return (self.agent,) if self.other is None else (self.agent, self.other)


class Gain(NamedTuple):
    good: str
    copies: int
    total: int


@dataclass(frozen=True)
class Sum:
    """The weighted needs come to more than the pool can bring."""

    needs: tuple[Need, ...]
    most: int
    # What `most` is made of. Empty if it is a bound that no choice of goods need reach.
    gains: tuple[Gain, ...]
    # The good that the weights make count the same for all, if they are not the plain ones.
    yardstick: str | None = None

    @property
    def needed(self) -> int:
        return sum(need.weight * need.amount for need in self.needs)


@dataclass(frozen=True)
class Core:
    """People and rules that are enough for the no."""

    people: tuple[str, ...]
    rules: tuple[Rule, ...]
    # The question that `sum` and `nearest` are about: the whole, or these people and rules alone.
    instance: Instance
    certificate: Certificate
    # It is proved that no rule can be left out, nor any person where people can be left out.
    is_smallest: bool = False
    sum: Sum | None = None
    nearest: Answer | None = None


@dataclass(frozen=True)
class Remedy:
    """A changed instance, and a yes to it that the checker has accepted."""

    change: Change
    instance: Instance
    answer: Answer
    # No smaller change of this kind would do.
    is_least: bool = False
    rule: Rule | None = None  # the one that is loosened


@dataclass(frozen=True)
class Advice:
    core: Core
    remedies: tuple[Remedy, ...] = ()
    # Changes that are proved not to be enough, however far they go.
    useless: tuple[Change, ...] = ()
    # Changes whose trials did not finish.
    unsettled: tuple[Change, ...] = ()
    # A checked answer with a closest plan, where the user's own has none.
    closest: Answer | None = None
    # False if there was no time, or the instance is too large, to look for remedies at all.
    was_sought: bool = True
