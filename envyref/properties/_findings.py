"""What judging a property finds. An amount is in the units of its agent's integer values."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import NamedTuple, TypeAlias

from envyref.answer import Answer, Checks
from envyref.instance import Instance
from envyref.properties._names import Ratio, Wanted

Copies: TypeAlias = Mapping[str, int]
Extension: TypeAlias = Mapping[str, Copies]


class LeftOver(NamedTuple):
    copies: Copies


class EnviousPair(NamedTuple):
    agent: str
    other: str
    by: int  # in envy steps


class PartsPreferred(NamedTuple):
    """Whichever copy is taken from the other's bundle, one of these parts is still there."""

    agent: str
    other: str
    has: int
    parts: tuple[Copies, ...]


class ShortOfShare(NamedTuple):
    agent: str
    has: int
    everything: int
    part: Ratio
    # Under PROP1: the item that would help most, if any would. A burden is lost, a good gained.
    item: str | None = None


class BetterSplit(NamedTuple):
    agent: str
    has: int
    parts: tuple[Copies, ...]


class Improvement(NamedTuple):
    changes: Extension  # the copies that each agent gains or, below 0, gives up


Witness: TypeAlias = (
    LeftOver | EnviousPair | PartsPreferred | ShortOfShare | BetterSplit | Improvement
)


@dataclass(frozen=True, kw_only=True)
class Evidence:
    """A question in format 3 whose answer is a checked no. The constructor is private."""

    agents: tuple[str, ...]  # whom it concerns; empty if it concerns everybody
    instance: Instance
    answer: Answer
    checks: Checks


class Finding(NamedTuple):
    wanted: Wanted
    holds: bool | None
    witness: Witness | None = None
    evidence: tuple[Evidence, ...] = ()
    reason: str | None = None  # why `holds` is None
    applies: bool = True
    has_a_head_start: bool = False  # see `Inquiry`


class DoesNotApply(Exception):
    """The property is not defined for this instance or plan. The message says why."""
