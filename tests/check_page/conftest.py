import json
import os
from contextlib import ExitStack

import pytest
from click.testing import CliRunner

from envyref.cli._main import cli
from proofs.translate.hooks import open_page
from tests.check_page.reader import Chromium, Page
from tests.firefox import started_firefox


def _without(error):
    (pytest.fail if os.environ.get("CI") else pytest.skip)(str(error))


@pytest.fixture(scope="session")
def browser():
    try:
        return open_page()
    except FileNotFoundError as error:
        _without(error)


@pytest.fixture(scope="module")
def firefox(tmp_path_factory):
    with ExitStack() as stack:
        try:
            session = stack.enter_context(started_firefox(tmp_path_factory.mktemp("profile")))
        except FileNotFoundError as error:
            _without(error)
        yield session


@pytest.fixture
def page(browser, tmp_path):
    return Page(Chromium(browser), tmp_path)


@pytest.fixture
def report_on(tmp_path):
    def solve(instance, *options):
        report, answer = tmp_path / "report.html", tmp_path / "answer.json"
        if isinstance(instance, dict):
            (tmp_path / "question.json").write_text(json.dumps(instance))
            instance = tmp_path / "question.json"
        outputs = ["-o", str(answer), "--report", str(report), "--no-z3"]
        assert CliRunner().invoke(cli, ["solve", str(instance), *outputs, *options]).exit_code == 0
        return report.read_text(), answer.read_bytes()

    return solve
