"""Small tables on which a natural method just misses a property. A row is one agent's values."""

from envyref.audit.claims._tastes import Table

# name → what it is aimed at, and the values
NEAR_MISSES: dict[str, tuple[str, Table]] = {
    "one-person": ("a single person, who should get everything", [[2, 0, 1]]),
    "one-good": ("more people than goods, and only the last wants it", [[0], [0], [1]]),
    "worthless": ("goods that nobody wants", [[0, 0, 0], [0, 0, 0]]),
    "indifferent-person": (
        "a Nash product that is 0 whatever is done",
        [[0, 0, 0, 0], [2, 2, 1, 1], [1, 1, 2, 2]],
    ),
    "rivals-for-one-good": (
        "a Nash product that is 0 although everybody wants something",
        [[1, 0, 0, 0, 0], [1, 0, 0, 0, 0], [0, 1, 1, 1, 1], [0, 2, 2, 2, 2]],
    ),
    "odd-one-out": ("a last round that is not full", [[1, 1, 1, 1, 1]] * 2),
    "louder-person": ("the greatest sum of values is not EF1", [[2, 2], [1, 1]]),
    "louder-by-far": ("the greatest sum of values is not PROP1", [[3, 3, 3], [1, 1, 1]]),
    "useless-pick": ("taking turns gives somebody a worthless good", [[2, 1], [1, 0]]),
    "shared-favourite": (
        "taking turns is EF1 and PO, but neither EFX nor MMS",
        [[5, 3, 1, 3], [9, 2, 1, 1]],
    ),
    "ring-of-three": (
        "taking turns is not PO, and only a trade among three helps",
        [[2, 2, 0], [0, 2, 2], [2, 0, 1]],
    ),
    "large-and-small": ("taking turns is EF1, but not EFX", [[3, 1, 1]] * 2),
    "worthless-extra": ("EFX, but not EFX0", [[0, 2, 1], [0, 2, 1]]),
    "small-goods-first": ("goods handed out in the order given are not EFX", [[1, 1, 2]] * 2),
    "largest-first": ("the largest good to the poorest misses MMS", [[3, 3, 2, 2, 2]] * 2),
    "largest-first-of-three": (
        "the largest good to the poorest misses MMS by 1",
        [[5, 5, 4, 4, 3, 3, 3]] * 3,
    ),
    "third-of-a-share": ("taking turns gives a third of the maximin share", [[3, 3, 1, 1, 1]] * 3),
    "exactly-proportional": ("a share that is met with nothing to spare", [[2, 1, 1], [1, 1, 2]]),
    "share-not-whole": ("a share that must not be rounded down", [[3, 2, 2], [3, 3, 1]]),
    "cyclic-tastes": (
        "goods handed out in the order given are EF1, but not PO",
        [[1, 3, 0, 1, 1], [0, 1, 3, 1, 1], [3, 0, 1, 1, 1]],
    ),
}
