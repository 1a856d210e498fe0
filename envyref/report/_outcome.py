"""One run of `solve` or `verify`: what the terminal and the page both show."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any

from envyref.advice._findings import Advice, Core
from envyref.advice.reason._citations import cited_core, cited_pairs
from envyref.answer import Answer, Checks
from envyref.basics._shell import shell_word
from envyref.basics._text import digits
from envyref.formats._answer_json import parse_accepted_answer
from envyref.instance import Instance, facts_of
from envyref.report.plan._plan import Plan
from envyref.report.plan._proposal import proposed_extension
from envyref.report.properties._property import Property
from envyref.report.why_not._reasons import reason_for
from envyref.report.why_not._shortfalls import Reason


@dataclass(frozen=True)
class Outcome:
    instance: Instance
    checks: Checks
    # None if the answer was rejected: nothing in it can then be relied on.
    answer: Answer | None
    # The bytes that `verify` was given. None for an answer of our own.
    submitted: bytes | None = None
    wants_least: bool = False
    blind: bool = False
    wants_closest: bool = False
    wants_best: bool = False
    # The size or cost, in steps, below which the search has ruled plans out. No checker saw that.
    floor: int | None = None
    # A fair plan of greater total value has been seen, which gives out more goods.
    leaves_wanted_goods: bool = False
    advice: Advice | None = None
    # With no proposal: the notions that the allocation has and lacks as it stands.
    standing: tuple[Property, ...] = ()
    properties: tuple[Property, ...] = ()  # those that `verify` was asked for

    @classmethod
    def of_verify(
        cls,
        instance: Instance,
        data: bytes,
        checks: Checks,
        wants_least: bool,
        blind: bool,
        wants_best: bool = False,
    ) -> "Outcome":
        answer = parse_accepted_answer(data) if checks.accepted else None
        return cls(instance, checks, answer, data, wants_least, blind, wants_best=wants_best)

    @property
    def status(self) -> str:
        return "rejected" if self.answer is None else self.answer.status

    @cached_property
    def answer_bytes(self) -> bytes:
        if self.submitted is not None:
            return self.submitted
        assert self.answer is not None
        return self.answer.to_json()

    @property
    def core(self) -> Core | None:
        if self.answer is None or self.answer.certificate is None:
            return None
        if self.advice is not None:
            return self.advice.core
        return cited_core(self.instance, self.answer.certificate)

    @property
    def rules_conflict(self) -> bool:
        """The no does not rest on envy at all."""
        certificate = None if self.answer is None else self.answer.certificate
        return certificate is not None and not cited_pairs(certificate)

    @property
    def closest(self) -> dict[str, Any] | None:
        """The answer's own closest plan, or else one that advice came upon."""
        answers = self.answer, None if self.advice is None else self.advice.closest
        return next((answer.closest for answer in answers if answer and answer.closest), None)

    @property
    def is_proved_least(self) -> bool:
        answer = self.answer
        return answer is not None and (
            answer.minimality is not None or "minimality" in (answer.closest or ())
        )

    @property
    def least_is_open(self) -> bool:
        """The least size, cost or envy was asked for, and is not proved."""
        if self.status == "infeasible":
            return self.wants_closest and not (self.is_proved_least or self.rules_conflict)
        return self.status == "feasible" and self.wants_least and not self.is_proved_least

    @property
    def is_proved_best(self) -> bool:
        return self.answer is not None and self.answer.maximality is not None

    @property
    def best_is_open(self) -> bool:
        """The greatest total value was asked for, and is not proved."""
        return self.status == "feasible" and self.wants_best and not self.is_proved_best

    @property
    def exit_code(self) -> int:
        if self.answer is None:
            return 1
        is_unconfirmed = self.status == "unknown" or self.checks.z3 == "timeout"
        return 3 if is_unconfirmed or self.least_is_open or self.best_is_open else 0

    @cached_property
    def plan(self) -> Plan | None:
        """The extension to show: that of a yes, the closest plan, or a faulty proposal."""
        if self.answer is None:
            proposal = proposed_extension(self.instance, self.answer_bytes)
            plan = None if proposal is None else Plan(self.instance, proposal)
            return plan if plan is not None and plan.faults else None
        extension = self.answer.extension if self.closest is None else self.closest["extension"]
        return None if extension is None else Plan(self.instance, extension)

    @cached_property
    def reason(self) -> Reason | None:
        core = self.core
        return None if core is None else reason_for(self.instance, core, self.closest is not None)

    def recheck(self, instance_path: str, answer_path: str) -> str:
        """The command that repeats the checker's part."""
        words = ["envycheck", shell_word(instance_path), shell_word(answer_path)]
        if (budget := facts_of(self.instance).budget_option) is not None:
            words += ["--budget", digits(budget)]
        if self.is_proved_least or (self.wants_least and self.submitted is not None):
            words.append("--require-minimal")
        if self.is_proved_best or (self.wants_best and self.submitted is not None):
            words.append("--require-best")
        return " ".join(words)
