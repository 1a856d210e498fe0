"""The instance's own integer program (Observation 6), read straight from its values."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from io import BytesIO

from envyref._errors import InputError
from envyref.instance import Instance, facts_of

# Rows and coefficients in a written program, which is then a file of a gigabyte or two.
MOST_ENTRIES = 100_000_000


@dataclass(frozen=True, slots=True, eq=False)
class Row:
    """Σ terms[j] · x[j] ≥ least. No coefficient is 0, and the name is safe in every format."""

    name: str
    terms: dict[int, int]
    least: int


class Statement:
    """Agents and goods are numbered in the file's order, and x(a, r) is variable a · goods + r."""

    def __init__(self, instance: Instance, budget: int | None) -> None:
        self.agents = instance.agents
        self.goods = tuple(instance.goods)
        self.supplies = tuple(instance.goods.values())
        self.budget = budget
        self.size = len(self.agents) * len(self.goods)
        self.agent_number = {agent: a for a, agent in enumerate(self.agents)}
        self.good_number = {good: r for r, good in enumerate(self.goods)}
        self.valuations = [facts_of(instance).values[agent] for agent in self.agents]
        self.held = [facts_of(instance).allocation[agent] for agent in self.agents]
        self._tastes: dict[int, dict[int, int]] = {}

    @property
    def row_count(self) -> int:
        finite = sum(limit is not None for limit in (*self.supplies, self.budget))
        return len(self.agents) * (len(self.agents) - 1) + finite

    def check_writable(self) -> None:
        """Refuse at once a program that would fill the memory."""
        valued = sum(len(self.tastes(a)) for a in range(len(self.agents)))
        entries = self.row_count + 2 * valued * (len(self.agents) - 1)
        if entries > MOST_ENTRIES:
            raise InputError(
                f"the integer program has {entries:,} rows and coefficients, "
                f"which is beyond the limit of {MOST_ENTRIES:,} for a written one"
            )

    def variable_name(self, variable: int) -> str:
        return "x_{}_{}".format(*divmod(variable, len(self.goods)))

    def terms(self, table: Mapping[str, Mapping[str, int]]) -> dict[int, int]:
        """A table's non-zero entries by variable. An unknown name is a KeyError."""
        width = len(self.goods)
        return {
            self.agent_number[agent] * width + self.good_number[good]: number
            for agent, entries in table.items()
            for good, number in entries.items()
            if number
        }

    def tastes(self, a: int) -> dict[int, int]:
        """Agent a's non-zero values for the goods."""
        if a not in self._tastes:
            value = self.valuations[a].get
            self._tastes[a] = {r: v for r, good in enumerate(self.goods) if (v := value(good))}
        return self._tastes[a]

    def worth(self, a: int, b: int) -> int:
        """What b's initial bundle is worth to a."""
        value = self.valuations[a].get
        return sum([value(item, 0) for item in self.held[b]])

    def envy(self, a: int, b: int) -> Row:
        terms = {}
        if a != b:
            width, tastes = len(self.goods), self.tastes(a)
            terms = {a * width + r: v for r, v in tastes.items()}
            terms.update({b * width + r: -v for r, v in tastes.items()})
        return Row(f"envy_{a}_{b}", terms, self.worth(a, b) - self.worth(a, a))

    def supply(self, r: int) -> Row | None:
        supply = self.supplies[r]
        if supply is None:
            return None
        return Row(f"supply_{r}", dict.fromkeys(range(r, self.size, len(self.goods)), -1), -supply)

    def spending(self) -> Row | None:
        if self.budget is None:
            return None
        return Row("budget", dict.fromkeys(range(self.size), -1), -self.budget)

    def lower(self, variable: int) -> Row:
        return Row(f"lower_{variable}", {variable: 1}, 0)

    def upper(self, variable: int) -> Row | None:
        """No count exceeds its good's supply or the budget, as the others are not negative."""
        limits = (self.supplies[variable % len(self.goods)], self.budget)
        most = min((limit for limit in limits if limit is not None), default=None)
        return None if most is None else Row(f"upper_{variable}", {variable: -1}, -most)

    def rows(self) -> Iterator[Row]:
        """Every envy row, then the supplies and the budget."""
        everyone = range(len(self.agents))
        yield from (self.envy(a, b) for a in everyone for b in everyone if a != b)
        yield from filter(None, map(self.supply, range(len(self.goods))))
        yield from filter(None, [self.spending()])


def write_program(instance: Instance, lines: Callable[[Statement], Iterator[str]]) -> bytes:
    """The program under the budget in force, in the format that `lines` spells."""
    program = Statement(instance, instance.budget)
    program.check_writable()
    out = BytesIO()
    out.writelines(f"{line}\n".encode() for line in lines(program))
    return out.getvalue()
