"""Puts the page's parts together into one file."""

import base64
import hashlib
from importlib.resources import files
from string import Template

_CHECKER = ("generated", "document", "shapes", "instance", "answer", "faults", "verdict")
_WHAT_WAS_CHECKED = ("words", "story", "amounts", "claims", "rules", "question")
_REPORTS = ("digest", "html", "report", "spellings", "csv", "tables", "edits")
_WORKER = (*_CHECKER, *_WHAT_WAS_CHECKED, *_REPORTS, "main")


def check_page() -> bytes:
    style, script = _part("page.css"), _part("page.js")
    # Only this style and this script may run, and nothing may be fetched or sent.
    policy = (
        f"default-src 'none'; style-src {_hash(style)}; script-src {_hash(script)}; "
        "worker-src blob:; base-uri 'none'; form-action 'none'"
    )
    worker = "\n".join(_part(f"worker/{name}.js") for name in _WORKER)
    page = Template(_part("page.html"))
    return page.substitute(policy=policy, style=style, script=script, worker=worker).encode()


def _part(name: str) -> str:
    return files("envyref.check_page").joinpath(name).read_text(encoding="utf-8")


def _hash(text: str) -> str:
    return f"'sha256-{base64.b64encode(hashlib.sha256(text.encode()).digest()).decode()}'"
