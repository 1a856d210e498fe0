"""From an answer file to `written_answer`. Only shapes and names are judged here."""

from typing import Any

from envyref.confirm.proved import _generated as coq
from envyref.confirm.proved._instance import Question
from envyref.confirm.proved._shapes import (
    Misshapen,
    Numbers,
    Record,
    linked,
    list_of,
    members,
    pair_of,
    string,
)


class AnswerReader:
    def __init__(self, question: Question) -> None:
        numbers = Numbers(longest=200_000)
        self._agent, self._item = question.agent, question.item
        self._integer, self._decimal = numbers.integer, numbers.decimal
        self._two_agents, two_integers = pair_of(self._agent), pair_of(self._integer)
        self._rows = list_of(lambda node: coq.Pair(*two_integers(node)))
        self._steps = list_of(self._step)

    def read(self, node: object) -> Any:
        file = Record(node)
        return file.done(coq.Build_written_answer(file.stated_format("answer"), self._claim(file)))

    def _claim(self, file: Record) -> Any:
        match file.required("status", string):
            case "feasible":
                return coq.SaysFeasible(
                    file.required("extension", self._table),
                    file.optional("minimality", self._bound),
                    file.optional("lower_bound", self._bound),
                    file.optional("maximality", self._value_bound),
                    file.optional("upper_bound", self._value_bound),
                )
            case "infeasible":
                return coq.SaysInfeasible(
                    file.required("certificate", self._certificate),
                    file.optional("closest", self._closest),
                )
            case "unknown":
                file.optional("reason", string)
                return coq.SaysUnknown
        raise Misshapen("no such status")

    def _bound(self, node: object) -> Any:
        bound = Record(node)
        size, cost = bound.optional("size", self._integer), bound.optional("cost", self._decimal)
        return bound.done(coq.Build_written_bound(size, cost, bound.required("steps", self._steps)))

    def _value_bound(self, node: object) -> Any:
        bound = Record(node)
        total = bound.required("total_value", self._decimal)
        return bound.done(coq.Pair(total, bound.required("steps", self._steps)))

    def _closest(self, node: object) -> Any:
        plan = Record(node)
        return plan.done(
            coq.Build_written_closest(
                plan.required("extension", self._table),
                plan.required("tolerance", self._decimal),
                plan.optional("minimality", self._tolerance_bound),
                plan.optional("lower_bound", self._tolerance_bound),
            )
        )

    def _tolerance_bound(self, node: object) -> Any:
        bound = Record(node)
        tolerance = bound.required("tolerance", self._decimal)
        return bound.done(coq.Pair(tolerance, bound.required("certificate", self._certificate)))

    def _certificate(self, node: object) -> Any:
        record = Record(node)
        match record.required("kind", string):
            case "indifferent-agent":
                a, b = record.required("agents", self._two_agents)
                return record.done(
                    coq.IndifferentAgent(a, b, record.required("gap", self._integer))
                )
            case "gcd-range":
                a, b = record.required("agents", self._two_agents)
                stated = [record.required(key, self._integer) for key in ("gcd", "low", "high")]
                return record.done(coq.GcdRange(a, b, *stated))
            case "negative-cycle":
                cycle = record.required("agents", list_of(self._agent))
                weights = record.required("weights", list_of(self._integer))
                return record.done(coq.NegativeCycle(cycle, weights))
            case "branch-proof":
                return record.done(coq.BranchProof(record.required("steps", self._steps)))
        raise Misshapen("no such kind")

    def _step(self, node: object) -> Any:
        step = Record(node)
        return step.done(self._rule(step))

    def _rule(self, step: Record) -> Any:
        match step.required("rule", string):
            case "derive":
                return coq.Derive(
                    step.required("rows", self._rows),
                    step.default("lower", self._table, coq.Nil),
                    step.default("upper", self._table, coq.Nil),
                )
            case "split":
                form = step.required("form", self._table)
                return coq.Split(form, step.required("at", self._integer))
            case "close":
                return coq.Close(step.required("rows", self._rows))
            case "envy":
                return self._envy(step)
            case "supply":
                return coq.Supply(step.required("good", self._item))
            case "hand-out":
                return coq.HandOut(step.required("good", self._item))
            case "limit":
                number = step.required("limit", self._integer)
                agent, item = step.optional("agent", self._agent), step.optional("item", self._item)
                return coq.Limit(number, agent, item)
            case "funds":
                return coq.Funds(step.required("good", self._item))
            case "needs":
                return coq.Needs(step.required("agent", self._agent))
            case "total-value":
                return coq.TotalValue
            case "budget":
                return coq.Budget
            case "spend":
                return coq.Spend
        raise Misshapen("no such rule")

    def _envy(self, step: Record) -> Any:
        """A second further key is left over, and so refused."""
        a, b = step.required("agents", self._two_agents)
        if "cap" in step:
            return coq.EnvyCap(a, b, step.required("cap", self._integer))
        if "relief" in step:
            return coq.EnvyRelief(a, b, step.required("relief", self._integer))
        if "without" in step:
            return coq.EnvyWithout(a, b, step.required("without", self._item))
        if "without_own" in step:
            return coq.EnvyWithoutOwn(a, b, step.required("without_own", self._item))
        return coq.Envy(a, b)

    def _table(self, node: object) -> Any:
        lines = [(self._agent(name), members(line)) for name, line in members(node).items()]
        return linked(
            coq.Pair(coq.Pair(agent, self._item(name)), self._integer(number))
            for agent, line in lines
            for name, number in line.items()
        )
