"""`envyref convert`."""

import click

from envyref.basics._errors import InputError
from envyref.basics._text import printable
from envyref.cli._input import Question, reads_instance
from envyref.cli._outputs import check_outputs, is_file_path, suffix
from envyref.cli._print import print_what_was_read
from envyref.exports._export import FORMATS, write_instance
from envyref.formats._files import write_file
from envyref.report.words._phrases import counted


@click.command("convert", short_help="Turn a spreadsheet or an instance into another format.")
@reads_instance
@click.option(
    "-o", "--output", required=True, metavar="OUTPUT", help="The file to write; - for the screen."
)
@click.option("--to", type=click.Choice(FORMATS), help="The format, if OUTPUT's name has none.")
def command(question: Question, output: str, to: str | None) -> None:
    """Turn a spreadsheet into an instance, or an instance into another format.

    INSTANCE is JSON, CSV, TSV, xlsx or ods. OUTPUT ends in .json, .csv, .smt2 or .lp. A --budget
    is written into it.
    """
    named = suffix(output).removeprefix(".")
    check_outputs({"-o": output}, question.inputs)
    if to is not None and named in FORMATS and named != to:
        raise InputError(f"--to {to} contradicts the name {printable(output)}")
    if to is None and named not in FORMATS and is_file_path(output):
        raise InputError(
            f"-o: {printable(output)}: end the name in .json, .csv, .smt2 or .lp, or give --to"
        )
    instance = question.instance
    write_file(output, write_instance(instance, to or (named if named in FORMATS else "json")))
    if is_file_path(output):
        print_what_was_read(question, err=True)
        people = counted(len(instance.agents), "person", "people")
        kinds = counted(len(instance.goods), "kind")
        click.echo(f"Wrote {printable(output)}: {people}, {kinds} of good in the pool.", err=True)
