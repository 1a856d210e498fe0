import json

import pytest
from click.testing import CliRunner

from envyref.cli._main import cli
from envyref.formats._instance_json import parse_instance
from envyref.generate._families import FAMILIES, generate


def run(*words):
    return CliRunner().invoke(cli, ["generate", *map(str, words)], catch_exceptions=False)


@pytest.mark.parametrize("family", sorted(set(FAMILIES) - {"survey"}))
def test_every_family_prints_an_instance(family):
    printed = run(family, "--seed", 7).stdout_bytes
    assert parse_instance(printed).agents == tuple(generate(family, 7)["valuations"])


def test_options_are_the_parameters():
    printed = run("planted", "--unsolvable", "--agents", 5, "--supply", "1-5", "--budget", 9).stdout
    assert json.loads(printed) == generate(
        "planted", 1, solvable=False, agents=5, supply=(1, 5), budget=9
    )


def test_large_values_are_written_as_strings():
    printed = run("uniform", "--smallest", "1e20", "--largest", "1e20").stdout
    assert json.loads(printed)["valuations"]["a1"]["g1"] == str(10**20)


def test_count_fills_a_folder_and_overwrites_nothing(tmp_path):
    words = ("tricky", "--seed", 4, "--count", 2, "-o", tmp_path / "new")
    assert [run(*words).exit_code, run(*words).exit_code] == [0, 0]
    assert run(*words, "--agents", 9).exit_code == 2
    files = {path.name: path.read_bytes() for path in (tmp_path / "new").iterdir()}
    assert files == {f"tricky-{s}.json": run("tricky", "--seed", s).stdout_bytes for s in (4, 5)}


@pytest.mark.parametrize(
    "words",
    ["normal", "uniform --agents many", "uniform --agents -1", "uniform --count 2", "survey"],
)
def test_bad_usage(words):
    result = run(*words.split())
    assert (result.exit_code, result.stdout) == (2, "")


def test_json_is_not_written_under_the_name_of_a_table(tmp_path):
    assert run("uniform", "-o", tmp_path / "new.csv").exit_code == 2
    assert not list(tmp_path.iterdir())
