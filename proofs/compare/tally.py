"""Counts how often the OCaml checker accepts and rejects each kind of claim and each rule."""

import json
from collections import Counter
from collections.abc import Iterator

from compare.instances import NOTIONS
from compare.problem import Json

KINDS = ["indifferent-agent", "gcd-range", "negative-cycle", "branch-proof"]
PLAN = ["extension", "minimality", "lower_bound"]
CLAIMS = [*PLAN, *(f"closest {claim}" for claim in PLAN)]
RULES = ["envy", "envy cap", "envy without", "supply", "budget", "limit", "hand-out", "spend"]
RULES += ["derive", "split", "close"]
# How extracted/verdict.ml says that an extension breaks the rule with this key.
KEYS = {
    "limits": "a limit on",
    "hand_out": "is not all handed out",
    "spend": "more than may be spent",
    "costs": "must state a cost",
}
ONLY_ACCEPTED = [*NOTIONS, "entitlements", "tolerance", "money"]
FEATURES = [*CLAIMS, *KINDS, *RULES, *(f"key {key}" for key in KEYS)]
COLUMNS = ["accepted", "rejected", "misshapen"]


def used_in(answer: Json, prefix: str = "") -> Iterator[str]:
    yield from (prefix + claim for claim in PLAN if claim in answer)
    if "kind" in answer:
        yield answer["kind"]
    for step in answer.get("steps", []):
        yield " ".join([step["rule"], *step.keys() & {"cap", "without"}])
    for key in answer.keys() & {"certificate", "minimality", "lower_bound", "closest"}:
        yield from used_in(answer[key], "closest ")


class Tally:
    def __init__(self) -> None:
        self.seen: Counter[tuple[str, str]] = Counter()

    def accepted(self, instance: bytes, answer: bytes) -> None:
        rules, claims = (json.loads(text, parse_int=str) for text in (instance, answer))
        features = {*used_in(claims), *rules.keys() & ONLY_ACCEPTED, rules.get("fairness", "EF")}
        features |= {f"key {key}" for key in rules}
        self.seen.update((feature, "accepted") for feature in features)

    def rejected(self, reason: str) -> None:
        """Count only what the reason blames, not everything that the answer holds."""
        column = "misshapen" if reason.startswith("rejected: misshapen: ") else "rejected"
        blamed = [name for name in KINDS + CLAIMS if f": {name}: " in reason]
        blamed += [rule for rule in RULES if f" ({rule}): " in reason]
        blamed += [f"key {key}" for key, words in KEYS.items() if words in reason]
        self.seen.update((feature, column) for feature in blamed)

    def missing(self) -> list[str]:
        # A split that names only goods is legal, so its refusals are rare.
        needed = [(feature, "accepted") for feature in FEATURES + ONLY_ACCEPTED]
        needed += [(feature, "rejected") for feature in FEATURES if feature != "split"]
        return [" ".join(entry) for entry in needed if not self.seen[entry]]

    def __str__(self) -> str:
        lines = [" " * 28 + "".join(f"{column:>11}" for column in COLUMNS)]
        for feature in FEATURES + ONLY_ACCEPTED:
            counts = "".join(f"{self.seen[feature, column] or '':>11}" for column in COLUMNS)
            lines.append(f"{feature:<28}{counts}".rstrip())
        lines.append("(rejected: by the proved code; misshapen: rejected by its reader)")
        return "\n".join(lines)
