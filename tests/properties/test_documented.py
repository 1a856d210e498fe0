"""The examples of docs/properties.md and docs/interop.md run as they stand."""

import json

import pytest
from click.testing import CliRunner

from envyref.cli._main import cli
from tests.test_readme import blocks

PAGE = "docs/properties.md"


def test_the_swap(tmp_path):
    instance, findings = blocks(PAGE, "json")
    (path := tmp_path / "swap.json").write_text(instance)
    words = ["verify", str(path), "--properties"]
    assert blocks(PAGE, "text")[0] in CliRunner().invoke(cli, [*words, "EF1,PROP,PO"]).stdout
    printed = CliRunner().invoke(cli, [*words, "PO", "--json"]).stdout
    assert json.loads(printed)["properties"] == json.loads(findings)


def test_the_library_example():
    (code,) = blocks(PAGE, "python")
    exec(code, {})


def test_the_extensions_in_the_comments():
    pytest.importorskip("fairpyx")
    for code in blocks("docs/interop.md", "python"):
        exec(
            code.replace("envyref.solve", "assert envyref.solve").replace(
                "extension  #", "extension =="
            ),
            {},
        )
