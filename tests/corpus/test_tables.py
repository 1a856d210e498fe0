"""Tables among a corpus's instances."""

import pytest

from envyref import InputError
from envyref.corpus import load_corpus
from envyref.corpus._build import build_corpus
from envyref.corpus._folder import locate
from tests.corpus.test_folders import contents, instance, problems

TABLE = (locate(None) / "examples" / "estate.csv").read_bytes()


@pytest.fixture
def instances(tmp_path):
    (tmp_path / "instances").mkdir()
    (tmp_path / "instances" / "estate.CSV").write_bytes(TABLE)
    (tmp_path / "instances" / "~$estate.xlsx").write_bytes(b"")
    return tmp_path / "instances"


def test_a_table_is_converted_and_kept(tmp_path, instances):
    build_corpus(tmp_path)
    (case,) = load_corpus(tmp_path)
    assert (case.name, case.family, problems(tmp_path)) == ("estate", "table", [])
    assert case.instance == (instances / "estate.json").read_bytes()
    assert build_corpus(tmp_path, force=True).solved == 0
    assert (instances / "estate.CSV").read_bytes() == TABLE


def test_an_edited_table_is_converted_again(tmp_path, instances):
    build_corpus(tmp_path)
    (instances / "estate.CSV").write_bytes(TABLE.replace(b"Ann", b"Ada"))
    (change,) = build_corpus(tmp_path).changes
    assert change.startswith("changed estate") and b"Ada" in load_corpus(tmp_path)[0].instance


@pytest.mark.parametrize(
    ("name", "content", "complaint"),
    [
        ("estate.json", instance(4), "was not converted from the table"),
        ("estate.tsv", TABLE, "a table of the same name"),
        ("survey.csv", b"student,art,law\nAnn,1,2\nBo,2,1\n", "envyref convert"),
    ],
    ids=["json", "table", "survey"],
)
def test_nothing_is_written_when_a_table_is_in_doubt(tmp_path, instances, name, content, complaint):
    (instances / name).write_bytes(content)
    before = contents(tmp_path)
    with pytest.raises(InputError, match=complaint):
        build_corpus(tmp_path)
    assert contents(tmp_path) == before
