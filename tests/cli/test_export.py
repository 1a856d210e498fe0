from pathlib import Path

import pytest
from click.testing import CliRunner

from envyref.cli._main import cli
from tests.confirm import cases
from tests.confirm.cases import close, envy, no, yes
from tests.confirm.test_z3_rules import SHORT, closest
from tests.exports.vipr import check_vipr

TOO_FEW = [envy("B", "A"), close((0, 1))]


@pytest.fixture
def export(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def run(instance, answer, *options, output="proof.vipr"):
        Path("instance.json").write_bytes(instance.to_json())
        Path("answer").write_bytes(answer if isinstance(answer, bytes) else answer.to_json())
        return CliRunner().invoke(
            cli, ["export", "instance.json", "answer", "-o", output, *options]
        )

    return run


def test_a_refutation_is_written(export):
    assert export(cases.parity(), cases.gcd_range()).exit_code == 0
    assert check_vipr(Path("proof.vipr").read_bytes()) == "infeas"


def test_standard_output_holds_the_certificate_alone(export):
    answer = yes({"B": {"r": 2}}, minimality={"size": "2", "steps": TOO_FEW})
    result = export(cases.parity(4), answer, output="-")
    assert result.exit_code == 0
    assert check_vipr(result.stdout_bytes) == "range 2 2"


def test_a_closest_plans_bound_is_exported_on_request(export):
    answer = closest({}, "2", lower_bound="1.5")
    assert "--closest" in export(SHORT, answer).stderr
    assert check_vipr(Path("proof.vipr").read_bytes()) == "infeas"
    assert export(SHORT, answer, "--closest").exit_code == 0
    assert check_vipr(Path("proof.vipr").read_bytes()) == "range 3/2 2"
    result = export(SHORT, closest({}, "2"), "--closest")
    assert result.exit_code == 2
    assert "no closest plan with a proved bound" in result.stderr


def test_the_budget_option_is_part_of_the_question(export):
    answer = no("branch-proof", steps=TOO_FEW)
    assert export(cases.parity(4), answer).exit_code == 1
    assert export(cases.parity(4), answer, "--budget", "1").exit_code == 0
    assert b"\nbudget G -1 " in Path("proof.vipr").read_bytes()


@pytest.mark.parametrize(
    ("answer", "code", "words"),
    [
        (cases.gcd_range(), 1, "rejected"),
        (b'{"status": "unknown"}', 1, "rejected"),
        (yes({"B": {"r": 2}}), 2, "no proof to export"),
        (b"{", 2, "JSON"),
        (b"", 2, "answer: the file is empty"),
        (b"person,item,count\nB,r,2\n", 2, "a table holds no proof"),
    ],
)
def test_without_a_proof_the_old_file_stays(export, answer, code, words):
    Path("proof.vipr").write_text("old")
    result = export(cases.parity(4), answer)
    assert (result.exit_code, result.stdout) == (code, "")
    assert words in result.stderr
    assert Path("proof.vipr").read_text() == "old"


@pytest.mark.parametrize(
    ("output", "words"),
    [("answer", "overwritten"), ("proof.lp", "only VIPR"), ("absent/proof.vipr", "cannot write")],
)
def test_a_bad_output_is_refused(export, output, words):
    result = export(cases.parity(), cases.gcd_range(), output=output)
    assert result.exit_code == 2
    assert words in result.stderr
    assert Path("answer").read_bytes() == cases.gcd_range().to_json()
