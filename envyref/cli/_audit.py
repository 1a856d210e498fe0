"""`envyref audit`."""

import signal
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from types import FrameType
from typing import Any, Literal

import click

from envyref.audit._audit import audit
from envyref.audit._finding import Finding
from envyref.audit._outputs import as_json, as_junit, exit_code
from envyref.basics._errors import InputError
from envyref.basics._text import printable
from envyref.cli._audit_summary import print_summary, warn_of_unused_braces
from envyref.cli._bar import progress_bar
from envyref.cli._long_runs import Seconds, plain_warnings, scope_options, spreads_work
from envyref.cli._outputs import check_outputs
from envyref.cli._streams import tell
from envyref.corpus._case import Case
from envyref.corpus._load import load_corpus
from envyref.formats._files import STANDARD_OUTPUT, write_file
from envyref.generate._parts import REGIMES


class _Terminated(BaseException):
    pass


@click.command("audit", context_settings={"allow_interspersed_args": False})
@click.argument("words", nargs=-1, required=True, metavar="-- COMMAND…")
@click.option("--claims", metavar="WHICH", help="It is an allocator that claims these, as EF1,PO.")
@click.option(
    "--assume", metavar="WHICH", help="An allocator's preconditions, as binary,identical."
)
@click.option("--regime", type=click.Choice(REGIMES), help="Only cases of this regime.")
@scope_options
@click.option("--all", "everything", is_flag=True, help="The whole corpus, not only its core.")
@click.option("--corpus", metavar="FOLDER", help="A corpus of your own.")
@click.option("--instance", "files", metavar="FILE", multiple=True, help="This file; no corpus.")
@click.option("--fuzz", type=int, default=0, metavar="N", help="Add N fresh cases.")
@click.option("--seed", type=int, default=0, metavar="S", help="Picks the fresh cases.")
@click.option("--minimal", is_flag=True, help="Count an extension that is not least as a fault.")
@click.option(
    "--time-limit",
    "--timeout",
    type=Seconds(),
    default=10,
    show_default=True,
    help="For one run of the command.",
)
@click.option("--no-shrink", is_flag=True, help="Leave failures as they were found.")
@click.option("--shrink-all", is_flag=True, help="Shrink every failure in full. This is slow.")
@click.option("--out", metavar="DIR", help="Write the failures and reports here; allows resuming.")
@click.option("--restart", is_flag=True, help="Ignore the results of an interrupted run.")
@click.option("--json", "wants_json", is_flag=True, help="Print the report as JSON.")
@click.option("--junit", metavar="FILE", help="Write the report as JUnit XML.")
@spreads_work
def command(
    words: tuple[str, ...],
    everything: bool,
    corpus: str | None,
    files: tuple[str, ...],
    no_shrink: bool,
    shrink_all: bool,
    out: str | None,
    restart: bool,
    wants_json: bool,
    junit: str | None,
    **options: Any,
) -> None:
    """Find out whether another solver is right, or an allocator keeps its claims.

    COMMAND runs once for each instance, with no shell, and prints an answer. An argument {} stands
    for the instance's path; without one, the instance comes on standard input.

    With --claims, COMMAND divides goods from scratch, and its allocations must have those
    properties. --rules then adds cases with copies, limits, entitlements or negative values.

    Exits 0 if all answers are right, 1 on any fault, and 3 if some are only missing.
    """
    if no_shrink and shrink_all:
        raise InputError("--no-shrink and --shrink-all exclude each other")
    if out == "":
        raise InputError("--out: the name is empty")
    for file in files:
        if out is not None and Path(out, "failures").resolve() in Path(file).resolve().parents:
            raise InputError(f"--out: {printable(file)} is an input, and would be cleared away")
    if junit is not None and (out is None or Path(junit).parent != Path(out)):
        check_outputs({"--json": "-" if wants_json else None, "--junit": junit}, [*files, *words])
    shrink: bool | Literal["all"] = "all" if shrink_all else not no_shrink
    cases = _cases(corpus, everything, bool(files), options)
    seen: dict[str, Finding] = {}
    try:
        with _ending_cleanly(), plain_warnings(), progress_bar() as bar:

            def watch(activity: str, done: int, total: int, findings: dict[str, Finding]) -> None:
                nonlocal seen
                if findings and seen is not findings:
                    tell(f"Resuming: {done} of {total} cases are done.")
                seen = findings
                bar(activity, done, total)

            report = audit(
                words,
                cases=cases,
                shrink=shrink,
                out=out,
                resume=not restart,
                _files=files,
                _with_larger=everything,
                _watch=watch,
                **options,
            )
    except (KeyboardInterrupt, _Terminated):
        sys.exit(_interrupted(seen, out))
    if junit is not None:
        write_file(junit, as_junit(report))
    if wants_json:
        write_file("-", as_json(report))
    elif junit not in STANDARD_OUTPUT:
        print_summary(report, out)
    warn_of_unused_braces(report, words)
    sys.exit(exit_code(report))


def _cases(
    corpus: str | None, everything: bool, has_files: bool, options: dict[str, Any]
) -> list[Case] | None:
    """None leaves the choice to the audit."""
    if has_files and corpus is None and not everything:
        return []
    filters = {key: options[key] for key in ("regime", "rules", "max_agents", "max_goods")}
    if options["claims"] is None:
        return load_corpus(corpus, core=not everything, **filters)
    if corpus is None:
        return None
    return load_corpus(corpus, core=not everything, **filters | {"rules": None})


def _interrupted(findings: dict[str, Finding], out: str | None) -> int:
    faults = sum(finding.is_fault for finding in findings.values())
    advice = (
        "With --out DIR, an audit keeps its results and can resume."
        if out is None
        else f"They are kept in {printable(out)}; the same command resumes."
    )
    click.echo(f"Interrupted. Cases done: {len(findings)}, faults: {faults}. {advice}", err=True)
    return 1 if faults else 3


@contextmanager
def _ending_cleanly() -> Iterator[None]:
    """The solver has a session of its own, so it would outlive an audit that a signal ends."""

    def terminate(number: int, frame: FrameType | None) -> None:
        raise _Terminated

    numbers = [getattr(signal, name) for name in ("SIGTERM", "SIGHUP") if hasattr(signal, name)]
    taken = [number for number in numbers if signal.getsignal(number) is signal.SIG_DFL]
    for number in taken:
        signal.signal(number, terminate)
    try:
        yield
    finally:
        for number in taken:
            signal.signal(number, signal.SIG_DFL)
