"""`envyref verify`."""

from typing import Any

import click

from envyref._errors import InputError
from envyref._text import decimal_text, printable
from envyref._wire import dump_json, to_wire
from envyref.cli import _extras as extras
from envyref.cli._input import Question, read_answer, reads_instance
from envyref.cli._outputs import check_outputs, is_file_path
from envyref.cli._print import print_checks, print_findings, say
from envyref.cli._progress import progress_line
from envyref.formats._files import STANDARD_OUTPUT, write_file
from envyref.formats._reading import split_sheet
from envyref.instance import facts_of
from envyref.report._outcome import Outcome
from envyref.solve import verify


@click.command("verify", short_help="Check anyone's answer or proposal.")
@reads_instance
@click.argument("answer_path", metavar="ANSWER")
@click.option("--json", "as_json", is_flag=True, help="Print the findings alone, as JSON.")
@extras.report_option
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
def command(
    question: Question,
    answer_path: str,
    as_json: bool,
    report: str | None,
    require_minimal: bool,
    blind: bool,
    time_limit: float | None,
    no_z3: bool,
) -> None:
    """Put anyone's answer or proposed extension before the checker and Z3.

    ANSWER is an answer in JSON, or a table with the columns person, item and count.

    Exit status: 0 accepted; 1 rejected; 2 bad input; 3 accepted by the checker, but not confirmed
    by Z3 in time.
    """
    if blind and no_z3:
        raise InputError("--blind and --no-z3 exclude each other")
    extras.check_report_name(report)
    inputs = [*question.inputs, split_sheet(answer_path)[0]]
    check_outputs({"--json": "-" if as_json else None, "--report": report}, inputs)
    data, from_table = read_answer(answer_path, question)
    with progress_line("Checking"):
        checks = verify(
            question.instance,
            data,
            require_minimal=require_minimal,
            z3=not no_z3,
            blind=blind,
            z3_time_limit=time_limit,
        )
    outcome = Outcome.of_verify(question.instance, data, checks, require_minimal, blind)

    quiet = as_json or report in STANDARD_OUTPUT
    if as_json:
        write_file("-", dump_json(to_wire(_findings(outcome))))
    elif not quiet:
        print_findings(outcome)
    extras.advise_and_report(outcome, question, report, quiet, time_limit)
    if not quiet:
        say()
        print_checks(outcome)
        if report is not None:
            say(f"Wrote {printable(report)}")
        if not question.needs_copy and not from_table and is_file_path(answer_path):
            say("To repeat the checker's part, run:")
            click.echo(f"  {outcome.recheck(question.path, answer_path)}")
    click.get_current_context().exit(outcome.exit_code)


def _findings(outcome: Outcome) -> dict[str, Any]:
    checks, faults = outcome.checks, outcome.faults
    document: dict[str, Any] = {
        "format": "envyref-findings/1",
        "accepted": checks.accepted,
        "claims": list(checks.claims) if checks.accepted else [],
        "z3": checks.z3,
    }
    if checks.reason is not None:
        document["reason"] = checks.reason
    if faults is not None:
        decimals = facts_of(outcome.instance).decimals
        document["envy"] = [
            {
                "agent": envier.agent,
                "count": envier.count,
                "envies": {b: decimal_text(by, decimals[envier.agent]) for b, by in envier.envied},
            }
            for envier in faults.enviers
        ]
        document["over_supply"] = [
            {"good": good, "added": used, "supply": supply}
            for good, used, supply in faults.over_supply
        ]
        if faults.over_budget:
            document["over_budget"] = {"added": faults.size, "budget": outcome.instance.budget}
    return document
