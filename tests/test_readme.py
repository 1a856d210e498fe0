"""The README's commands and the library page's example run as written."""

import json
import os
import re
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]


def blocks(page, language):
    return re.findall(rf"```{language}\n(.*?)```", (ROOT / page).read_text("utf-8"), re.S)


def run(folder, word):
    """What the README's commands with this word print."""
    (script,) = [text for text in blocks("README.md", "sh") if word in text]
    path = os.pathsep.join([str(Path(sys.executable).parent), os.environ["PATH"]])
    return subprocess.check_output(
        ["sh", "-ec", script], cwd=folder, env=os.environ | {"PATH": path}, text=True
    )


def test_the_certificate_in_the_readme(tmp_path):
    instance, answer = blocks("README.md", "json")
    (tmp_path / "book.json").write_text(instance)
    printed = run(tmp_path, "book.json")
    assert json.loads((tmp_path / "answer.json").read_bytes()) == json.loads(answer)
    assert " ".join(blocks("README.md", "text")[0].split()) in printed
    (code,) = blocks("README.md", "python")
    exec(code, {})


def test_the_inheritance_in_the_readme(tmp_path):
    (table,) = blocks("README.md", "csv")
    (tmp_path / "inheritance.csv").write_text(table, "utf-8")
    printed = run(tmp_path, "inheritance.csv")
    for line in blocks("README.md", "text")[1].splitlines():
        assert line.removesuffix(" …") in printed
    assert "It is minimal" in printed
    assert (tmp_path / "plan.html").exists()
    assert (tmp_path / "check.html").exists()


def test_the_library_example():
    names = {}
    for code in blocks("docs/library.md", "python"):
        exec(code, names)
    assert names["result"].answer.minimality["size"] == 14
