"""`--letters`, for `solve` and `verify`."""

import os
from collections.abc import Iterable

import click

from envyref.basics._errors import InputError
from envyref.basics._text import printable, quoted
from envyref.cli._outputs import check_outputs
from envyref.cli._print import say
from envyref.cli._progress import progress_line
from envyref.report._outcome import Outcome
from envyref.report.plan._plan import Plan
from envyref.report.words._phrases import counted

letters_option = click.option(
    "--letters", metavar="FOLDER", help="Write a page for each person, with their values alone."
)


def check_letters_folder(folder: str | None, other_paths: Iterable[str | None] = ()) -> None:
    """Before the work starts. `other_paths` are the files that this run reads or writes."""
    if folder is None:
        return
    from envyref.report.letters._folder import INDEX, earlier_files, is_reserved

    if folder in ("", "-") or (os.path.lexists(folder) and not os.path.isdir(folder)):
        raise InputError(f"--letters: {quoted(folder)} is not a folder")
    for path in filter(None, other_paths):
        parent, filename = os.path.split(os.path.realpath(path))
        is_inside = parent == os.path.realpath(folder) and is_reserved(filename)
        if is_inside or os.path.realpath(path) == os.path.realpath(folder):
            raise InputError(f"--letters: the letters need the name {printable(path)} themselves")
    earlier_files(folder)
    probe = os.path.join(folder, INDEX) if os.path.isdir(folder) else os.path.normpath(folder)
    check_outputs({"--letters": probe}, ())


def write_letters(folder: str | None, outcome: Outcome) -> None:
    """Says on standard error what was written, or why nothing was."""
    if folder is None:
        return
    from envyref.report.letters._folder import INDEX, earlier_files, save
    from envyref.report.letters._letter import letters

    plan = _checked_plan(outcome)
    if plan is None:
        say(f"No letters were written: {_why_none(outcome)}.", err=True)
        if earlier_files(folder):
            say(
                f"Those in {printable(folder)} are from an earlier run. Do not send them.", err=True
            )
        return
    with progress_line("Writing the letters"):
        written = list(letters(plan, is_closest=outcome.status == "infeasible"))
        filenames = save(folder, written)
    index = printable(os.path.join(folder, INDEX))
    say(f"Wrote {counted(len(written), 'letter')}. {index} says which is whose.", err=True)
    telling = [
        (filename, letter.telling_item)
        for filename, letter in zip(filenames, written, strict=True)
        if letter.telling_item is not None
    ]
    if telling:
        filename, item = telling[0]
        say(
            f"In {counted(len(telling), 'letter')}, one of the reader's own items is named after "
            f"somebody else, such as {quoted(item)} in {filename}.",
            err=True,
        )


def _checked_plan(outcome: Outcome) -> Plan | None:
    """That of a yes, or a closest plan that the answer itself holds."""
    answer = outcome.answer
    if answer is None or (answer.status != "feasible" and answer.closest is None):
        return None
    return outcome.plan


def _why_none(outcome: Outcome) -> str:
    if outcome.answer is None:
        return "they are only for a plan that is accepted"
    if outcome.status == "infeasible" and not (outcome.wants_closest or outcome.rules_conflict):
        return "there is no plan. envyref solve with --closest writes them for the closest one"
    return "there is no plan"
