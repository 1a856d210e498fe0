"""The claims of an answer, each handed to the check that decides it."""

from envycheck._certificates import check_certificate
from envycheck._document import check_format, mapping, parse, record, string
from envycheck._errors import BadInput, Broken, Rejected
from envycheck._extension import check_extension
from envycheck._instance import Instance, read_instance
from envycheck._numbers import natural, written
from envycheck._proof import check_proof


def check(
    instance: bytes, answer: bytes, *, budget: int | None = None, require_minimal: bool = False
) -> list[str]:
    """Return the answer's claims as sentences if they all hold, or raise `Rejected` or `BadInput`.

    `budget` tightens the instance's own budget and never lifts it. With `require_minimal`, an
    extension must come with a proof that none is smaller.

    >>> instance = b'''{"valuations": {"Ann": {"house": 5}, "Bo": {"house": 5, "voucher": 2}},
    ...                 "allocation": {"Ann": ["house"]}, "pool": {"voucher": "unlimited"}}'''
    >>> check(instance, b'{"status": "feasible", "extension": {"Bo": {"voucher": 3}}}')
    ['The extension is valid: it adds 3 goods, and nobody envies anybody.']
    """
    if budget is not None and (type(budget) is not int or budget < 0):
        raise BadInput("budget: expected a non-negative integer")
    try:
        question = read_instance(instance)
        if budget is not None and (question.budget is None or budget < question.budget):
            question.budget = budget
        return _claims(question, parse(answer, "answer"), require_minimal)
    except Broken as error:
        raise Rejected(str(error)) from None
    except MemoryError:
        raise BadInput("there is not enough memory to check these files") from None


def _claims(instance: Instance, document: object, require_minimal: bool) -> list[str]:
    answer = mapping(document, "answer")
    check_format(answer, "envyref-answer/1")
    if "status" not in answer:
        raise Broken("answer: the key 'status' is missing")
    status = string(answer["status"], "status")
    if status == "feasible":
        record(answer, "answer", ("status", "extension"), ("format", "minimality", "lower_bound"))
        return _feasible(instance, answer, require_minimal)
    if status == "infeasible":
        record(answer, "answer", ("status", "certificate"), ("format",))
        return [check_certificate(instance, answer["certificate"])]
    if status == "unknown":
        raise Broken("status: 'unknown' claims nothing")
    raise Broken(f"status: {status!r} is none of 'feasible', 'infeasible' and 'unknown'")


def _feasible(instance: Instance, answer: dict[str, object], require_minimal: bool) -> list[str]:
    if "minimality" in answer and "lower_bound" in answer:
        raise Broken("answer: 'minimality' and 'lower_bound' exclude each other")
    size = check_extension(instance, answer["extension"])
    within = "" if instance.budget is None else f" within the budget of {written(instance.budget)}"
    claims = [f"The extension is valid: it adds {_goods(size)}{within}, and nobody envies anybody."]
    if "minimality" in answer:
        _proved_bound(instance, answer, "minimality", range(size, size + 1))
        claims.append(f"It is minimal: no valid extension has fewer than {_goods(size)}.")
    elif require_minimal:
        raise Broken("the extension is valid, but has no proof of minimality, which is required")
    elif "lower_bound" in answer:
        least = _proved_bound(instance, answer, "lower_bound", range(size))
        claims.append(f"No valid extension has fewer than {_goods(least)}.")
    return claims


def _proved_bound(instance: Instance, answer: dict[str, object], key: str, allowed: range) -> int:
    bound = record(answer[key], key, ("size", "steps"))
    least = natural(bound["size"], f"{key}: size")
    if least not in allowed:
        relation = "equal to" if key == "minimality" else "less than"
        raise Broken(f"{key}: size {written(least)} is not {relation} the size of the extension")
    try:
        check_proof(instance, least - 1, bound["steps"])
    except Broken as error:
        raise Broken(f"{key}: {error}") from None
    return least


def _goods(count: int) -> str:
    return "1 good" if count == 1 else f"{written(count)} goods"
