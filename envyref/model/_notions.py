"""What each notion of fairness forgives. The checkers and `statement` say it again on purpose."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from enum import Enum, auto
from typing import Literal, NamedTuple, assert_never

NotionName = Literal["EF", "EF1", "EFX", "EFX0", "none"]


class Forgives(Enum):
    """A relief is the removal of a wanted copy from the other's bundle, or of one's own burden."""

    NOTHING = auto()
    GREATEST_RELIEF = auto()  # some one relief must end the envy
    LEAST_RELIEF = auto()  # each relief must end it
    EVERYTHING = auto()


class Relief(NamedTuple):
    item: str
    is_own: bool  # from the envier's own bundle
    # How far it lowers e(a) · (the other's bundle) − e(b) · (one's own), in the envier's eyes.
    gain: int


@dataclass(frozen=True)
class Notion:
    name: NotionName
    forgives: Forgives
    # Whether removing a copy of value 0 from the other's bundle counts as a relief.
    counts_worthless: bool = False

    @property
    def minds_envy(self) -> bool:
        return self.forgives is not Forgives.EVERYTHING

    @property
    def forgives_a_copy(self) -> bool:
        return self.forgives in (Forgives.GREATEST_RELIEF, Forgives.LEAST_RELIEF)

    def is_relief(self, value: int, is_own: bool) -> bool:
        """Whether a copy that the envier values at `value` may be the one that is removed."""
        if is_own:
            return value < 0
        return value > 0 or (value == 0 and self.counts_worthless)

    def relief(
        self,
        values: Mapping[str, int],
        own_items: Iterable[str],
        other_items: Iterable[str],
        own_share: int = 1,
        other_share: int = 1,
    ) -> Relief | None:
        """The relief after which one pair is judged, or None if it is judged as it stands.

        >>> values = {"car": 9, "pen": 1, "loan": -4}
        >>> EF1.relief(values, ["loan"], ["car", "pen"])
        Relief(item='car', is_own=False, gain=9)
        >>> EFX.relief(values, ["loan"], ["car"])
        Relief(item='loan', is_own=True, gain=4)
        """

        def reliefs() -> Iterator[Relief]:
            for item in other_items:
                if self.is_relief(value := values.get(item, 0), is_own=False):
                    yield Relief(item, False, own_share * value)
            for item in own_items:
                if self.is_relief(value := values.get(item, 0), is_own=True):
                    yield Relief(item, True, other_share * -value)

        match self.forgives:
            case Forgives.NOTHING | Forgives.EVERYTHING:
                return None
            case Forgives.GREATEST_RELIEF:
                return max(reliefs(), key=lambda relief: relief.gain, default=None)
            case Forgives.LEAST_RELIEF:
                return min(reliefs(), key=lambda relief: relief.gain, default=None)
            case unknown:
                assert_never(unknown)


EF = Notion("EF", Forgives.NOTHING)
EF1 = Notion("EF1", Forgives.GREATEST_RELIEF)
EFX = Notion("EFX", Forgives.LEAST_RELIEF)
EFX0 = Notion("EFX0", Forgives.LEAST_RELIEF, counts_worthless=True)
NO_FAIRNESS = Notion("none", Forgives.EVERYTHING)

NOTIONS: Mapping[str, Notion] = {n.name: n for n in (EF, EF1, EFX, EFX0, NO_FAIRNESS)}
ENVY_NOTIONS: tuple[NotionName, ...] = tuple(n.name for n in NOTIONS.values() if n.minds_envy)


def notion_named(name: str) -> Notion:
    """Readers refuse an unknown name first, so here it is a bug."""
    if name not in NOTIONS:
        raise ValueError(f"unknown notion of fairness: {name!r}")
    return NOTIONS[name]


def notion_in_any_case(text: str) -> Notion | None:
    """For options and tables, where `ef1` will do."""
    return next((n for name, n in NOTIONS.items() if name.casefold() == text.casefold()), None)
