"""One run of `solve` or `verify`, and the sentences that the terminal and the page share."""

import shlex
from dataclasses import dataclass
from functools import cached_property

from envyref._text import digits, printable
from envyref.answer import Answer, Checks
from envyref.formats._answer_json import parse_accepted_answer
from envyref.instance import Instance, facts_of
from envyref.report._cases import branch_proof
from envyref.report._envy import Envy, proposed_extension
from envyref.report._reasons import Reason, gcd_range, indifferent_agent, negative_cycle
from envyref.report._words import counted, listed, name, number

_REASONS = {
    "indifferent-agent": indifferent_agent,
    "gcd-range": gcd_range,
    "negative-cycle": negative_cycle,
    "branch-proof": branch_proof,
}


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

    @classmethod
    def of_verify(
        cls, instance: Instance, data: bytes, checks: Checks, wants_least: bool, blind: bool
    ) -> "Outcome":
        answer = parse_accepted_answer(data) if checks.accepted else None
        return cls(instance, checks, answer, data, wants_least, blind)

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
    def least_is_open(self) -> bool:
        """The least was asked for, and an extension came without that proof."""
        answer = self.answer
        return (
            self.wants_least
            and answer is not None
            and answer.status == "feasible"
            and answer.minimality is None
        )

    @property
    def exit_code(self) -> int:
        if self.answer is None:
            return 1
        unsettled = self.status == "unknown" or self.checks.z3 == "timeout" or self.least_is_open
        return 3 if unsettled else 0

    @cached_property
    def faults(self) -> Envy | None:
        """A rejected extension, if it leaves envy or breaks a limit."""
        if self.answer is not None:
            return None
        extension = proposed_extension(self.instance, self.answer_bytes)
        if extension is None:
            return None
        envy = Envy(self.instance, extension)
        return envy if envy.enviers or envy.over_supply or envy.over_budget else None

    @cached_property
    def reason(self) -> Reason | None:
        if self.answer is None or self.answer.certificate is None:
            return None
        certificate = self.answer.certificate
        return _REASONS[certificate["kind"]](self.instance, certificate)

    @property
    def verdict(self) -> tuple[str, str]:
        """A word, and the sentence that follows it."""
        answer, budget = self.answer, self.instance.budget
        within = "" if budget is None else f" within the budget of {number(budget)}"
        if answer is None:
            return "Rejected", self._rejection()
        if answer.status == "unknown":
            why = f" ({printable(answer.reason)})" if answer.reason else ""
            return "Unknown", f"The search stopped without an answer{why}. This is not a no."
        if answer.status == "infeasible":
            return "No", f"Whatever is added from the pool{within}, somebody envies somebody."
        if not answer.size:
            return "Yes", "Nobody envies anybody as things stand, so nothing needs to be added."
        return "Yes", f"Adding {counted(answer.size, 'good')}{within} leaves nobody envious."

    def _rejection(self) -> str:
        if self.checks.z3 == "refuted":
            return "The two checks disagree about this answer, which is a bug in envyref."
        if self.faults is None:
            return "The answer does not pass the checker."
        faults = []
        if self.faults.enviers:
            faults.append(f"leaves {counted(len(self.faults.enviers), 'person', 'people')} envious")
        if self.faults.over_supply:
            goods = [good for good, _, _ in self.faults.over_supply]
            which = name(goods[0]) if len(goods) == 1 else f"{len(goods):,} kinds of good"
            faults.append(f"exceeds the supply of {which}")
        if self.faults.over_budget:
            faults.append("exceeds the budget")
        return f"The proposal {listed(faults)}."

    @property
    def least(self) -> str | None:
        """What is known about smaller extensions."""
        answer = self.answer
        if answer is None or not answer.size:
            return None
        if answer.minimality is not None:
            return "This is the least: it is proved that fewer goods cannot do it."
        if answer.lower_bound is not None and answer.lower_bound["size"] > 0:
            bound, size = number(answer.lower_bound["size"]), number(answer.size)
            return (
                f"This is not proved to be the least. It is proved that the least lies "
                f"between {bound} and {size}."
            )
        if self.wants_least:
            return "This is not proved to be the least, and no lower bound is proved."
        return None

    @property
    def checker_finding(self) -> str:
        if self.status == "unknown":
            return "not run, as nothing is claimed"
        return "accepted" if self.checks.accepted or self.checks.z3 == "refuted" else "rejected"

    @property
    def z3_finding(self) -> str:
        blind = " (also solving from scratch)" if self.blind else ""
        return {
            "confirmed": f"confirmed{blind}",
            "refuted": f"refuted{blind}",
            "timeout": "not confirmed: it ran out of time or was stopped",
            "skipped": "not run",
        }[self.checks.z3]

    def recheck(self, instance_path: str, answer_path: str) -> str:
        """The command that repeats the checker's part."""
        words = ["envycheck", shell_word(instance_path), shell_word(answer_path)]
        if (budget := facts_of(self.instance).budget_option) is not None:
            words += ["--budget", digits(budget)]
        proved = self.answer is not None and self.answer.minimality is not None
        if proved or (self.wants_least and self.submitted is not None):
            words.append("--require-minimal")
        return " ".join(words)


def shell_word(path: str) -> str:
    r"""A path as a shell reads it, with no control character and no look of an option.

    >>> print(shell_word("my will.json"), shell_word("-x"), shell_word("a\nb"))
    'my will.json' ./-x $'a\x0ab'
    """
    if path.startswith("-") and path != "-":
        path = "./" + path
    if path.isprintable():
        return shlex.quote(path)
    raw = path.encode("utf-8", "surrogateescape")
    plain = range(0x20, 0x7F)
    escaped = (chr(b) if b in plain and b not in b"'\\" else f"\\x{b:02x}" for b in raw)
    return "$'" + "".join(escaped) + "'"
