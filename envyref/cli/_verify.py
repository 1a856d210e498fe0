"""`envyref verify`."""

from dataclasses import replace

import click

from envyref.answer import Answer
from envyref.appraise import SECONDS, properties
from envyref.basics._effort import Effort
from envyref.basics._errors import InputError
from envyref.basics._text import printable
from envyref.basics._wire import dump_json, to_wire
from envyref.cli import _extras as extras
from envyref.cli._input import Question, read_answer, reads_instance
from envyref.cli._letters import check_letters_folder, letters_option, write_letters
from envyref.cli._outputs import check_outputs, is_file_path
from envyref.cli._print import print_checks, print_verdict, print_what_was_read, say
from envyref.cli._progress import progress_line
from envyref.cli._properties import (
    Saved,
    check_evidence_folder,
    name_the_files,
    print_properties,
    print_saved,
    save_evidence,
)
from envyref.formats._files import STANDARD_OUTPUT, write_file
from envyref.formats._reading import split_sheet
from envyref.instance import Instance, facts_of
from envyref.model._notions import EF, EF1, EFX, EFX0
from envyref.properties._names import wanted_properties
from envyref.report._json import findings_document
from envyref.report._outcome import Outcome
from envyref.report.properties._property import Property
from envyref.solve import verify

_NOTHING_ADDED = Answer(status="feasible", extension={})


@click.command("verify", short_help="Check anyone's answer or proposal.")
@reads_instance
@click.argument("answer_path", metavar="[ANSWER]", required=False)
@click.option("--json", "as_json", is_flag=True, help="Print the findings alone, as JSON.")
@extras.report_option
@letters_option
@extras.advice_option
@click.option(
    "--properties",
    "names",
    metavar="WHICH",
    is_flag=False,
    flag_value="all",
    help="Also judge the final bundles: all, or a list such as EF1,PROP,MMS=0.75,PO.",
)
@click.option("--evidence", metavar="FOLDER", help="Save the proofs of the properties that hold.")
@click.option("--require-minimal", is_flag=True, help="Reject an extension not proved least.")
@click.option("--require-best", is_flag=True, help="Reject an extension not proved best.")
@click.option("--blind", is_flag=True, help="Let Z3 also solve the instance from scratch.")
@click.option(
    "--time-limit",
    "--z3-time-limit",
    "time_limit",
    type=extras.SECONDS,
    metavar="S",
    help="Give Z3, and each property, S seconds.",
)
@extras.no_z3_option
@extras.proved_option
def command(
    question: Question,
    answer_path: str | None,
    as_json: bool,
    report: str | None,
    letters: str | None,
    advice: str | None,
    names: str | None,
    evidence: str | None,
    require_minimal: bool,
    require_best: bool,
    blind: bool,
    time_limit: float | None,
    no_z3: bool,
    proved: bool,
) -> None:
    """Put anyone's answer or proposed extension before the checker and Z3.

    ANSWER is an answer in JSON, or a table with the columns person, item and count. Without
    it, the allocation is judged as it stands: which of EF, EFX and EF1 it has.

    The properties are complete, EF, EF1, EFX, EFX0, FEF1, PROP, PROP1, MMS, PO and PO-added. They
    are judged even if the answer is rejected, and do not change the exit status.

    Exit status: 0 accepted; 1 rejected; 2 bad input; 3 accepted by the checker, but not confirmed
    by Z3 in time.
    """
    if blind and no_z3:
        raise InputError("--blind and --no-z3 exclude each other")
    if answer_path is None and (require_minimal or require_best):
        raise InputError(f"--require-{'minimal' if require_minimal else 'best'} needs an ANSWER")
    if names is not None:
        wanted_properties(names, "--properties")
    elif evidence is not None:
        raise InputError("--evidence needs --properties")
    extras.check_report_name(report)
    extras.check_advice_folder(advice)
    check_evidence_folder(evidence)
    inputs = [*question.inputs, *([] if answer_path is None else [split_sheet(answer_path)[0]])]
    check_outputs({"--json": "-" if as_json else None, "--report": report}, inputs)
    check_letters_folder(letters, [*inputs, report, advice, evidence])
    instance, quiet = question.instance, as_json or report in STANDARD_OUTPUT
    if answer_path is None:
        data, is_converted = _NOTHING_ADDED.to_json(), True
    else:
        data, is_converted = read_answer(answer_path, question)
    print_what_was_read(question, err=quiet)

    effort = Effort(time_limit)
    with progress_line("Checking"):
        checks = verify(
            instance,
            data,
            require_minimal=require_minimal,
            require_best=require_best,
            z3=not no_z3,
            blind=blind,
            z3_time_limit=time_limit,
            proved=proved,
        )
        outcome = Outcome.of_verify(instance, data, checks, require_minimal, blind, require_best)
        if answer_path is None:
            outcome = replace(outcome, standing=_standing(instance))
    if names is not None:
        seconds = SECONDS if time_limit is None else time_limit
        with progress_line("Judging the properties"):
            found = properties(
                instance, data, names=names, time_limit=seconds, z3=not no_z3, proved=proved
            )
        outcome = replace(outcome, properties=tuple(found.values()))
    saved = {} if evidence is None else save_evidence(evidence, outcome.properties)

    if as_json:
        _print_findings(outcome, saved)
    elif not quiet:
        print_verdict(outcome)
    written = extras.advise_and_report(outcome, question, report, advice, quiet, effort)
    write_letters(letters, outcome)
    if not quiet:
        say()
        print_checks(outcome)
        if written:
            say(f"Wrote {', '.join(map(printable, written))}")
        if answer_path and is_file_path(answer_path) and not (question.needs_copy or is_converted):
            say("To repeat the checker's part, run:")
            click.echo(f"  {outcome.recheck(question.path, answer_path)}")
        if outcome.properties:
            print_properties(outcome.properties)
        if evidence is not None:
            print_saved(evidence, saved)
    click.get_current_context().exit(outcome.exit_code)


def _standing(instance: Instance) -> tuple[Property, ...]:
    """The notions with nothing added, from the strongest down. EFX0 only where it is asked for."""
    notions = [EF, EFX0, EFX, EF1]
    if facts_of(instance).rules.notion is not EFX0:
        notions.remove(EFX0)
    return tuple(properties(instance, names=[notion.name for notion in notions]).values())


def _print_findings(outcome: Outcome, saved: Saved) -> None:
    document = findings_document(outcome)
    if saved:
        name_the_files(document["properties"], outcome.properties, saved)
    write_file("-", dump_json(to_wire(document)))
