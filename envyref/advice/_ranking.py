"""Which remedies are worth naming, and in what order."""

from envyref.advice._findings import Remedy
from envyref.advice._needs import is_like_cash
from envyref.instance import facts_of
from envyref.model._facts import Facts

_MOST_ALONE = 3
_MOST_HEIRLOOM_COPIES = 10
# A supply that must grow this many times as much as another is not worth naming.
_FAR_MORE = 10
# Nor, while anything else helps, is one that must grow that many times over and by this much.
_FAR_MORE_COPIES = 1000


def is_heirloom(facts: Facts, good: str) -> bool:
    """There is just one of it, in the pool or else in somebody's hands."""
    supply = facts.pool[good]
    if supply not in (0, 1):
        return False
    return supply + sum(items.count(good) for items in facts.allocation.values()) == 1


def extra_copies(facts: Facts, remedy: Remedy) -> dict[str, int]:
    pool = facts_of(remedy.instance).pool
    return {
        good: (pool[good] or 0) - supply
        for good, supply in facts.pool.items()
        if supply is not None and pool[good] != supply
    }


def ranked(facts: Facts, remedies: list[Remedy]) -> tuple[Remedy, ...]:
    """Money, then stock that grows least in proportion, then the rules, and heirlooms last."""

    def growth(remedy: Remedy) -> int:
        extra = extra_copies(facts, remedy)
        return max(1000 * copies // (facts.pool[good] or 1) for good, copies in extra.items())

    def copies(remedy: Remedy) -> int:
        return sum(extra_copies(facts, remedy).values())

    # For each set of goods the fewest copies, and of those a proved least.
    best: dict[frozenset[str], Remedy] = {}
    supplies = [remedy for remedy in remedies if remedy.change in ("money", "supply")]
    for remedy in sorted(supplies, key=lambda r: (copies(r), not r.is_least)):
        best.setdefault(frozenset(extra_copies(facts, remedy)), remedy)
    money, alone, mixed, heirlooms = (list[Remedy]() for _ in range(4))
    for goods, remedy in sorted(best.items(), key=lambda entry: growth(entry[1])):
        if len(goods) == 1 and is_like_cash(facts, *goods):
            money.append(remedy)
        elif any(is_heirloom(facts, good) for good in goods):
            heirlooms.append(remedy)
        else:
            (alone if len(goods) == 1 else mixed).append(remedy)
    money += [remedy for remedy in remedies if remedy.change in ("spend", "cash")]
    stock = sorted([*alone[:_MOST_ALONE], *mixed], key=growth)
    stock = [r for r in stock if r in mixed or growth(r) <= _FAR_MORE * max(growth(stock[0]), 1000)]
    order = ("budget", "limit", "hand-out", "all", "EF1", "personal")
    rest = [remedy for change in order for remedy in remedies if remedy.change == change]
    modest = [remedy for remedy in stock if _is_modest(facts, remedy)]
    if money or modest or rest:
        stock, heirlooms = modest, [remedy for remedy in heirlooms if _is_modest(facts, remedy)]
    return (*money, *stock, *rest, *sorted(heirlooms, key=copies)[:2])


def is_vast(facts: Facts, remedy: Remedy) -> bool:
    extra = extra_copies(facts, remedy).items()
    return any(n >= max(_FAR_MORE_COPIES, _FAR_MORE * (facts.pool[r] or 0)) for r, n in extra)


def _is_modest(facts: Facts, remedy: Remedy) -> bool:
    rare = sum(n for good, n in extra_copies(facts, remedy).items() if is_heirloom(facts, good))
    return rare <= _MOST_HEIRLOOM_COPIES and not is_vast(facts, remedy)
