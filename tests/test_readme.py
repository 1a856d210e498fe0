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
    (table,) = [text for text in blocks("README.md", "text") if text.startswith("item,")]
    (script,) = [text for text in blocks("README.md", "sh") if "estate.csv" in text]
    (tmp_path / "estate.csv").write_text(table)
    path = os.pathsep.join([str(Path(sys.executable).parent), os.environ["PATH"]])
    printed = subprocess.check_output(
        ["sh", "-ec", script], cwd=tmp_path, env=os.environ | {"PATH": path}, text=True
    )
    assert "It is minimal" in printed
    assert (tmp_path / "plan.html").exists()


def test_the_library_example():
    names = {}
    for code in blocks("docs/library.md", "python"):
        exec(code, names)
    assert names["result"].answer.minimality["size"] == 14
