"""`envyref template`."""

import os

import click

from envyref.basics._errors import InputError
from envyref.basics._shell import shell_word
from envyref.basics._text import printable
from envyref.cli._outputs import check_outputs, is_file_path, suffix
from envyref.formats._files import write_file
from envyref.spreadsheets.write._templates import TEMPLATES, template_csv, template_xlsx


@click.command("template", short_help="Write an example table to overwrite with your own case.")
@click.argument("kind", type=click.Choice(list(TEMPLATES)))
@click.option(
    "-o", "--output", required=True, metavar="FILE", help="FILE.xlsx or FILE.csv; - for the screen."
)
def command(kind: str, output: str) -> None:
    """Write a small example table, with a note on each column. It solves as it stands."""
    template, ending = TEMPLATES[kind], suffix(output)
    check_outputs({"-o": output}, ())
    if is_file_path(output) and ending not in (".xlsx", ".csv"):
        raise InputError(f"-o: {printable(output)}: end the name in .xlsx or .csv")
    data = template_xlsx(template, kind) if ending == ".xlsx" else template_csv(template)
    if is_file_path(output) and os.path.isfile(output) and os.path.getsize(output):
        # It may be the same template, filled in.
        raise InputError(f"-o: {printable(output)} exists already; delete it, or use another name")
    write_file(output, data)
    if is_file_path(output):
        click.echo(f"Wrote {printable(output)}. Put your own case in it, and solve it with:")
        click.echo(f"  envyref solve {shell_word(output)} {template.options}")
