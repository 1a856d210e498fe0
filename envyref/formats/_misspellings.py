"""Finds valued items that are neither held nor pooled, and look like a slip for one that is."""

import re
import unicodedata
from collections import defaultdict
from itertools import chain

from envyref.basics._text import quoted
from envyref.instance import Instance, facts_of

_MOST_NOTES = 5
_LONGEST = 40
# Two words this short often differ in one letter: "card", "cart".
_SHORT = 4
# Numbers and letters that tell the members of a series apart: course12, lot B, roomA, Vol. IV.
_LABEL = re.compile(r"\d+|(?<![^\W_])[^\W\d_](?![^\W_])|(?<=[a-z\d])[A-Z]+(?![a-z])|\b[IVX]+\b")


def misspellings(instance: Instance) -> list[str]:
    return list(slips(instance).values())


def slips(instance: Instance) -> dict[str, str]:
    """A note for each such item, up to a few."""
    valuations = facts_of(instance).values.values()
    used = dict.fromkeys(chain(facts_of(instance).pool, *facts_of(instance).allocation.values()))
    idle = sorted(set().union(*valuations) - used.keys())
    if not idle:
        return {}
    neighbours = defaultdict(list)
    for item in used:
        for key in _keys(item):
            neighbours[key].append(item)
    notes = {}
    for item in idle:
        buckets = [neighbours.get(key, []) for key in _keys(item)]
        # With many names this close, they are a series and none is the one meant.
        near = {other for bucket in buckets if len(bucket) < 3 for other in bucket}
        for other in sorted(near):
            if _is_slip(item, other, instance):
                notes[item] = (
                    f"the item {quoted(item)} is valued, but neither held nor in the pool; "
                    f"is it a misspelling of {quoted(other)}?"
                )
                break
        if len(notes) == _MOST_NOTES:
            break
    return notes


def _letters(name: str) -> str:
    """Without case, accents, spaces and punctuation."""
    return "".join(filter(str.isalnum, unicodedata.normalize("NFKD", name).casefold()))


def _keys(name: str) -> set[tuple[tuple[str, ...], str]]:
    """Two names with the same numbers, and one slip apart, share a key."""
    letters, numbers = _letters(name), tuple(re.findall(r"\d+", name))
    cuts = range(len(letters) if len(letters) <= _LONGEST else 0)
    return {(numbers, letters), *((numbers, letters[:i] + letters[i + 1 :]) for i in cuts)}


def _is_slip(item: str, other: str, instance: Instance) -> bool:
    first, second = _letters(item), _letters(other)
    valuers = [values for values in facts_of(instance).values.values() if values.get(item)]
    if not valuers or not first:
        return False
    if first != second:
        labels = [[label.lower() for label in _LABEL.findall(name)] for name in (item, other)]
        if labels[0] != labels[1] or not _one_edit_apart(first, second):
            return False
    length = max(sum(map(str.isalpha, name)) for name in (first, second))
    if length > _SHORT:
        return True
    # Whoever gives both a value knows them as two things.
    return (first == second or length > 2) and not any(values.get(other) for values in valuers)


def _one_edit_apart(first: str, second: str) -> bool:
    """One letter added, dropped or changed, or two neighbours swapped."""
    same = next((i for i, (a, b) in enumerate(zip(first, second, strict=False)) if a != b), None)
    if same is None:
        return abs(len(first) - len(second)) == 1
    a, b = first[same:], second[same:]
    return a[1:] in (b, b[1:]) or a == b[1:] or (a[:2] == b[1::-1] and a[2:] == b[2:])
