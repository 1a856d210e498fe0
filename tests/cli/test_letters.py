"""The folder that `--letters` fills."""

import csv
import json

import pytest
from click.testing import CliRunner

from envyref.basics._errors import InputError
from envyref.cli._letters import check_letters_folder, write_letters
from envyref.cli._main import cli
from envyref.spreadsheets.cells._escapes import cell_name
from tests.report import samples
from tests.report.samples import document, solved, verified

AWKWARD = ["../x", "CON", "ann", "Ann", "=1+1", "a\nb", "index.csv", "/", "", "W" * 300]


def content(people):
    values = {person: {f"lot {k}": 1} for k, person in enumerate(people)}
    outcome = document(values, {person: list(values[person]) for person in people}, {})
    return verified(outcome, {"status": "feasible", "extension": {}})


def names_in(folder):
    return sorted(path.name for path in folder.iterdir())


def test_solve_and_verify_write_the_same_letters(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "will.json").write_text(json.dumps(samples.EVEN))
    for command in (
        "solve will.json -o a.json --letters one",
        "verify will.json a.json --letters two",
    ):
        assert CliRunner().invoke(cli, [*command.split(), "--no-z3"]).exit_code == 0
    one, two = ((tmp_path / folder / "letter-2.html").read_text() for folder in ("one", "two"))
    assert one == two and "You get 2\u00a0×\u00a0voucher." in one


def test_no_name_decides_where_a_file_goes(tmp_path, capsys):
    folder = tmp_path / "letters"
    check_letters_folder(str(folder))
    write_letters(str(folder), content(AWKWARD))
    assert names_in(tmp_path) == ["letters"]
    assert names_in(folder) == ["index.csv", *(f"letter-{k:02}.html" for k in range(1, 11))]
    with open(folder / "index.csv", newline="", encoding="utf-8-sig") as file:
        rows = list(csv.DictReader(file))
    assert [cell_name(row["person"]) for row in rows] == AWKWARD
    assert rows[4]["person"] == "'=1+1"
    for k, row in enumerate(rows):
        assert f"lot {k}<" in (folder / row["file"]).read_text()
    assert "Wrote 10 letters" in capsys.readouterr().err


def test_an_earlier_run_is_replaced_whole_and_other_files_stay(tmp_path):
    (tmp_path / "notes.txt").write_text("mine")
    write_letters(str(tmp_path), content(AWKWARD))
    write_letters(str(tmp_path), content(["Ann", "Bo"]))
    assert names_in(tmp_path) == ["index.csv", "letter-1.html", "letter-2.html", "notes.txt"]


@pytest.mark.parametrize(
    ("filename", "old", "new"),
    [("letter-2.html", "For Bo", "Dear Bo"), ("index.csv", "1.html", "1.html,sent")],
)
def test_what_the_user_edited_is_not_lost(tmp_path, filename, old, new):
    write_letters(str(tmp_path), content(["Ann", "Bo"]))
    path = tmp_path / filename
    path.write_text(path.read_text().replace(old, new))
    before = {path: path.read_bytes() for path in tmp_path.iterdir()}
    with pytest.raises(InputError, match=f"{filename} is not as envyref wrote it"):
        check_letters_folder(str(tmp_path))
    with pytest.raises(InputError, match="would be lost"):
        write_letters(str(tmp_path), content(["Cy"]))
    assert {path: path.read_bytes() for path in tmp_path.iterdir()} == before


def test_a_bad_folder_is_refused_before_the_work(tmp_path):
    (tmp_path / "file").write_text("")
    for folder, others, message in [
        ("-", [], "is not a folder"),
        (tmp_path / "file", [], "is not a folder"),
        (tmp_path / "no" / "such", [], "cannot write"),
        (tmp_path, [None, str(tmp_path / "Index.csv")], "need the name"),
        (tmp_path / "new", [str(tmp_path / "new")], "need the name"),
    ]:
        with pytest.raises(InputError, match=message):
            check_letters_folder(str(folder), others)
    assert names_in(tmp_path) == ["file"]


def test_with_no_plan_there_are_no_letters(tmp_path, capsys):
    folder = tmp_path / "letters"
    write_letters(str(folder), samples.advised(samples.ODD, patient=True))
    write_letters(str(folder), verified(samples.ODD, samples.TWO_VOUCHERS))
    assert not folder.exists()
    assert capsys.readouterr().err.count("No letters were written") == 2
    write_letters(str(folder), solved(samples.ODD, closest=True))
    assert "closest plan" in (folder / "letter-1.html").read_text()
    write_letters(str(folder), solved(samples.ODD))
    assert "are from an earlier run. Do not send them." in capsys.readouterr().err


def test_an_item_that_names_somebody_else_is_pointed_out(tmp_path, capsys):
    values = {"Tom": {"Tom's car": 1}, "Priya": {"tom's pension": 1, "tomatoes": 1}}
    data = document(values, {"Tom": ["Tom's car"], "Priya": ["tomatoes", "tom's pension"]}, {})
    write_letters(str(tmp_path), verified(data, {"status": "feasible", "extension": {}}))
    warning = capsys.readouterr().err.splitlines()[-1]
    assert warning.startswith("In 1 letter,") and 'pension" in letter-2.html' in warning
