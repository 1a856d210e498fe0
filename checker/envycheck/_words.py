"""How claims and reasons name amounts and rules. No verdict depends on this file."""

from collections import Counter
from collections.abc import Iterator

from envycheck._bundles import Bundles, worth
from envycheck._instance import Instance
from envycheck._numbers import Exact, written
from envycheck._rules import Money

_MOST_PAYMENTS_NAMED = 10


class Words:
    """Money is named as money. Values and costs are money if they put money at its own amount."""

    def __init__(self, instance: Instance) -> None:
        self.instance, self.rules = instance, instance.rules
        self.cash = {r: money for r, money in self.rules.money.items() if r not in self.rules.funds}

    def is_money(self, r: str) -> bool:
        return r in self.cash or r in self.rules.funds or r in self.rules.payments_into

    def money_of(self, r: str) -> Money | None:
        """A copy of a payment is as much as the copy that it funds."""
        return self.cash.get(self.rules.funds.get(r, r)) or self.rules.money.get(r)

    def amount(self, r: str, count: int) -> str:
        """'3' or '€0.03'."""
        money = self.money_of(r)
        if money is None:
            return written(count)
        (unit, places), _ = money
        return _shown((count * unit, places), money)

    def copies(self, r: str, count: int) -> str:
        """The amount, and what it is of, unless the currency says so."""
        money, entry = self.money_of(r), self.rules.funds.get(r, r)
        if money is None:
            return f"{written(count)} of {entry!r}"
        _, sign = money
        if len(self.cash) <= 1 and (sign or r in self.rules.funds):
            return self.amount(r, count)
        return f"{self.amount(r, count)} in {entry!r}"

    def in_all(self, r: str, count: int) -> str:
        start = "the payments come to" if r in self.rules.funds else "it adds"
        return f"{start} {self.copies(r, count)}"

    def value(self, a: str, n: int) -> str:
        """A number in the units of v(a, .)."""
        return _shown((n, self.instance.places[a]), self._money_of_values(a))

    def common_value(self, number: Exact) -> str:
        """A tolerance or a total value, which is in everybody's units."""
        currencies = set(map(self._money_of_values, self.instance.values))
        return _shown(number, currencies.pop() if len(currencies) == 1 else None)

    def cost(self, steps: int) -> str:
        return _shown((steps, self.rules.cost_places), self._money_of_costs())

    def fewer_than(self, size: int) -> str:
        goods = list(self.instance.goods)
        if len(goods) == 1 and goods[0] in self.cash:
            return f"adds less than {self.copies(goods[0], size)}"
        coins = list(dict.fromkeys(self.copies(r, 1) for r in goods if self.is_money(r)))
        if not coins:
            return f"has fewer than {counted(size, 'good')}"
        moved = "given or paid" if self.rules.funds else "given"
        counts = listed(["each good", *(f"each {coin}" for coin in coins)])
        return f"has a size below {written(size)}, where {counts} that is {moved} counts as 1"

    def plan(self, added: Bundles) -> str:
        """What follows 'The extension is valid'."""
        instance, rules = self.instance, self.rules
        given = added[instance.everybody]
        additions, payments = self._additions(given), self._payments(added)
        adds = f"it adds {listed(additions)}"
        if instance.budget is not None:
            adds += f" within the budget of {written(instance.budget)}"
        if (rules.has_costs or instance.spend is not None) and not self._only_money_costs():
            adds += f" at a cost of {self.cost(worth(rules.costs, given))}"
        clauses = [adds, *payments]
        if rules.fairness != "none":
            strict = rules.fairness == "EF" and not instance.tolerance[0] and not rules.weighted
            beyond = "" if strict else " beyond what these rules allow"
            clauses.append(f"nobody envies anybody{beyond}")
        if len(clauses) > 1:
            clauses[-1] = f"and {clauses[-1]}"
        return f"{self.under()}: {', '.join(clauses)}"

    def under(self) -> str:
        """The rules in force. A claim about format 1 names none."""
        if not self.rules.stated and not self.instance.tolerance[0]:
            return ""
        notion = "no notion of fairness" if self.rules.fairness == "none" else self.rules.fairness
        others = listed(list(self._other_rules()))
        return f" under {notion} with {others}" if others else f" under {notion}"

    def _other_rules(self) -> Iterator[str]:
        rules = self.rules
        if self.instance.tolerance[0]:
            yield f"a tolerance of {self.common_value(self.instance.tolerance)}"
        if rules.weighted:
            yield "unequal entitlements"
        if rules.funds:
            yield "payments between the parties"
        if rules.limits:
            yield counted(len(rules.limits), "limit")
        if rules.hand_out:
            yield f"{self._to_hand_out()} to hand out in full"
        if rules.spend is not None:
            yield f"a spend of at most {_shown(rules.spend, self._money_of_costs())}"
        if rules.needs:
            yield f"the needs of {counted(len(rules.needs), 'agent')}"
        if rules.total_value is not None:
            yield f"a total value of at least {self.common_value(rules.total_value)}"

    def _to_hand_out(self) -> str:
        goods = [r for r in self.rules.hand_out if not self.is_money(r)]
        if len(goods) == len(self.rules.hand_out):
            return counted(len(goods), "good")
        return f"{counted(len(goods), 'good')} plus money" if goods else "money"

    def _additions(self, given: Counter[str]) -> list[str]:
        """What comes from the pool, and not from another party."""
        from_pool = given.copy()
        for payment, funded in self.rules.funds.items():
            from_pool[funded] -= from_pool.pop(payment, 0)
        money = dict.fromkeys([*self.cash, *self.rules.payments_into])
        sums = [self.copies(r, from_pool[r]) for r in money if from_pool[r]]
        goods = sum(count for r, count in from_pool.items() if r not in money)
        if goods or not money:
            return [counted(goods, "good"), *sums]
        return sums or ["nothing from the pool"]

    def _payments(self, added: Bundles) -> list[str]:
        payments = [
            (a, r, count)
            for a, bundle in added.of_agent.items()
            for r, count in bundle.items()
            if count and r in self.rules.funds
        ]
        clauses = []
        for a, r, count in payments[:_MOST_PAYMENTS_NAMED]:
            clause, funded = f"{plain(a)} pays {self.copies(r, count)}", self.rules.funds[r]
            if received := added.of_agent[a][funded]:
                clause += f" and gets {self.amount(funded, received)}"
            clauses.append(clause)
        if len(payments) > _MOST_PAYMENTS_NAMED:
            clauses.append(f"there are {len(payments)} payments in all")
        return clauses

    def _money_of_values(self, a: str) -> Money | None:
        for r, money in self.cash.items():
            if _is_unit((self.instance.values[a].get(r, 0), self.instance.places[a]), money):
                return money
        return None

    def _money_of_costs(self) -> Money | None:
        """The one currency in which every good has a stated cost, if there is one."""
        rules, found = self.rules, []
        for r in self.instance.goods:
            money = self.money_of(r)
            if money is None:
                if r not in rules.priced:
                    return None
            elif rules.costs[r]:
                if not _is_unit((rules.costs[r], rules.cost_places), money):
                    return None
                found.append(money)
        return found[0] if len({sign for _, sign in found}) == 1 else None

    def _only_money_costs(self) -> bool:
        """Then the cost of a plan would only repeat its sums of money."""
        costly = [r for r in self.instance.goods if self.rules.costs[r]]
        return len(costly) == 1 and self._money_of_costs() is not None


def counted(count: int, noun: str) -> str:
    return f"1 {noun}" if count == 1 else f"{written(count)} {noun}s"


def listed(parts: list[str]) -> str:
    if len(parts) < 2:
        return "".join(parts)
    return f"{', '.join(parts[:-1])} and {parts[-1]}"


def plain(name: str) -> str:
    """A name that is only words needs no quotes. Any other is quoted, with its controls escaped."""
    words = name.replace("-", " ").split(" ")
    return name if all(map(str.isalnum, words)) else repr(name)


def _is_unit(number: Exact, money: Money) -> bool:
    (n, places), ((unit, unit_places), _) = number, money
    return bool(n * 10**unit_places == unit * 10**places)


def _shown(number: Exact, money: Money | None) -> str:
    """'-1250.5' without a currency, and '-€1,250.50' with one."""
    n, places = number
    whole, _, fraction = written(abs(n), places).partition(".")
    if money is None or not whole.isdigit():
        return written(n, places)
    (_, unit_places), sign = money
    thousands = [whole[max(end - 3, 0) : end] for end in range(len(whole), 0, -3)]
    digits = ",".join(reversed(thousands))
    if fraction or unit_places:
        digits += "." + fraction.ljust(max(unit_places, 2), "0")
    return f"{'-' if n < 0 else ''}{_before_digits(sign)}{digits}"


def _before_digits(sign: str) -> str:
    if not sign.isprintable() or any(c.isnumeric() or c in "+-" for c in sign):
        return f"{sign!r} "  # so that it can neither steer the terminal nor pass for the amount
    return f"{sign} " if sign[-1:].isalpha() or sign.endswith((".", ",")) else sign
