"""The README's commands and the library page's example run as written."""

import os
import re
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]


def blocks(page, language):
    return re.findall(rf"```{language}\n(.*?)```", (ROOT / page).read_text("utf-8"), re.S)


def test_certifying_from_the_readme(tmp_path):
    (table,) = blocks("README.md", "csv")
    (script,) = [text for text in blocks("README.md", "sh") if "inheritance.csv" in text]
    (tmp_path / "inheritance.csv").write_text(table, "utf-8")
    path = os.pathsep.join([str(Path(sys.executable).parent), os.environ["PATH"]])
    printed = subprocess.check_output(
        ["sh", "-ec", script], cwd=tmp_path, env=os.environ | {"PATH": path}, text=True
    )
    (shown,) = blocks("README.md", "text")
    for line in shown.splitlines():
        assert line.removesuffix(" …") in printed
    assert "It is the closest" in printed
    assert (tmp_path / "plan.html").exists()
    assert (tmp_path / "check.html").exists()


def test_the_library_example():
    names = {}
    for code in blocks("docs/library.md", "python"):
        exec(code, names)
    assert names["result"].answer.minimality["size"] == 14
