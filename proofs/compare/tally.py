"""Counts how often the extracted checker accepts and rejects each kind of claim and each rule."""

import json
import re
from collections import Counter

KINDS = ["indifferent-agent", "gcd-range", "negative-cycle", "branch-proof"]
CLAIMS = ["extension", "minimality", "lower_bound"]
RULES = ["envy", "supply", "budget", "derive", "split", "close"]
COLUMNS = ["accepted", "rejected", "misshapen"]

# How the reasons of extracted/verdict.ml end. Any other reason comes from the reader.
FROM_PROVED_CODE = re.compile(
    r"(its rule|this instance|is complete|of the extension|is negative|exceeded|envious)$"
)


class Tally:
    def __init__(self) -> None:
        self.seen: Counter[tuple[str, str]] = Counter()

    def accepted(self, answer: bytes) -> None:
        document = json.loads(answer, parse_int=str, parse_float=str)
        parts = [part for part in document.values() if isinstance(part, dict)]
        features = {claim for claim in CLAIMS if claim in document}
        if "certificate" in document:
            features.add(document["certificate"]["kind"])
        for part in parts:
            if part is not document.get("extension"):
                features |= {step["rule"] for step in part.get("steps", [])}
        self.seen.update((feature, "accepted") for feature in features)

    def rejected(self, reason: str) -> None:
        """Count only what the reason blames, not everything that the answer holds."""
        column = "rejected" if FROM_PROVED_CODE.search(reason) else "misshapen"
        blamed = [name for name in KINDS + CLAIMS if f" {name}: " in reason]
        blamed += [rule for rule in RULES if f" ({rule}): " in reason]
        self.seen.update((feature, column) for feature in blamed)

    def missing(self) -> list[str]:
        # Every well-formed split is legal, so only the reader can refuse one.
        needed = [
            (feature, column)
            for feature in CLAIMS + KINDS + RULES
            for column in ("accepted", "misshapen" if feature == "split" else "rejected")
        ]
        return [" ".join(entry) for entry in needed if not self.seen[entry]]

    def __str__(self) -> str:
        lines = [" " * 18 + "".join(f"{column:>11}" for column in COLUMNS)]
        for feature in CLAIMS + KINDS + RULES:
            counts = "".join(f"{self.seen[feature, column]:>11}" for column in COLUMNS)
            lines.append(f"{feature:<18}{counts}")
        lines.append("(rejected: by the proved code; misshapen: rejected by its reader)")
        return "\n".join(lines)
