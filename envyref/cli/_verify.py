"""`envyref verify`."""

from dataclasses import replace

import click

from envyref.advice._standing import NOTHING, notions_held
from envyref.basics._effort import Effort
from envyref.basics._errors import InputError
from envyref.basics._text import printable
from envyref.basics._wire import dump_json, to_wire
from envyref.cli import _extras as extras
from envyref.cli._input import Question, read_answer, reads_instance
from envyref.cli._outputs import check_outputs, is_file_path
from envyref.cli._print import print_checks, print_verdict, print_what_was_read, say
from envyref.cli._progress import progress_line
from envyref.formats._files import STANDARD_OUTPUT, write_file
from envyref.formats._reading import split_sheet
from envyref.instance import facts_of
from envyref.report._json import findings_document
from envyref.report._outcome import Outcome
from envyref.report.plan._as_it_stands import explained
from envyref.solve import verify


@click.command("verify", short_help="Check anyone's answer or proposal.")
@reads_instance
@click.argument("answer_path", metavar="[ANSWER]", required=False)
@click.option("--json", "as_json", is_flag=True, help="Print the findings alone, as JSON.")
@extras.report_option
@extras.advice_option
@click.option("--require-minimal", is_flag=True, help="Reject an extension not proved least.")
@click.option("--blind", is_flag=True, help="Let Z3 also solve the instance from scratch.")
@click.option(
    "--time-limit",
    "--z3-time-limit",
    "time_limit",
    type=extras.SECONDS,
    metavar="S",
    help="Give Z3 S seconds.",
)
@extras.no_z3_option
@extras.proved_option
def command(
    question: Question,
    answer_path: str | None,
    as_json: bool,
    report: str | None,
    advice: str | None,
    require_minimal: bool,
    blind: bool,
    time_limit: float | None,
    no_z3: bool,
    proved: bool,
) -> None:
    """Put anyone's answer or proposed extension before the checker and Z3.

    ANSWER is an answer in JSON, or a table with the columns person, item and count. Without
    it, the allocation is judged as it stands: which of EF, EFX and EF1 it has.

    Exit status: 0 accepted; 1 rejected; 2 bad input; 3 accepted by the checker, but not confirmed
    by Z3 in time.
    """
    if blind and no_z3:
        raise InputError("--blind and --no-z3 exclude each other")
    if require_minimal and answer_path is None:
        raise InputError("--require-minimal needs an ANSWER")
    extras.check_report_name(report)
    extras.check_advice_folder(advice)
    inputs = [*question.inputs, *([] if answer_path is None else [split_sheet(answer_path)[0]])]
    check_outputs({"--json": "-" if as_json else None, "--report": report}, inputs)
    instance, quiet = question.instance, as_json or report in STANDARD_OUTPUT
    if answer_path is None:
        data, is_converted = NOTHING.to_json(), True
    else:
        data, is_converted = read_answer(answer_path, question)
    print_what_was_read(question, err=quiet)
    effort = Effort(time_limit)
    with progress_line("Checking"):
        checks = verify(
            instance,
            data,
            require_minimal=require_minimal,
            z3=not no_z3,
            blind=blind,
            z3_time_limit=time_limit,
            proved=proved,
        )
        outcome = Outcome.of_verify(instance, data, checks, require_minimal, blind)
        if answer_path is None:
            standing = explained(facts_of(instance), notions_held(instance))
            outcome = replace(outcome, standing=standing)

    if as_json:
        write_file("-", dump_json(to_wire(findings_document(outcome))))
    elif not quiet:
        print_verdict(outcome)
    written = extras.advise_and_report(outcome, question, report, advice, quiet, effort)
    if not quiet:
        say()
        print_checks(outcome)
        if written:
            say(f"Wrote {', '.join(map(printable, written))}")
        if answer_path and is_file_path(answer_path) and not (question.needs_copy or is_converted):
            say("To repeat the checker's part, run:")
            click.echo(f"  {outcome.recheck(question.path, answer_path)}")
    click.get_current_context().exit(outcome.exit_code)
