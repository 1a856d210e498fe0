"""The independent checker of envyref's answers.

It follows docs/formats.md, uses the standard library alone, and trusts nothing in an answer.
To audit it, start at `_answer.py`. Messages show a name through `repr` unless it is only words,
so that no control character in it takes effect.
"""

from envycheck._answer import check
from envycheck._errors import BadInput, Rejected

__all__ = ["BadInput", "Rejected", "check"]
