"""Theorem 8's branching algorithm, to be read beside the paper, with its search kept as a proof.

Some agent is envious, so it needs one more copy of some good: try each. "One more copy of r" is the
first case of a split, and the other goods are tried in its second case, "no more copies of r". When
none is left, the agent's own envy row closes the case.
"""

from dataclasses import dataclass

from envyref.answer import Step
from envyref.basics._effort import Effort
from envyref.basics._errors import InputError
from envyref.matrices._integers import Matrix, big
from envyref.matrices._problem import Problem


def check_it_applies(problem: Problem) -> None:
    if not problem.is_the_papers:
        raise InputError("the branching method knows the paper's problem only; use the default")
    if (problem.values < 0).any():
        # Envy could then also end by a chore for the envied agent, which no branch tries.
        raise InputError("the branching method knows no goods of negative value; use the default")
    if problem.budget is None and None in problem.supply:
        raise InputError(
            "the branching method need not end with an unlimited good and no budget; "
            "give a budget, or use the default method"
        )


def branch(problem: Problem, effort: Effort) -> Matrix | list[Step]:
    """An extension, or the steps that refute the instance."""
    return _Branching(problem).search(effort)


@dataclass
class _Call:
    """One recursive call of the paper's, kept on a list so that deep searches do not overflow."""

    envious: int
    envied: int
    untried: list[int]
    denied: list[int]


class _Branching:
    def __init__(self, problem: Problem) -> None:
        self.problem = problem
        self.counts = big(problem.nothing)
        self.no_more: set[tuple[int, int]] = set()
        self.steps: list[Step] = []

    def search(self, effort: Effort) -> Matrix | list[Step]:
        calls: list[_Call] = []
        while True:
            effort.check()
            effort.nodes += 1
            if (limit := self._broken_limit()) is not None:
                self._close(limit)
                self._take_back(calls[-1])
            elif (call := self._find_envy()) is not None:
                calls.append(call)
            else:
                return self.counts
            while not calls[-1].untried:
                self._give_up(calls.pop())
                if not calls:
                    return self.steps
                self._take_back(calls[-1])
            self._give_one(calls[-1].envious, calls[-1].untried[-1])

    def _broken_limit(self) -> Step | None:
        problem, used = self.problem, self.counts.sum(axis=0)
        for good, supply, copies in zip(problem.goods, problem.supply, used, strict=True):
            if supply is not None and copies > supply:
                return {"rule": "supply", "good": good}
        if problem.budget is not None and used.sum() > problem.budget:
            return {"rule": "budget"}
        return None

    def _find_envy(self) -> _Call | None:
        envy = self.problem.envy(self.counts)
        a, b = divmod(int(envy.argmax()), len(envy))
        if envy[a, b] <= 0:
            return None
        values = self.problem.values[a]
        goods = [r for r in range(len(values)) if values[r] and (a, r) not in self.no_more]
        return _Call(a, b, sorted(goods, key=lambda r: values[r]), [])

    def _give_one(self, agent: int, good: int) -> None:
        self.counts[agent, good] += 1
        form = {self.problem.agents[agent]: {self.problem.goods[good]: -1}}
        self.steps.append({"rule": "split", "form": form, "at": -int(self.counts[agent, good])})

    def _take_back(self, call: _Call) -> None:
        good = call.untried.pop()
        self.counts[call.envious, good] -= 1
        self.no_more.add((call.envious, good))
        call.denied.append(good)

    def _give_up(self, call: _Call) -> None:
        agents = [self.problem.agents[call.envious], self.problem.agents[call.envied]]
        self._close({"rule": "envy", "agents": agents})
        self.no_more -= {(call.envious, good) for good in call.denied}

    def _close(self, row: Step) -> None:
        self.steps += [row, {"rule": "close", "rows": [[len(self.steps), 1]]}]
