import io
import os
import sys

import pytest

from envycheck.__main__ import HELP, USAGE, main
from tests.checker.support import THREE_FOR_B, THREE_SHORT, TOO_FEW, encoded, instance, proof, yes

VALID = "Accepted: The extension is valid: it adds 3 goods, and nobody envies anybody.\n"


@pytest.fixture
def run(tmp_path, capsys):
    """Run the command; I and A among the arguments stand for the two files."""

    def run(*arguments, question=THREE_SHORT, answer=None):
        paths = {"I": tmp_path / "instance.json", "A": tmp_path / "answer.json"}
        paths["I"].write_bytes(encoded(question))
        paths["A"].write_bytes(encoded(answer or yes(THREE_FOR_B)))
        status = main([str(paths.get(argument, argument)) for argument in arguments])
        return status, *capsys.readouterr()

    return run


def test_accepted(run):
    assert run("I", "A") == (0, VALID, "")


def test_each_claim_has_a_line(run):
    answer = yes(THREE_FOR_B, minimality={"size": 3, "steps": TOO_FEW})
    minimal = "Accepted: It is minimal: no valid extension has fewer than 3 goods.\n"
    assert run("I", "A", "--require-minimal", answer=answer) == (0, VALID + minimal, "")


def test_rejected(run):
    assert run("I", "A", answer=yes({})) == (
        1,
        "Rejected: extension: 'B' still envies 'A' by 6\n",
        "",
    )
    assert run("I", "A", "--require-minimal")[0] == 1
    assert "no proof of maximality" in run("I", "A", "--require-best")[1]


def test_a_bad_instance(run):
    error = "envycheck: instance: top level: expected an object\n"
    assert run("I", "A", question=[]) == (2, "", error)


@pytest.mark.parametrize(
    "arguments",
    [
        ["I", "A", "--budget", "2"],
        ["--budget=2", "I", "A"],
        ["I", "--budget", "0.2e1", "--", "A"],
        ["I", "A", "--budget", "2", "--budget", "9"],
    ],
)
def test_the_budget(run, arguments):
    assert run(*arguments)[0] == 1
    assert run(*arguments, answer=proof(*TOO_FEW))[0] == 0


@pytest.mark.parametrize(
    ("budget", "reason"),
    [
        ("-1", "-1 is negative"),
        ("1.5", "1.5 is not an integer"),
        ("many", "expected a number"),
        ("1e999999999", "an exponent must lie within +-5,000"),
        pytest.param("1" * 5001, "a number may have at most 5,000 characters", id="long"),
    ],
)
def test_a_bad_budget(run, budget, reason):
    assert run("I", "A", "--budget", budget) == (2, "", f"envycheck: --budget: {reason}\n")


@pytest.mark.parametrize("arguments", [[], ["I"], ["I", "A", "A"], ["-", "-"]])
def test_the_number_of_files(run, arguments):
    error = f"envycheck: expected two files, of which at most one is -\n{USAGE}\n"
    assert run(*arguments) == (2, "", error)


@pytest.mark.parametrize(
    ("option", "name"),
    [
        ("--fast", "fast"),
        ("-X", "X"),
        ("--budget", "budget"),
        ("--help=1", "help"),
        ("-\x1b", r"\x1b"),
    ],
)
def test_a_bad_option(run, option, name):
    error = f"envycheck: bad use of the option '{name}'\n{USAGE}\n"
    assert run("I", "A", option) == (2, "", error)


@pytest.mark.parametrize("option", ["--help", "-h"])
def test_help(run, option):
    assert run(option) == (0, HELP + "\n", "")


def test_the_arguments_come_from_the_process(monkeypatch, capsys):
    monkeypatch.setattr(sys, "argv", ["envycheck", "--help"])
    assert main() == 0
    assert capsys.readouterr().out.startswith("usage: envycheck")


def test_unreadable_files(run, tmp_path):
    error = "envycheck: cannot read 'no\\x1bsuch.json': No such file or directory\n"
    assert run("no\x1bsuch.json", "A") == (2, "", error)
    assert run("I", str(tmp_path))[0] == 2


@pytest.mark.parametrize(
    ("arguments", "piped"), [(["-", "A"], THREE_SHORT), (["I", "-"], yes(THREE_FOR_B))]
)
def test_standard_input(run, tmp_path, arguments, piped):
    (tmp_path / "piped").write_bytes(encoded(piped).decode().encode("utf-16"))
    original = os.dup(0)
    try:
        with open(tmp_path / "piped", "rb") as file:
            os.dup2(file.fileno(), 0)
        assert run(*arguments) == (0, VALID, "")
        assert os.read(0, 1) == b""  # read to the end, and still open
    finally:
        os.dup2(original, 0)
        os.close(original)


@pytest.mark.parametrize(("extra", "status"), [(0, 0), (1, 2)])
def test_a_large_file_is_never_cut_down_to_the_limit(run, monkeypatch, extra, status):
    limit = 2 * 2**20
    monkeypatch.setattr("envycheck._document.MAX_BYTES", limit)
    outcome = run("I", "A", answer=encoded(yes(THREE_FOR_B)).ljust(limit + extra))
    assert outcome[::2] == (status, "envycheck: answer: the file is larger than 512 MiB\n" * extra)


@pytest.mark.parametrize(("stated_size", "most_read"), [(0, 2**20), (101, 0)], ids=["pipe", "file"])
def test_reading_stops_at_the_limit(run, monkeypatch, tmp_path, stated_size, most_read):
    class Huge(io.BytesIO):
        def fileno(self):
            return stand_in.fileno()

        def close(self):
            reached.append(self.tell())

    reached = []
    monkeypatch.setattr("envycheck._document.MAX_BYTES", 100)
    files = [Huge(bytes(2**23)), Huge(bytes(2**23))]
    monkeypatch.setattr("envycheck.__main__.open", lambda *_, **__: files.pop(), raising=False)
    with open(tmp_path / "stand-in", "wb") as stand_in:
        stand_in.truncate(stated_size)
        assert run("I", "A") == (2, "", "envycheck: instance: the file is larger than 512 MiB\n")
    assert set(reached) == {most_read}


@pytest.mark.parametrize(
    ("encoding", "shown"),
    [("ascii", r"'Zo\xeb \u8336'"), ("cp1252", r"'Zoë \u8336'"), ("utf-8", "'Zoë 茶'")],
)
def test_terminal_encodings(run, monkeypatch, encoding, shown):
    terminal = io.TextIOWrapper(io.BytesIO(), encoding=encoding)
    monkeypatch.setattr(sys, "stdout", terminal)
    question = instance({"Zoë 茶": {"p": 1}, "B": {}}, {"B": ["p"]}, {})
    assert run("I", "A", question=question, answer=yes({}))[0] == 1
    assert shown in terminal.buffer.getvalue().decode(encoding)


def test_no_standard_output_at_all(run, monkeypatch):
    monkeypatch.setattr(sys, "stdout", None)
    assert run("I", "A")[0] == 0


@pytest.mark.parametrize(("answer", "status"), [(yes(THREE_FOR_B), 2), (yes({}), 1)])
def test_a_closed_pipe(run, monkeypatch, answer, status):
    reading, writing = os.pipe()
    os.close(reading)
    with open(writing, "w") as pipe, monkeypatch.context() as patch:
        patch.setattr(sys, "stdout", pipe)
        assert run("I", "A", answer=answer)[0] == status


@pytest.mark.parametrize(
    ("error", "status", "ending"),
    [(KeyboardInterrupt, 130, ""), (MemoryError, 2, "there is not enough memory\n")],
)
def test_reading_is_cut_short(run, monkeypatch, error, status, ending):
    def fail(*_, **__):
        raise error

    monkeypatch.setattr("envycheck.__main__.open", fail, raising=False)
    outcome = run("I", "A")
    assert outcome[:2] == (status, "")
    assert outcome[2].endswith(ending)
