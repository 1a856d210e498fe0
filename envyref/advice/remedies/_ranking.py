"""Which remedies are worth naming, and in what order."""

from envyref.advice._findings import Change, Remedy
from envyref.advice._goods import is_like_cash, may_be_money
from envyref.instance import facts_of
from envyref.model._facts import Facts

_MOST_GOODS_ALONE, _MOST_KEPT_BACK = 3, 3
# A supply that must grow this many times as much as another is not worth naming.
_FAR_MORE = 10
# Nor, while anything else helps, is one that must grow that many times over and by this much.
_FAR_MORE_COPIES = 1000
_DOUBLED = 1000  # growth is counted in thousandths


def extra_copies(facts: Facts, remedy: Remedy) -> dict[str, int]:
    pool = facts_of(remedy.instance).pool
    return {
        good: (pool[good] or 0) - supply
        for good, supply in facts.pool.items()
        if supply is not None and pool[good] != supply and good not in facts.rules.funds
    }


def ranked(facts: Facts, remedies: list[Remedy]) -> tuple[Remedy, ...]:
    """Paying, more money, more stock, looser rules, and last a weaker kind of fairness."""

    def of(*changes: Change) -> list[Remedy]:
        return [remedy for change in changes for remedy in remedies if remedy.change == change]

    more_money, more_stock = _supplies(facts, of("money", "supply"))
    # Among ratings, cash is far-fetched, and comes after what can be done in kind.
    early_cash, late_cash = (of("cash"), []) if may_be_money(facts) else ([], of("cash"))
    in_order = [
        *of("pay"),
        *more_money,
        *of("spend"),
        *early_cash,
        *more_stock,
        *of("budget", "limit", "minimum", "need", "total-value"),
        *of("hand-out")[:_MOST_KEPT_BACK],
        *of("all", "EF1"),
        *late_cash,
        *of("tolerance", "personal"),
    ]
    likely = [remedy for remedy in in_order if not is_last_resort(facts, remedy)]
    return tuple(likely or in_order)


def _supplies(facts: Facts, remedies: list[Remedy]) -> tuple[list[Remedy], list[Remedy]]:
    """Those of money, and those of stock, in which what grows least in proportion comes first."""

    def growth(remedy: Remedy) -> int:
        extra = extra_copies(facts, remedy)
        return max(_DOUBLED * copies // (facts.pool[good] or 1) for good, copies in extra.items())

    def copies(remedy: Remedy) -> int:
        return sum(extra_copies(facts, remedy).values())

    # For each set of goods the fewest copies, and of those a proved least.
    best: dict[frozenset[str], Remedy] = {}
    for remedy in sorted(remedies, key=lambda r: (copies(r), not r.is_least)):
        best.setdefault(frozenset(extra_copies(facts, remedy)), remedy)
    money, alone, mixed = [], [], []
    for goods, remedy in sorted(best.items(), key=lambda entry: growth(entry[1])):
        if len(goods) > 1:
            mixed.append(remedy)
        elif is_like_cash(facts, *goods):
            money.append(remedy)
        else:
            alone.append(remedy)
    least = min(map(growth, [*alone, *mixed]), default=0)
    alone = [remedy for remedy in alone if growth(remedy) <= _FAR_MORE * max(least, _DOUBLED)]
    return money, sorted([*alone[:_MOST_GOODS_ALONE], *mixed], key=growth)


def is_last_resort(facts: Facts, remedy: Remedy) -> bool:
    """Hundreds of spoons, or a second seat in one course."""
    if remedy.change == "limit" and remedy.rule is not None:
        limit = facts.rules.limits[remedy.rule.place]
        return limit.each and limit.bound == 1 and not limit.together
    if remedy.change != "supply":
        return False
    # A food bank can order by the hundred. An estate has what it has.
    many = _FAR_MORE if may_be_money(facts) else _FAR_MORE_COPIES
    return any(
        copies >= max(many, _FAR_MORE * (facts.pool[good] or 0))
        for good, copies in extra_copies(facts, remedy).items()
        if not is_like_cash(facts, good)
    )
