"""The commands of docs/certifying.md run, and print what the page shows."""

import re
import shlex
import shutil

from click.testing import CliRunner

from envyref.cli._main import cli
from tests.test_readme import ROOT, blocks

PAGE, EXAMPLES = "docs/certifying.md", ROOT / "corpus" / "examples"


def test_the_tables_shown_are_the_example_files():
    files = {path.read_text("utf-8") for path in EXAMPLES.glob("*.csv")}
    shown = blocks(PAGE, "csv")
    assert len(shown) == 2
    assert files >= set(shown)


def test_each_command_prints_what_follows_it(tmp_path, monkeypatch):
    monkeypatch.chdir(shutil.copytree(EXAMPLES, tmp_path / "examples"))
    for script, shown in zip(blocks(PAGE, "sh"), blocks(PAGE, "text"), strict=True):
        program, *words = shlex.split(script.replace("\\\n", ""))
        result = CliRunner().invoke(cli, words, catch_exceptions=False)
        assert (program, result.exit_code) == ("envyref", words[0] == "verify")
        passages = (re.escape(" ".join(passage.split())) for passage in shown.split("…"))
        assert re.search(".*".join(passages), " ".join(result.stdout.split())), result.stdout
        assert "warning" not in result.stderr
