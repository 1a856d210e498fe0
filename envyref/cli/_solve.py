"""`envyref solve`."""

import os
from dataclasses import dataclass, replace

import click

from envyref.basics._effort import Effort
from envyref.basics._errors import InputError
from envyref.basics._text import printable
from envyref.cli import _extras as extras
from envyref.cli._input import Question, reads_instance
from envyref.cli._letters import check_letters_folder, letters_option, write_letters
from envyref.cli._outputs import check_outputs, free_name, is_file_path, suffix
from envyref.cli._print import print_checks, print_verdict, print_what_was_read, say
from envyref.cli._progress import progress_line
from envyref.formats._files import STANDARD_OUTPUT, write_file
from envyref.instance import facts_of
from envyref.report import _verdict as verdict
from envyref.report._next_steps import next_steps
from envyref.report._outcome import Outcome
from envyref.report.words._phrases import listed
from envyref.solve import solve

_NOT_AN_ANSWER = (".xlsx", ".xls", ".ods", ".tsv", ".html", ".htm", ".vipr", ".smt2", ".lp")


@click.command("solve", short_help="Find goods that end all envy, or prove there are none.")
@reads_instance
@click.option("-o", "--output", metavar="FILE", help="Write the answer; FILE.csv gets a table.")
@click.option("--csv", "table", metavar="FILE", help="Also write the extension as a table.")
@click.option("--json", "as_json", is_flag=True, help="Print the answer alone, as JSON.")
@extras.report_option
@letters_option
@extras.advice_option
@click.option("--quick", is_flag=True, help="Take the first extension found.")
@click.option(
    "--minimize", is_flag=True, help="Add the fewest goods or the cheapest, and prove it."
)
@click.option(
    "--best", is_flag=True, help="Find the fair plan of the greatest value, and prove it."
)
@click.option("--closest", is_flag=True, help="After a no, find the plan with the least envy.")
@click.option(
    "--method",
    type=click.Choice(["default", "paper", "branching"]),
    default="default",
    help="paper and branching are the paper's own algorithms.",
)
@click.option("--time-limit", type=extras.SECONDS, metavar="S", help="Search for S seconds.")
@click.option("--z3-time-limit", type=extras.SECONDS, metavar="S", help="Give Z3 S seconds.")
@extras.no_z3_option
@extras.proved_option
def command(
    question: Question,
    output: str | None,
    table: str | None,
    as_json: bool,
    report: str | None,
    letters: str | None,
    advice: str | None,
    quick: bool,
    minimize: bool,
    best: bool,
    closest: bool,
    method: str,
    time_limit: float | None,
    z3_time_limit: float | None,
    no_z3: bool,
    proved: bool,
) -> None:
    """Find goods to add so that nobody envies anybody, or prove that there are none.

    INSTANCE is a JSON file or a spreadsheet; - is standard input. The checker and Z3 confirm the
    answer before it is printed. Ctrl-C stops the search and gives the best extension so far.

    Exit status: 0 yes or no; 2 bad input; 3 unknown, not confirmed by Z3 in time, or what
    --minimize, --best or --closest asks for is not proved; 4 a bug in envyref.
    """
    goals = {"--quick": quick, "--minimize": minimize, "--best": best}
    if len(chosen := [option for option, is_given in goals.items() if is_given]) > 1:
        raise InputError(f"{listed(chosen)} exclude each other")
    files = _Files.of(question, output, table, as_json, report)
    extras.check_advice_folder(advice)
    check_letters_folder(letters, [*question.inputs, output, table, report, advice])
    instance, quiet = question.instance, files.takes_standard_output
    print_what_was_read(question, err=quiet)
    with progress_line("Solving", facts_of(instance)) as progress:
        effort = Effort(time_limit, progress)
        result = solve(
            instance,
            quick=quick,
            minimize=minimize,
            best=best,
            closest=closest,
            method=method,
            time_limit=time_limit,
            z3=not no_z3,
            z3_time_limit=z3_time_limit,
            proved=proved,
            _effort=effort,
        )
    outcome = Outcome(
        instance,
        result.checks,
        result.answer,
        wants_least=minimize,
        wants_closest=closest,
        wants_best=best,
        floor=effort.bound if effort.measure in ("size", "cost") else None,
    )
    written, recheck = _write_answer(files, question, outcome)
    if not quiet:
        print_verdict(outcome)
        if not chosen and not effort.reason_to_stop():
            outcome = replace(outcome, leaves_wanted_goods=_leaves_wanted_goods(outcome))
    written += extras.advise_and_report(outcome, question, report, advice, quiet, effort)
    write_letters(letters, outcome)
    written = [path for path in written if path not in STANDARD_OUTPUT]
    _print_closing(outcome, written, recheck, question, quiet)
    click.get_current_context().exit(outcome.exit_code)


def _leaves_wanted_goods(outcome: Outcome) -> bool:
    if outcome.answer is None or outcome.answer.extension is None:
        return False
    from envyref.search.ties._left_over import best_would_give_more

    return best_would_give_more(outcome.instance, outcome.answer.extension)


@dataclass(frozen=True)
class _Files:
    answer: str | None
    table: str | None
    report: str | None
    as_json: bool
    # The file that the user named with -o. Files that we name go beside it.
    anchor: str | None
    inputs: tuple[str, ...]

    @classmethod
    def of(
        cls,
        question: Question,
        output: str | None,
        table: str | None,
        as_json: bool,
        report: str | None,
    ) -> "_Files":
        if output is not None and suffix(output) in _NOT_AN_ANSWER:
            raise InputError(f"-o: {printable(output)}: the answer is written as .json or .csv")
        if table is not None and suffix(table) in (*_NOT_AN_ANSWER, ".json"):
            raise InputError(f"--csv: {printable(table)}: the table is written as .csv")
        extras.check_report_name(report)
        if output in STANDARD_OUTPUT:
            output, as_json = None, True
        inputs = question.inputs
        named = {"--json": "-" if as_json else None, "-o": output, "--csv": table}
        check_outputs({**named, "--report": report}, inputs)
        anchor = output if output is not None and is_file_path(output) else None
        if output is not None and suffix(output) == ".csv":
            if table is not None:
                raise InputError("-o FILE.csv and --csv both name the table; give one of them")
            output, table = None, output
        return cls(output, table, report, as_json, anchor, inputs)

    @property
    def takes_standard_output(self) -> bool:
        return self.as_json or self.table in STANDARD_OUTPUT or self.report in STANDARD_OUTPUT

    def beside(self, role: str, data: bytes) -> str:
        assert self.anchor is not None
        taken = [path for path in (self.answer, self.table, self.report) if path is not None]
        return free_name(self.anchor, role, data, [*taken, *self.inputs])


def _write_answer(
    files: _Files, question: Question, outcome: Outcome
) -> tuple[list[str], str | None]:
    """Return the paths written, and the command that rechecks them if they are files."""
    assert outcome.answer is not None
    pending: list[tuple[str, bytes]] = []
    answer_path, recheck = files.answer, None
    if files.anchor is not None:
        instance_path = question.path
        if question.needs_copy:
            instance_path = files.beside("instance", question.instance.to_json())
            pending.append((instance_path, question.instance.to_json()))
        if answer_path is None:
            # A table holds no proof, and envycheck reads only JSON.
            answer_path = files.beside("answer", outcome.answer_bytes)
        recheck = outcome.recheck(instance_path, answer_path)
    if answer_path is not None:
        pending.append((answer_path, outcome.answer_bytes))
    if files.as_json:
        pending.append(("-", outcome.answer_bytes))
    if files.table is not None and outcome.plan is not None:
        from envyref.spreadsheets.write._plan import write_plan_csv

        pending.append((files.table, write_plan_csv(outcome.plan.extension, outcome.plan.facts)))
    elif files.table is not None:
        old = " The file of that name is not from this run." if os.path.isfile(files.table) else ""
        say(f"envyref: no extension, so no table for {printable(files.table)}.{old}", err=True)
    for path, data in pending:
        write_file(path, data)
    return [path for path, _ in pending], recheck


def _print_closing(
    outcome: Outcome, written: list[str], recheck: str | None, question: Question, quiet: bool
) -> None:
    """Where standard output is taken, standard error gets only what the user must know."""
    if quiet:
        if caveat := _what_is_missing(outcome):
            say(caveat, err=True)
        if not written and outcome.exit_code == 0:
            return
    elif written or outcome.status != "unknown":
        say()
    print_checks(outcome, err=quiet)
    if written:
        say(f"Wrote {', '.join(map(printable, written))}", err=quiet)
    if outcome.status == "unknown" or (quiet and recheck is None):
        return
    if recheck is None:
        instance_path = "answer.instance.json" if question.needs_copy else question.path
        recheck = outcome.recheck(instance_path, "answer.json")
        say("To repeat the check, save the answer with -o answer.json, then run:")
    else:
        say("To repeat the check, run:", err=quiet)
    click.echo(f"  {recheck}", err=quiet)


def _what_is_missing(outcome: Outcome) -> str | None:
    """Of all that was asked for."""
    word, sentence = verdict.headline(outcome)
    if outcome.status == "unknown":
        return " ".join([f"{word}.", sentence, *next_steps(outcome)])
    if outcome.wants_closest and outcome.rules_conflict:
        return " ".join([sentence, *verdict.closest(outcome)])
    if outcome.least_is_open:
        return verdict.least(outcome) or " ".join(verdict.closest(outcome))
    return verdict.best(outcome) if outcome.best_is_open else None
