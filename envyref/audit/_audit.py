"""Runs a solver over the cases, then shrinks and writes down its failures."""

import os
import warnings
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import partial
from hashlib import sha256
from importlib.metadata import version
from itertools import chain, takewhile
from pathlib import Path
from typing import Any, Literal

from envyref.audit._cases import Source
from envyref.audit._command import Command
from envyref.audit._finding import Finding, Report
from envyref.audit._function import Function
from envyref.audit._fuzz import MOST_FUZZ
from envyref.audit._journal import Journal, discard
from envyref.audit._outputs import clear, write_report
from envyref.audit._reply import Solver
from envyref.audit._shrink import allowances
from envyref.audit._shrink import shrink as shrink_failure
from envyref.audit._standard import Standard
from envyref.audit._syllabus import for_a_solver, for_an_allocator
from envyref.audit.claims._assumptions import Assumed
from envyref.audit.claims._fairpyx import fairpyx_allocator, is_from_fairpyx
from envyref.basics._errors import InputError
from envyref.corpus._case import Case
from envyref.corpus._folder import make_folder
from envyref.corpus._scope import Scope, WantedRules, scope_of
from envyref.corpus._workers import Workers, workers
from envyref.generate._parts import REGIMES
from envyref.model._notions import NOTIONS
from envyref.properties._names import Names

_PathLike = str | os.PathLike[str]
# Takes the activity, the steps done, the steps in all, and the findings so far.
Watcher = Callable[[str, int, int, dict[str, Finding]], None]

# The system's timers refuse much more, and a seed becomes part of a folder's name.
_MOST_SECONDS, _SEED_DIGITS = 10**8, 100


def audit(
    solver: Callable[[dict[str, Any]], object] | Sequence[_PathLike],
    *,
    cases: Iterable[Case] | None = None,
    regime: str | None = None,
    fuzz: int = 0,
    seed: int = 0,
    minimal: bool = False,
    time_limit: float = 10.0,
    shrink: bool | Literal["all"] = True,
    out: _PathLike | None = None,
    resume: bool = True,
    jobs: int = 1,
    scheduler: str | None = None,
    rules: WantedRules = None,
    max_agents: int | None = None,
    max_goods: int | None = None,
    claims: Names | None = None,
    assume: Assumed = None,
    _files: Sequence[_PathLike] = (),
    _with_larger: bool = False,
    _watch: Watcher = lambda activity, done, total, findings: None,
) -> Report:
    """Audit a function from an instance dict to an answer, or a command given as a list of words.

    `cases` come from `envyref.corpus.load_corpus`, and are by default its core. With `claims`,
    such as "EF1,PO", the solver is an allocator, and `assume` has its preconditions: names, or
    functions that test an instance. The other options are those of `envyref audit`.

    >>> report = audit(lambda instance: {"status": "infeasible"}, regime="mixed", shrink=False)
    >>> report.passed, {fault.outcome for fault in report.faults}
    (False, {'wrong-no'})
    """
    _check_options(regime, fuzz, seed, time_limit, shrink)
    if claims is None:
        if assume is not None:
            raise InputError("assume: is for an allocator, so it needs claims")
        scope = scope_of(rules, max_agents, max_goods)
        syllabus = for_a_solver(cases, _files, regime, scope, minimal)
    else:
        if minimal or regime not in (None, "finite"):
            raise InputError("claims: an allocator's cases are finite, and have no least answer")
        if is_from_fairpyx(solver):
            solver = fairpyx_allocator(solver)  # type: ignore[arg-type]
        scope = scope_of(None, max_agents, max_goods)
        syllabus = for_an_allocator(cases, _files, scope, claims, assume, rules, _with_larger)
    subject, stored = _as_solver(solver, time_limit), syllabus.stored
    if not stored and not fuzz:
        raise InputError("there is no case to run")
    taken = {source.name for source in stored}
    sources = chain(stored, syllabus.fresh(fuzz, seed, taken) if fuzz else ())

    run = _Run(subject, syllabus.standard, _watch)
    with workers(jobs, scheduler, threads=isinstance(subject, Command)) as pool:
        if out is not None:
            options = (syllabus.identity, fuzz, seed, shrink is False)
            run.keep_in(Path(out), resume, stored, options)
        try:
            order = run.examine(pool, sources, len(stored) + fuzz)
            if shrink:
                run.shrink(pool, [run.findings[name] for name in order], shrink == "all")
        finally:
            subject.stop()
    findings = tuple(run.findings[name] for name in order)
    hint = _hint_at_claims(findings, scope)
    report = Report(findings=findings, _solver=subject.name, _claims=syllabus.claims, _hint=hint)
    if out is not None:
        write_report(Path(out), report, subject)
        discard(Path(out))
    if hint:
        warnings.warn(hint, stacklevel=2)
    return report


@dataclass
class _Run:
    solver: Solver
    standard: Standard
    watch: Watcher
    findings: dict[str, Finding] = field(default_factory=dict)
    journal: Journal | None = None
    outdated: Path | None = None

    def keep_in(self, out: Path, resume: bool, stored: list[Source], options: object) -> None:
        make_folder(out)
        self.outdated = out
        identity = self.solver.identity()
        if identity is not None:
            fingerprint = sha256(ascii((version("envyref"), identity, options)).encode())
            for source in stored:
                answer = source.answer if isinstance(source, Case) else None
                fingerprint.update(ascii((source.name, source.instance, answer)).encode())
            self.journal = Journal(out, fingerprint.hexdigest(), self.solver.files())
            if resume:
                self.findings = self.journal.recover()
        if not self.findings:
            discard(out)

    def examine(self, pool: Workers, sources: Iterable[Source], total: int) -> list[str]:
        """Gives every case a finding, and returns their names in order."""
        order = []

        def waiting() -> Iterator[Source]:
            for source in sources:
                order.append(source.name)
                if source.name in self.findings:
                    continue
                if self._never_answers():
                    self.findings[source.name] = Finding(
                        name=source.name,
                        regime=source.regime,
                        outcome="no-answer",
                        detail="not run, since every run before it ran out of time",
                    )
                else:
                    yield source

        self.watch("Auditing", len(self.findings), total, self.findings)
        for finding in pool.each(partial(_examine, self.solver, self.standard), waiting()):
            self._record(finding)
            self.watch("Auditing", len(self.findings), total, self.findings)
        return order

    def shrink(self, pool: Workers, findings: list[Finding], thorough: bool) -> None:
        faults = [finding for finding in findings if finding.is_fault]
        tasks = allowances(faults, self.standard, thorough)
        self.watch("Shrinking", 0, len(tasks), self.findings)
        shrunk = pool.each(partial(shrink_failure, self.solver, self.standard), tasks)
        for done, finding in enumerate(shrunk, start=1):
            self._record(finding)
            self.watch("Shrinking", done, len(tasks), self.findings)

    def _record(self, finding: Finding) -> None:
        if self.outdated is not None:
            # An interrupted audit must not leave an earlier one's report to speak for it.
            clear(self.outdated)
            self.outdated = None
        self.findings[finding.name] = finding
        if self.journal is not None:
            self.journal.add(finding)

    def _never_answers(self) -> bool:
        """The first runs have all hung, so the rest would only waste time."""
        first_runs = takewhile(lambda finding: finding._timed_out, self.findings.values())
        return self.standard.never_answers([finding._verdict for finding in first_runs])


def _examine(solver: Solver, standard: Standard, source: Source) -> Finding:
    case = standard.certified(source)
    return standard.assess(case, solver.run(case))


def _hint_at_claims(findings: Sequence[Finding], scope: Scope) -> str:
    """For an allocator that was audited as a solver, with its guarantee among the rules."""
    notions = [NOTIONS[rule] for rule in scope.rules or () if rule in NOTIONS]
    if not notions or not all(notion.forgives_a_copy for notion in notions):
        return ""
    outcomes = {finding.outcome for finding in findings}
    said_no = any(f.outcome == "right" and f._verdict == "infeasible" for f in findings)
    if said_no or "wrong-no" in outcomes or "wrong-yes" not in outcomes:
        return ""
    names = ",".join(notion.name for notion in notions)
    return (
        f"The rule {names} only adds cases to those about plain envy-freeness, where some goods "
        "are held and the right answer may be no. To test an algorithm that divides goods from "
        f'scratch, give --claims {names} in place of --rules, or claims="{names}" in Python'
    )


def _as_solver(solver: Any, time_limit: float) -> Solver:
    if callable(solver):
        return Function(solver, time_limit)
    if isinstance(solver, list | tuple) and all(isinstance(w, str | os.PathLike) for w in solver):
        return Command([os.fspath(word) for word in solver], time_limit)
    raise InputError("the solver must be a function, or a command as a list of words")


def _check_options(regime: Any, fuzz: Any, seed: Any, time_limit: Any, shrink: Any) -> None:
    if regime not in (None, *REGIMES):
        raise InputError(f"regime: must be one of {', '.join(REGIMES)}")
    if type(fuzz) is not int or not 0 <= fuzz <= MOST_FUZZ:
        raise InputError(f"fuzz: must be an integer from 0 to {MOST_FUZZ:,}")
    if type(seed) is not int or abs(seed) >= 10**_SEED_DIGITS:
        raise InputError(f"seed: must be an integer of at most {_SEED_DIGITS} digits")
    if not isinstance(time_limit, int | float) or not 0 < time_limit <= _MOST_SECONDS:
        raise InputError("time_limit: must be a positive number of seconds")
    if shrink not in (True, False, "all"):
        raise InputError('shrink: must be True, False or "all"')
