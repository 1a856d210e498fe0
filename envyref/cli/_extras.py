"""What `solve` and `verify` share beyond their answer: options, advice and the report."""

import os
from dataclasses import replace

import click

from envyref.advice._findings import Advice
from envyref.basics._effort import Effort
from envyref.basics._errors import InputError
from envyref.basics._text import printable
from envyref.cli._input import Question
from envyref.cli._outputs import check_outputs, free_name, suffix
from envyref.cli._print import print_after_a_no, print_next_steps, say
from envyref.cli._progress import progress_line
from envyref.formats._files import write_file
from envyref.report._next_steps import next_steps
from envyref.report._outcome import Outcome

SECONDS = click.FloatRange(min=0)
_REPORT_IS_NOT_PRIVATE = (
    "The report holds everybody's values, so give it only to those who may see them. "
    "--letters FOLDER writes a page for each person, with their own values alone."
)

no_z3_option = click.option("--no-z3", is_flag=True, help="Run the checker alone, without Z3.")
report_option = click.option(
    "--report", metavar="FILE.html", help="Write a page that explains the result to a lay reader."
)
proved_option = click.option(
    "--proved", is_flag=True, help="Run the proved checker, however long it takes."
)
advice_option = click.option(
    "--advice", metavar="FOLDER", help="After a no, save each changed instance that would help."
)


def check_report_name(report: str | None) -> None:
    if report is not None and suffix(report) not in ("", ".html", ".htm"):
        raise InputError(f"--report: {printable(report)}: the report is a web page; use FILE.html")


def check_advice_folder(folder: str | None) -> None:
    if folder is None:
        return
    if folder in ("", "-") or (os.path.lexists(folder) and not os.path.isdir(folder)):
        raise InputError(f'--advice: "{printable(folder)}" is not a folder')
    probe = os.path.join(folder, "help-1") if os.path.isdir(folder) else os.path.normpath(folder)
    check_outputs({"--advice": probe}, ())


def advise_and_report(
    outcome: Outcome,
    question: Question,
    report: str | None,
    folder: str | None,
    quiet: bool,
    effort: Effort,
) -> list[str]:
    """All that follows the verdict. Returns the paths written.

    Advice is sought only if it will be shown or saved.
    """
    is_kept = report is not None or folder is not None
    if is_kept or not quiet:
        outcome = replace(outcome, advice=_advice_for(outcome, effort, is_kept))
    advice, written = outcome.advice, []
    if not quiet:
        print_after_a_no(outcome)
        steps = next_steps(outcome)
        if advice is not None and (advice.remedies or advice.unsettled) and not is_kept:
            steps.append("To look longer for what would help, and save it, add --advice FOLDER.")
        print_next_steps(steps)
    if folder is not None and advice is not None and advice.remedies:
        written += _save_advice(folder, advice)
    if report is not None:
        _write_report(report, outcome, question)
        written.append(report)
        if len(outcome.instance.agents) > 1:
            if not quiet:
                say()
            say(_REPORT_IS_NOT_PRIVATE, err=quiet)
    return written


def _advice_for(outcome: Outcome, effort: Effort, patient: bool) -> Advice | None:
    if outcome.answer is None or outcome.answer.certificate is None:
        return None
    from envyref.advice._advise import advise

    try:
        with progress_line("Looking for the reason, and what would help"):
            return advise(outcome.instance, outcome.answer, effort, patient)
    except Exception as error:
        # The answer itself has passed its checks, and stands.
        if os.environ.get("ENVYREF_TRACEBACK"):
            raise
        bug = printable(repr(error))
        click.echo(f"envyref: no advice, because of a bug in envyref: {bug}", err=True)
        return None


def _save_advice(folder: str, advice: Advice) -> list[str]:
    try:
        os.makedirs(folder, exist_ok=True)
    except OSError as error:
        raise InputError(f"{printable(folder)}: cannot write: {error.strerror}") from None
    written = []
    for place, remedy in enumerate(advice.remedies, 1):
        stem = os.path.join(folder, f"help-{place}.json")
        for role, part in (("instance", remedy.instance), ("answer", remedy.answer)):
            written.append(free_name(stem, role, part.to_json()))
            write_file(written[-1], part.to_json())
    return written


def _write_report(path: str, outcome: Outcome, question: Question) -> None:
    from envyref.report.page._page import Origin, render_page

    origin = Origin(
        "standard input" if question.path == "-" else os.path.basename(question.path),
        question.converted,
        question.from_table,
        question.left_out,
        tuple(question.warnings),
        question.roles,
    )
    with progress_line("Writing the report"):
        page = render_page(outcome, origin)
    write_file(path, page)
