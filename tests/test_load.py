"""`load_instance`."""

import subprocess
import sys
from pathlib import Path

import pytest

from envyref import InputError, load_instance
from envyref.formats._plain import instance_to_dict
from tests.spreadsheets.reading import BESIDE, ESTATE, PLAIN, ROWS, SURVEY, workbook

EXAMPLES = Path(__file__).parents[1] / "corpus" / "examples"
JSON = (EXAMPLES / "estate.json").read_text()

pytestmark = pytest.mark.filterwarnings("error")


@pytest.mark.parametrize("name", ["x", "x.json", "x.csv", "x.XLSX", "x#1.ods"])
def test_content_decides_the_format(tmp_path, name):
    path = tmp_path / name
    for data in (PLAIN.encode(), workbook(ROWS)):
        path.write_bytes(data)
        assert instance_to_dict(load_instance(path)) == ESTATE
    for encoding in ("utf-8", "utf-8-sig", "utf-16", "utf-16-be"):
        path.write_bytes(JSON.encode(encoding))
        assert load_instance(path).to_json() == path.read_bytes()


def test_a_title_in_brackets_is_not_json(tmp_path):
    (tmp_path / "x").write_text("[draft]\n" + PLAIN)
    assert instance_to_dict(load_instance(tmp_path / "x")) == ESTATE


@pytest.mark.parametrize("text", ["// note\n" + JSON, JSON[:-5], "{'valuations': {}, 'pool': {}}"])
def test_broken_json_gets_a_json_error(tmp_path, text):
    (tmp_path / "x").write_text(text)
    with pytest.raises(InputError, match="not valid JSON"):
        load_instance(tmp_path / "x")


def test_the_examples():
    table, document = (load_instance(EXAMPLES / f"estate.{form}") for form in ("csv", "json"))
    assert instance_to_dict(table) == instance_to_dict(document)
    courses = load_instance(
        EXAMPLES / "courses.csv",
        allocation=EXAMPLES / "courses-allocation.csv",
        pool=EXAMPLES / "courses-pool.csv",
    )
    assert courses.goods == {"algebra": 1, "chemistry": 2, "drama": None}


def test_keywords(tmp_path):
    path = tmp_path / "x.csv"
    path.write_bytes((SURVEY + "Zoë,1,1,1\n").replace("12.5", '"12,500"').encode("cp850"))
    instance = load_instance(path, decimal="comma", encoding="cp850", ignore="zoë", **BESIDE)
    assert instance_to_dict(instance) == ESTATE


def test_notes_are_warnings_at_the_callers_line(tmp_path):
    (tmp_path / "x").write_text(JSON.replace('"voucher": 3', '"vouchr": 3'))
    with pytest.warns(UserWarning, match='misspelling of "voucher"') as caught:
        load_instance(tmp_path / "x")
    assert caught[0].filename == __file__


@pytest.mark.parametrize(
    ("name", "options", "message"),
    [
        ("estate.json", {"pool": 3}, "for tables"),
        ("estate.csv", {"sheet": "A"}, "not an xlsx or ods"),
        ("estate.csv", {"decimal": "."}, "decimal"),
        ("estate.csv", {"encoding": "klingon"}, "--encoding"),
        ("estate.csv", {"encoding": "hex"}, "--encoding"),
    ],
)
def test_bad_options(name, options, message):
    with pytest.raises(InputError, match=message):
        load_instance(EXAMPLES / name, **options)


def test_json_needs_no_table_code():
    code = "import sys, envyref.cli._input as i; envyref = sys.modules['envyref']; "
    code += "envyref.load_instance(sys.argv[1]); print(*sys.modules)"
    command = [sys.executable, "-c", code, EXAMPLES / "estate.json"]
    modules = subprocess.run(command, capture_output=True, text=True, check=True).stdout.split()
    assert not {"envyref.spreadsheets", "numpy", "fairpyx"} & set(modules)
