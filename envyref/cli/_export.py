"""`envyref export`."""

import click

from envyref.basics._errors import InputError
from envyref.basics._text import printable
from envyref.cli._input import Question, read_answer, reads_instance
from envyref.cli._outputs import check_outputs, is_file_path, suffix
from envyref.confirm._checks import run_checker
from envyref.exports._vipr import write_vipr
from envyref.formats._answer_json import parse_accepted_answer
from envyref.formats._files import write_file
from envyref.report.words._phrases import shortened


@click.command("export", short_help="Write an answer's proof as a VIPR certificate.")
@reads_instance
@click.argument("answer_path", metavar="ANSWER")
@click.option("-o", "--output", required=True, metavar="FILE.vipr", help="Where to write it.")
@click.option("--closest", is_flag=True, help="Export the closest plan's bound, not the no.")
def command(question: Question, answer_path: str, output: str, closest: bool) -> None:
    """Write an answer's proof as a VIPR certificate, for outside checkers.

    ANSWER is a no, or a yes with a proved optimum or bound. It is checked first.

    Exit status: 0 written; 1 the checker rejects the answer; 2 bad input, no proof to export, or
    EFX or EFX0, which are not linear.
    """
    if suffix(output) in (".smt2", ".lp", ".csv", ".json"):
        raise InputError(f"{printable(output)}: export writes only VIPR; see envyref convert")
    check_outputs({"-o": output}, [*question.inputs, answer_path])
    data, from_table = read_answer(answer_path, question)
    if from_table:
        raise InputError(f"{printable(answer_path)}: a table holds no proof; give the JSON answer")
    checks = run_checker(question.instance, data)
    if not checks.accepted:
        reason = shortened(printable(checks.reason or ""))
        click.echo(f"envyref: nothing was written, as the answer is rejected: {reason}", err=True)
        click.get_current_context().exit(1)
    answer = parse_accepted_answer(data)
    write_file(output, write_vipr(question.instance, answer, closest))
    if is_file_path(output):
        click.echo(f"Wrote {printable(output)}", err=True)
    if not closest and {"minimality", "lower_bound"} & set(answer.closest or ()):
        click.echo("That is the no. --closest exports the bound on the closest plan.", err=True)
