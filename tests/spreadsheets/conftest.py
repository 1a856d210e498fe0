"""Runs `envyref convert` on files that a test writes."""

import json
import shlex
from pathlib import Path
from typing import NamedTuple

import pytest
from click.testing import CliRunner

from envyref.cli._main import cli


class Converted(NamedTuple):
    document: dict | None
    told: str  # the warnings, or the error

    @property
    def values(self):
        assert self.document, self.told
        return self.document["valuations"]


@pytest.fixture
def convert(tmp_path, monkeypatch):
    """`convert(table, options, held=…)` saves each keyword's text under that name."""
    monkeypatch.chdir(tmp_path)

    def run(table, options="", **files):
        for name, text in {"t": table, **files}.items():
            Path(name).write_bytes(text.encode() if isinstance(text, str) else text)
        line = ["convert", "t", *shlex.split(options), "-o", "-"]
        result = CliRunner().invoke(cli, line, catch_exceptions=False)
        assert result.exit_code in (0, 2), result.stderr
        told = "\n".join(x for x in result.stderr.splitlines() if x.startswith("envyref:"))
        return Converted(None if result.exit_code else json.loads(result.stdout), told)

    return run
