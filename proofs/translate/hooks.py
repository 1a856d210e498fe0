"""Puts batches of cases before the two generated checkers, for proofs/compare and the benchmark.

Each verdict is an exit code and words, as from proofs/check.
"""

import atexit
import base64
from collections.abc import Sequence
from functools import cache
from pathlib import Path
from typing import Any, Protocol

from envyref.confirm.proved._document import Unreadable
from envyref.confirm.proved._verdict import objection
from tests.chromium import start_chromium

PAGE = Path(__file__).resolve().parents[2] / "docs" / "check.html"
_OUTCOMES = {"accepted": 0, "rejected": 1, "error": 2}
_ASK_THE_WORKER = """
const [cases, done] = arguments;
const file = (name, text) => new File([Uint8Array.from(atob(text), (c) => c.charCodeAt(0))], name);
const checker = new Worker(WORKER), results = [];
function next() {
  if (results.length === cases.length) return checker.terminate(), done(results);
  const [instance, answer, options] = cases[results.length];
  checker.postMessage({ files: [file("instance", instance), file("answer", answer)], options });
}
checker.onmessage = ({ data }) => (results.push([data.outcome, data.sentences[0]]), next());
checker.onerror = ({ message }) => (results.push(["failure", message]), next());
next();
"""


class Case(Protocol):
    @property
    def instance(self) -> bytes: ...
    @property
    def answer(self) -> bytes: ...
    @property
    def budget(self) -> int | None: ...
    @property
    def require_minimal(self) -> bool: ...
    @property
    def require_best(self) -> bool: ...


def ask_python(cases: Sequence[Case]) -> list[tuple[int, str]]:
    def ask(case: Case) -> tuple[int, str]:
        try:
            options = case.budget, case.require_minimal, case.require_best
            why = objection(case.instance, case.answer, *options)
        except Unreadable as error:
            return 2, f"error: {error}"
        return (0, "accepted: every claim") if why is None else (1, f"rejected: {why}")

    return [ask(case) for case in cases]


def ask_page(cases: Sequence[Case]) -> list[tuple[int, str]]:
    """A crash of the worker has the code -1."""
    sent = [
        [
            base64.b64encode(case.instance).decode(),
            base64.b64encode(case.answer).decode(),
            {
                "budget": "" if case.budget is None else str(case.budget),
                "requireMinimal": case.require_minimal,
                "requireBest": case.require_best,
            },
        ]
        for case in cases
    ]
    results = open_page().execute_async_script(_ASK_THE_WORKER, sent)
    return [(_OUTCOMES.get(outcome, -1), f"{outcome}: {words}") for outcome, words in results]


@cache
def open_page() -> Any:
    browser = start_chromium()
    atexit.register(browser.quit)
    browser.set_script_timeout(3600)
    browser.command_executor.client_config.timeout = 3600
    browser.get(PAGE.as_uri())
    return browser
