"""`envyref template`."""

import csv
import io
import re
import shlex

import openpyxl
import pytest
from click.testing import CliRunner

from envyref.cli._main import cli
from envyref.spreadsheets.write._templates import TEMPLATES, template_csv, template_xlsx


def run(line):
    return CliRunner().invoke(cli, shlex.split(line), catch_exceptions=False)


def saved_again(data, separator, encoding, has_decimal_comma):
    rows = list(csv.reader(io.StringIO(data.decode("utf-8-sig"))))
    width, file = max(map(len, rows)), io.StringIO()
    for row in rows:
        if has_decimal_comma:
            row = [re.sub(r"([€£])([\d,.]+)", _german, cell) for cell in row]
        csv.writer(file, delimiter=separator).writerow(row + [""] * (width - len(row)))
    return file.getvalue().encode(encoding)


def _german(amount):
    return f"{amount[2].translate(str.maketrans(',.', '.,'))} {amount[1]}"


@pytest.mark.parametrize("kind", TEMPLATES)
def test_the_printed_command_solves_it(kind, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    command = run(f"template {kind} -o 'my case.xlsx'").stdout.partition("  envyref ")[2]
    solved = run(command)
    assert (solved.exit_code, "Yes." in solved.stdout, "warning" in solved.stderr) == (
        0,
        True,
        False,
    )
    assert "exists already" in run(f"template {kind} -o 'my case.xlsx'").stderr
    assert "end the name in" in run(f"template {kind} -o case.json").stderr


@pytest.mark.parametrize("kind", TEMPLATES)
def test_it_reads_the_same_however_it_is_saved(kind, convert):
    data = template_csv(TEMPLATES[kind])
    clean = convert(data)
    assert (bool(clean.document), clean.told) == (True, "")
    assert convert(template_xlsx(TEMPLATES[kind], kind)) == clean
    for form in [(";", "cp1252", True), ("\t", "utf-16", False), (",", "utf-8", True)]:
        assert convert(saved_again(data, *form)).document == clean.document


@pytest.mark.parametrize("kind", TEMPLATES)
def test_each_column_has_a_note_and_cells_have_checks(kind):
    template = TEMPLATES[kind]
    sheet = openpyxl.load_workbook(io.BytesIO(template_xlsx(template, kind))).active
    assert all(cell.comment for cell in sheet[len(template.notes) + 2])
    assert sheet.data_validations.count >= 2
