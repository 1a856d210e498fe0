"""Counts how often the OCaml checker accepts and rejects each kind of claim and each rule."""

import json
from collections import Counter
from collections.abc import Iterator

from compare.instances import NOTIONS
from compare.problem import Json

KINDS = ["indifferent-agent", "gcd-range", "negative-cycle", "branch-proof"]
PLAN = ["extension", "minimality", "lower_bound"]
BEST = ["maximality", "upper_bound"]
CLAIMS = [*PLAN, *BEST, *(f"closest {claim}" for claim in PLAN)]
ENVY_KEYS = ["cap", "relief", "without", "without_own"]
RULES = ["envy", *(f"envy {key}" for key in ENVY_KEYS), "supply", "budget", "limit", "hand-out"]
RULES += ["spend", "funds", "needs", "total-value", "derive", "split", "close"]
# How extracted/verdict.ml says that an extension breaks the rule with this key.
KEYS = {
    "limits": "a limit on",
    "hand_out": "is not all handed out",
    "spend": "more than may be spent",
    "costs": "must state a cost",
    "funds": "than is paid in",
    "needs": "has less than it needs",
    "total_value": "the total value is too low",
}
NEGATIVE = "a negative value"
LIMIT_KEYS = ["at_most", "each_at_most", "at_least", "each_at_least", "together"]
ONLY_ACCEPTED = [*NOTIONS, "none", "entitlements", "tolerance", "money", NEGATIVE, *LIMIT_KEYS]
FEATURES = [*CLAIMS, *KINDS, *RULES, *(f"key {key}" for key in KEYS)]
COLUMNS = ["accepted", "rejected", "misshapen"]


def used_in(answer: Json, prefix: str = "") -> Iterator[str]:
    yield from (prefix + claim for claim in PLAN + BEST if claim in answer)
    if "kind" in answer:
        yield answer["kind"]
    for step in answer.get("steps", []):
        yield " ".join([step["rule"], *step.keys() & ENVY_KEYS])
    for key in answer.keys() & {"certificate", "minimality", "lower_bound", "closest", *BEST}:
        yield from used_in(answer[key], "closest ")


class Tally:
    def __init__(self) -> None:
        self.seen: Counter[tuple[str, str]] = Counter()

    def accepted(self, instance: bytes, answer: bytes) -> None:
        rules, claims = (json.loads(text, parse_int=str) for text in (instance, answer))
        features = {*used_in(claims), *rules.keys() & ONLY_ACCEPTED, rules.get("fairness", "EF")}
        features |= {f"key {key}" for key in rules}
        features |= {key for limit in rules.get("limits", []) for key in limit}
        values = (v for valuation in rules["valuations"].values() for v in valuation.values())
        if any(float(v) < 0 for v in values):
            features.add(NEGATIVE)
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
