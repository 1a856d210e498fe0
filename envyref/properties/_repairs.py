"""Makes an extension valid by changing few counts, so that a witness is short enough to read."""

from collections import Counter, defaultdict
from collections.abc import Iterable

from envyref.instance import Instance
from envyref.properties._findings import Extension
from envyref.statement._statement import Statement

# Coefficients looked at for each length of repair, beyond one pass over all counts.
_WORK = 20_000


class Repairs:
    """Picks a broken constraint, changes one count to mend it, and goes on with what that broke.

    The instance has no fairness. A repair is returned as the change in each count.
    """

    def __init__(self, question: Instance, start: Extension) -> None:
        self._statement = Statement(question, question.budget)
        self._rows = list(self._statement.other_rows())
        self._start = Counter(self._statement.terms(start))
        self._changes: dict[int, int] = {}
        self._work_left = 0
        self._most: dict[int, int | None] = {}
        self._slack = [-row.least for row in self._rows]
        self._column: dict[int, list[tuple[int, int]]] = defaultdict(list)
        for place, row in enumerate(self._rows):
            for variable, coefficient in row.terms.items():
                self._column[variable].append((place, coefficient))
                self._slack[place] += coefficient * self._start[variable]
        self._broken = {place for place, slack in enumerate(self._slack) if slack < 0}
        self.broken_at_the_start = len(self._broken)

    def shortest(self, lengths: Iterable[int]) -> Extension | None:
        """A repair of at most so many counts, trying each length in turn with bounded work."""
        for length in lengths:
            self._work_left = _WORK + self._statement.size
            if self._search(length):
                return self._named_changes()
        return None

    def on_the_way_to(self, valid: Extension) -> Extension:
        """Takes counts over from a valid extension until nothing is broken, which may be soon."""
        goal = Counter(self._statement.terms(valid))
        while self._broken:
            helps = {
                variable: coefficient * (goal[variable] - self._start[variable])
                for variable, coefficient in self._narrowest_broken_row()[0].items()
                if variable not in self._changes
            }
            best = max(helps, key=helps.__getitem__)
            self._change(best, goal[best] - self._start[best])
        return self._named_changes()

    def _search(self, length: int) -> bool:
        if not self._broken or not length:
            return not self._broken
        terms, shortfall = self._narrowest_broken_row()
        for variable, coefficient in terms.items():
            self._work_left -= 1
            if self._work_left < 0:
                break
            if variable not in self._changes and (
                step := self._step(variable, coefficient, shortfall)
            ):
                self._change(variable, step)
                if self._search(length - 1):
                    return True
                self._undo(variable)
        return False

    def _narrowest_broken_row(self) -> tuple[dict[int, int], int]:
        place = min(self._broken, key=lambda place: (len(self._rows[place].terms), place))
        return self._rows[place].terms, -self._slack[place]

    def _step(self, variable: int, coefficient: int, shortfall: int) -> int:
        """The least change that makes up the shortfall, or else as much as the count allows."""
        needed, count = -(-shortfall // abs(coefficient)), self._start[variable]
        if coefficient < 0:
            return -min(needed, count)
        if variable not in self._most:
            upper = self._statement.upper(variable)
            self._most[variable] = None if upper is None else -upper.least
        most = self._most[variable]
        return needed if most is None else max(min(needed, most - count), 0)

    def _change(self, variable: int, step: int) -> None:
        self._changes[variable] = step
        self._shift(variable, step)

    def _undo(self, variable: int) -> None:
        self._shift(variable, -self._changes.pop(variable))

    def _shift(self, variable: int, step: int) -> None:
        for place, coefficient in self._column[variable]:
            self._slack[place] += coefficient * step
            if self._slack[place] < 0:
                self._broken.add(place)
            else:
                self._broken.discard(place)

    def _named_changes(self) -> Extension:
        agents, goods = self._statement.agents, self._statement.goods
        named: dict[str, dict[str, int]] = {}
        for variable, step in sorted(self._changes.items()):
            agent, good = divmod(variable, len(goods))
            named.setdefault(agents[agent], {})[goods[good]] = step
        return named
