"""After a no, what would help. Each sentence rests on a checked answer to a changed instance."""

import time
from collections.abc import Iterator, Mapping
from typing import Any

from envyref._errors import InputError
from envyref._text import decimal_text
from envyref.answer import Answer
from envyref.formats._plain import instance_from_dict, instance_to_dict
from envyref.instance import Instance, facts_of
from envyref.report._cases import goods_in
from envyref.report._envy import Envy
from envyref.report._reasons import gap, step_of
from envyref.report._words import amount, bundle, counted, listed, name, names, number
from envyref.solve import solve

_MOST_NEW_GOODS = 5
_MOST_TRIED_ALONE = 3


class _Stopped(Exception):
    """The time is up, or the user pressed Ctrl-C."""


def advise(instance: Instance, certificate: dict[str, Any], seconds: float) -> list[str]:
    """Sentences for an accepted certificate. A trial that does not finish adds none."""
    trials = _Trials(instance, seconds)
    advice: list[str] = []
    short = certificate["kind"] != "branch-proof"
    try:
        for sentence in _new_goods(trials, certificate) if short else _lifts(trials, certificate):
            advice.append(sentence)
    except (_Stopped, KeyboardInterrupt):
        pass
    return advice


class _Trials:
    def __init__(self, instance: Instance, seconds: float) -> None:
        self.instance = instance
        self._end = time.monotonic() + seconds
        self._document = instance_to_dict(instance)

    def answer(self, changed: Instance | None, quick: bool = True) -> Answer:
        """`unknown` if this trial took over half the time left, so that others get their turn."""
        left = self._end - time.monotonic()
        if left <= 0:
            raise _Stopped
        if changed is None:
            return Answer(status="unknown")
        try:
            answer = solve(changed, quick=quick, z3=False, time_limit=left / 2).answer
        except InputError:  # the solver refuses the changed instance
            return Answer(status="unknown")
        if answer.reason == "interrupted":
            raise _Stopped
        return answer

    def lifted(self, goods: list[str], budget: bool = False) -> Instance | None:
        document = self._document | {
            "pool": self._document["pool"] | dict.fromkeys(goods, "unlimited")
        }
        if budget:
            del document["budget"]
        return _within_limits(document)

    def with_goods(self, worths: list[Mapping[str, str]]) -> Instance | None:
        """The instance with new unlimited goods, each given as agent → value."""
        valuations = {agent: dict(row) for agent, row in self._document["valuations"].items()}
        pool = dict(self._document["pool"])
        for worth in worths:
            good = "new"
            while any(good in row for row in valuations.values()):
                good += "+"
            pool[good] = "unlimited"
            for agent, value in worth.items():
                valuations[agent][good] = value
        return _within_limits(self._document | {"valuations": valuations, "pool": pool})


def _within_limits(document: dict[str, Any]) -> Instance | None:
    try:
        return instance_from_dict(document)
    except InputError:  # the change took it past a limit on size
        return None


def _new_goods(trials: _Trials, certificate: dict[str, Any]) -> Iterator[str]:
    instance, agents = trials.instance, certificate["agents"]
    places = max(facts_of(instance).decimals[agent] for agent in agents)
    cash = trials.with_goods([dict.fromkeys(instance.agents, decimal_text(1, places))])
    described = f"A new good worth {number(1, places)} to everybody, like cash, in unlimited supply"
    solved = False
    if cash is not None and not _still_stuck(cash, certificate):
        answer = trials.answer(cash)
        solved = answer.status == "feasible"
        yield from _effect(described, answer, instance)

    sold_out = [good for good, supply in facts_of(instance).pool.items() if supply == 0]
    valued = [
        good for good in sold_out if any(facts_of(instance).values[a].get(good) for a in agents)
    ]
    for good in valued[:_MOST_TRIED_ALONE]:
        answer = trials.answer(trials.lifted([good]))
        if answer.status == "feasible":
            solved = True
            yield f"Having {_stock(instance, answer)} would make it possible to remove all envy."
    if not solved:
        yield from _personal_goods(trials, certificate)
    if instance.budget is not None or any(s is not None for s in instance.goods.values()):
        limits = "" if instance.budget is None else ", or a higher budget,"
        yield f"More copies of the goods now available{limits} would not help."


def _personal_goods(trials: _Trials, certificate: dict[str, Any]) -> Iterator[str]:
    """A good that one agent alone values takes that agent out of its class."""
    instance = trials.instance
    worths: dict[str, int] = {}
    obstacle: dict[str, Any] | None = certificate
    while obstacle is not None and "agents" in obstacle and len(worths) < _MOST_NEW_GOODS:
        agent, envy = _first_envier(instance, obstacle["agents"])
        worths[agent] = envy
        changed = trials.with_goods(
            [{a: decimal_text(v, facts_of(instance).decimals[a])} for a, v in worths.items()]
        )
        answer = trials.answer(changed)
        if len(worths) == 1:
            if changed is None or _still_stuck(changed, certificate):
                return
            a, worth = name(agent), amount(instance, agent, envy)
            described = (
                f"A new good worth {worth} to {a} and nothing to others, in unlimited supply"
            )
            yield from _effect(described, answer, instance)
        elif answer.status == "feasible":
            each = listed([f"{amount(instance, a, v)} to {name(a)}" for a, v in worths.items()])
            yield (
                f"{len(worths)} new goods in unlimited supply, each valued by one person alone "
                f"({each}), would make it possible to remove all envy."
            )
        obstacle = answer.certificate


def _first_envier(instance: Instance, agents: list[str]) -> tuple[str, int]:
    """Every short certificate has an agent who envies the next from the start."""
    gaps = ((a, gap(instance, a, b)) for a, b in zip(agents, [*agents[1:], agents[0]], strict=True))
    return next((agent, envy) for agent, envy in gaps if envy > 0)


def _still_stuck(changed: Instance, certificate: dict[str, Any]) -> bool:
    """Whether the certificate's argument, with its numbers recomputed, still holds."""
    agents = certificate["agents"]
    steps = [step_of(changed, agent) for agent in agents]
    if certificate["kind"] == "indifferent-agent":
        return steps[0] == 0
    directions = {
        tuple(facts_of(changed).values[agent].get(good, 0) // step for good in changed.goods)
        for agent, step in zip(agents, steps, strict=True)
    }
    links = zip(agents, [*agents[1:], agents[0]], steps, strict=True)
    return len(directions) == 1 and sum(-gap(changed, a, b) // step for a, b, step in links) < 0


def _effect(change: str, answer: Answer, instance: Instance) -> Iterator[str]:
    if answer.status == "feasible":
        yield f"{change}, would make it possible to remove all envy."
    elif answer.certificate is not None:
        agents = answer.certificate.get("agents")
        if agents:
            rest = f"there is another obstacle, involving {names(agents, 3)}"
        else:
            rest = "the supplies" + ("" if instance.budget is None else " and the budget")
            rest = f"with {rest} as they are, envy still cannot be removed"
        yield f"{change}, would break this argument, but is not enough: {rest}."


def _lifts(trials: _Trials, certificate: dict[str, Any]) -> Iterator[str]:
    instance = trials.instance
    # A supply of 0 is lifted too, or "however large" would be untrue.
    finite = [good for good, supply in facts_of(instance).pool.items() if supply is not None]
    has_budget = instance.budget is not None
    solved = False
    if has_budget:
        answer = _small(trials, trials.lifted([], budget=True))
        if answer.status == "feasible":
            solved = True
            yield f"A higher budget would be enough: {counted(answer.size or 0, 'good')} will do."
        elif answer.status == "infeasible":
            yield "A higher budget alone would not be enough, however high."
    if finite:
        answer = trials.answer(trials.lifted(finite))
        if answer.status == "feasible":
            solved = True
            cited = [good for good in goods_in(instance, certificate["steps"]) if good in finite]
            example = _example_of_stock(trials, finite, cited) or answer
            yield f"A larger supply would be enough: {_stock(instance, example)} will do."
        elif answer.status == "infeasible":
            yield "A larger supply alone would not be enough, however large."
    if finite and has_budget and not solved:
        answer = _small(trials, trials.lifted(finite, budget=True))
        if answer.status == "feasible":
            yield f"Lifting both limits would be enough: {_both(instance, answer)} will do."
        elif answer.status == "infeasible":
            yield "Lifting both the budget and the supplies would not be enough."


def _small(trials: _Trials, changed: Instance | None) -> Answer:
    """The verdict by a quick search, then a smaller extension if there is time for one."""
    answer = trials.answer(changed)
    if answer.status != "feasible":
        return answer
    try:
        smaller = trials.answer(changed, quick=False)
    except _Stopped:
        return answer
    return min(answer, smaller, key=lambda a: (a.size is None, a.size))


def _example_of_stock(trials: _Trials, finite: list[str], cited: list[str]) -> Answer | None:
    """More of a single good is the plainest advice, so that is tried first."""
    alone = [[good] for good in cited[:_MOST_TRIED_ALONE]] if len(finite) > 1 else []
    try:
        for goods in [*alone, finite]:
            answer = _small(trials, trials.lifted(goods))
            if answer.status == "feasible":
                return answer
    except _Stopped:
        pass
    return None


def _stock(instance: Instance, answer: Answer) -> str:
    """The supplies under which the answer's extension is valid."""
    over = Envy(instance, answer.extension or {}).over_supply
    if len(over) > 2:
        extra = {good: used - supply for good, used, supply in over}
        return f"{number(sum(extra.values()))} more copies ({bundle(extra, 8)})"
    return listed([f"{number(n)} × {name(good)} in place of {number(s)}" for good, n, s in over])


def _both(instance: Instance, answer: Answer) -> str:
    """A trial of one limit may not have finished, so the extension need not exceed both."""
    size = answer.size or 0
    parts = [_stock(instance, answer)]
    if instance.budget is not None and size > instance.budget:
        parts.insert(0, f"a budget of {number(size)}")
    return " with ".join(filter(None, parts))
