"""The files that a report stores inside itself. The check page looks for them by name."""

import hashlib
from dataclasses import dataclass

from envyref.advice._findings import Remedy
from envyref.report._outcome import Outcome
from envyref.spreadsheets.write._plan import write_plan_csv

_JSON = "application/json"


@dataclass(frozen=True)
class Download:
    filename: str
    content: str
    media_type: str
    data: bytes

    @property
    def digest(self) -> str:
        return hashlib.sha256(self.data).hexdigest()


def of_outcome(outcome: Outcome) -> list[Download]:
    downloads = [
        Download("instance.json", "The question", _JSON, outcome.instance.to_json()),
        Download("answer.json", "The answer", _JSON, outcome.answer_bytes),
    ]
    if outcome.advice is not None and (apart := outcome.advice.closest) is not None:
        downloads.append(Download("closest.json", "The closest plan", _JSON, apart.to_json()))
    if outcome.answer is not None and (plan := outcome.plan) is not None and plan.size:
        table = write_plan_csv(plan.extension, plan.facts)
        downloads.append(Download("additions.csv", "Who gets what", "text/csv", table))
    return downloads


def of_remedy(remedy: Remedy, place: int) -> tuple[Download, Download]:
    question, answer = remedy.instance.to_json(), remedy.answer.to_json()
    return (
        Download(f"help-{place}.instance.json", "changed question", _JSON, question),
        Download(f"help-{place}.answer.json", "its answer", _JSON, answer),
    )
