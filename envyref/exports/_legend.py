"""The comment that tells the reader of an exported program which name each number stands for."""

import json
from collections.abc import Iterator

from envyref.statement._statement import Statement

# Some readers have a short line buffer, and would take the rest of a long comment for data.
_WIDTH = 200


def legend(program: Statement) -> Iterator[str]:
    """Short lines of printable ASCII. Names are JSON strings, so none can end a comment."""
    yield "Written by envyref. x_A_R is the number of copies of good R added to agent A."
    yield "Row envy_A_B says that agent A does not envy agent B."
    for kind, names in (("agent", program.agents), ("good", program.goods)):
        for number, name in enumerate(names):
            line = f"{kind} {number}: " + json.dumps(name).replace("\x7f", "\\u007f")
            yield from (line[start : start + _WIDTH] for start in range(0, len(line), _WIDTH))
