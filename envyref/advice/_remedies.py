"""After a no, what would help. Each remedy is a checked yes to a changed instance."""

from envyref.advice import _changes as changes
from envyref.advice._attempts import LARGE, MOST, SMALL, Attempts
from envyref.advice._findings import Change, Extension, Rule
from envyref.advice._needs import cited_pairs, gap, is_cash, is_like_cash
from envyref.advice._plans import cost_of, extra_needed, fullest, is_over_spend, used
from envyref.advice._ranking import is_heirloom
from envyref.advice._trials import Document
from envyref.answer import Certificate
from envyref.model._rules import Exact

_MOST_ALONE, _MOST_HEIRLOOMS, _MOST_RULES, _MOST_NEW_GOODS = 12, 4, 6, 5
_MOST_UNSETTLED = 2


class Remedies(Attempts):
    """Only a change that touches the core can help, so no other is tried."""

    def seek(self) -> None:
        facts, core = self._facts, self._core
        is_short, is_envy = "agents" in core.certificate, bool(cited_pairs(core.certificate))
        finite = [good for good, supply in facts.pool.items() if supply is not None]
        # A short certificate holds under any positive supplies.
        wanted = self._by_promise([r for r in finite if not (is_short and facts.pool[r])])
        wanted = wanted if is_envy else []
        money = [good for good in finite if is_cash(facts, good, facts.pool[good])]
        cash = [good for good in wanted if is_like_cash(facts, good)]
        for good in cash[:_MOST_HEIRLOOMS]:
            status = self._more_of([good], MOST, "money" if good in money else "supply")
            if status == "infeasible" and money == [good]:
                self.useless.append("money")
        if is_envy and facts.rules.fairness != "EF1":
            self._settle_for_ef1()
        self._loosen_rules()
        if is_envy and (is_short or all(is_heirloom(facts, good) for good in facts.goods)):
            self._new_cash()
        self._more_stock([good for good in finite if good not in money], wanted, bool(money))
        if all(remedy.change == "EF1" for remedy in self.found):
            if is_short:
                self._personal_goods(core.certificate)
            else:
                self._lift_all(money or [r for r in finite if not is_heirloom(facts, r)])

    def _by_promise(self, goods: list[str]) -> list[str]:
        """Those that the core values, first those of which a like share more is worth most."""
        facts = self._facts
        rows = [facts.values[agent] for agent in self._core.people]
        worth = {r: sum(row.get(r, 0) for row in rows) * (facts.pool[r] or 1) for r in goods}
        return sorted(filter(worth.get, goods), key=lambda good: -worth[good])

    def _more_stock(self, objects: list[str], wanted: list[str], has_money: bool) -> None:
        facts = self._facts
        if set(wanted).isdisjoint(objects):
            return
        is_rare = all(is_heirloom(facts, good) for good in objects)
        status = self._more_of(objects, LARGE if is_rare else MOST)
        if status == "infeasible" and not has_money:
            self.useless.append("supply")
        if status == "infeasible" or len(objects) == 1:
            return
        wanted = [good for good in wanted if not is_like_cash(facts, good)]
        heirlooms = [good for good in wanted if is_heirloom(facts, good)]
        others = [good for good in wanted if not is_heirloom(facts, good)]
        unsettled = 0
        for good in (*others[:_MOST_ALONE], *heirlooms[:_MOST_HEIRLOOMS]):
            unsettled += self._more_of([good], SMALL) == "unknown"
            if unsettled == _MOST_UNSETTLED:  # the next would get less work still
                break

    def _more_of(self, goods: list[str], share: float, change: Change = "supply") -> str:
        facts, document = self._facts, self._document
        if len(goods) == 1:
            status, plan, is_least = self._more_of_one(goods[0], share, change)
        else:
            loose, twins = changes.with_extras(document, goods)
            answer, is_least = self._fewest(change, loose, twins, share)
            status, plan = answer.status, changes.merged(answer.extension or {}, twins)
        if extra := extra_needed(facts, plan):
            changed = changes.with_stock_for(document, facts, plan)
            self._keep(change, changed, plan, is_least or extra == 1)
        return status

    def _more_of_one(self, good: str, share: float, change: Change) -> tuple[str, Extension, bool]:
        """A twin slows the search, so it is a last resort, for a good that must be handed out."""
        facts, document, supply = self._facts, self._document, self._facts.pool[good] or 0

        def fewest(loose: Document, grown: str, base: int) -> tuple[str, Extension, bool]:
            def under(extra: int | None) -> Document:
                copies = "unlimited" if extra is None else base + extra
                return loose | {"pool": loose["pool"] | {grown: copies}}

            answer, is_least = self._fewest(change, under(None), [grown], share)
            plan = answer.extension or {}
            if plan and facts.rules.spend is not None and not is_least:
                plan, is_least = self._lowered(plan, 0, lambda x: used(x)[grown] - base, under)
            return answer.status, changes.merged(plan, {grown: good}), is_least

        others = [other for other in facts.rules.hand_out if other != good]
        status, plan, is_least = fewest(document | {"hand_out": others or None}, good, supply)
        if status != "feasible" or extra_needed(facts, plan):
            return status, plan, is_least
        loose, (twin,) = changes.with_extras(document, [good])
        return fewest(loose, twin, 0)

    def _settle_for_ef1(self) -> None:
        changed = self._document | {"fairness": "EF1"}
        self._keep("EF1", changed, self._try("EF1", changed, LARGE).extension)

    def _loosen_rules(self) -> None:
        rules = self._core.rules
        if Rule("spend") in rules:
            self._more_spend()
        if Rule("budget") in rules:
            self._more_budget()
        for rule in [rule for rule in rules if rule.key == "limits"][:_MOST_RULES]:
            self._raise_limit(rule)
        for rule in [rule for rule in rules if rule.key == "hand_out"][:_MOST_RULES]:
            rest = [r for k, r in enumerate(self._facts.rules.hand_out) if k != rule.place]
            changed = self._document | {"hand_out": rest}
            plan = self._try("hand-out", changed, SMALL).extension
            self._keep("hand-out", changed, plan, rules=(rule,))

    def _more_spend(self) -> None:
        answer = self._try("spend", self._document | {"spend": None}, LARGE, "least")
        if (plan := answer.extension) is not None:
            changed = self._document | {"spend": self._spend_for(plan)}
            self._keep("spend", changed, plan, answer.minimality is not None)
        elif answer.status == "infeasible":
            self.useless.append("spend")

    def _spend_for(self, plan: Extension) -> object:
        return Exact(cost_of(self._facts, plan), self._facts.cost_decimals).plain()

    def _more_budget(self) -> None:
        document = self._document
        answer, is_least = self._fewest("budget", document | {"budget": None}, document["pool"])
        if (plan := answer.extension) is not None:
            if self._facts.rules.spend is not None and not is_least:
                plan, is_least = self._lowered(
                    plan,
                    self._instance.budget or 0,
                    lambda x: used(x).total(),
                    lambda budget: document | {"budget": budget},
                )
            self._keep("budget", document | {"budget": used(plan).total()}, plan, is_least)
        elif answer.status == "infeasible":
            self.useless.append("budget")

    def _raise_limit(self, rule: Rule) -> None:
        facts, limit = self._facts, self._facts.rules.limits[rule.place]

        def under(most: int | None) -> Document:
            return changes.with_limit(self._document, rule.place, most)

        def needed(plan: Extension) -> int:
            return fullest(facts, limit, plan)

        if (plan := self._try("limit", under(None), LARGE).extension) is not None:
            plan, is_least = self._lowered(plan, limit.bound, needed, under)
            self._keep("limit", under(needed(plan)), plan, is_least, (rule,))

    def _lift_all(self, goods: list[str]) -> None:
        """The supplies of these goods, the budget and the spend together."""
        facts, document, budget = self._facts, self._document, self._instance.budget
        if budget is None and facts.most_cost is None:
            return
        loose, twins = changes.with_extras(document | {"budget": None, "spend": None}, goods)
        if (found := self._try("all", loose, LARGE, "small").extension) is None:
            return
        plan = changes.merged(found, twins)
        changed = changes.with_stock_for(document, facts, plan)
        if budget is not None:
            changed["budget"] = max(budget, used(plan).total())
        if is_over_spend(facts, plan):
            changed["spend"] = self._spend_for(plan)
        self._keep("all", changed, plan)

    def _new_cash(self) -> None:
        facts = self._facts
        unit = Exact(1, facts.envy_decimals)
        worths = dict.fromkeys(facts.values, unit)
        loose, cash = changes.with_new_good(self._document, "cash", worths)
        loose["money"] = loose.get("money", {}) | {cash: {"unit": unit.plain()}}
        if "costs" in loose or "spend" in loose:
            loose["costs"] = loose.get("costs", {}) | {cash: unit.plain()}
        answer, is_least = self._fewest("cash", loose, [cash])
        if (plan := answer.extension) is not None:
            changed = loose | {"pool": loose["pool"] | {cash: used(plan)[cash]}}
            self._keep("cash", changed, plan, is_least or used(plan)[cash] == 1)

    def _personal_goods(self, obstacle: Certificate | None) -> None:
        """A good that one agent alone values takes that agent out of its class."""
        facts, changed = self._facts, self._document
        for _ in range(_MOST_NEW_GOODS):
            if obstacle is None or "agents" not in obstacle:
                return
            gaps = [(a, gap(facts, a, b)) for a, b in cited_pairs(obstacle)]
            agent, short = next((pair for pair in gaps if pair[1] > 0), (gaps[0][0], 1))
            worth = Exact(short, facts.decimals[agent])
            changed, _ = changes.with_new_good(changed, f"new for {agent}", {agent: worth})
            answer = self._try("personal", changed, LARGE, "small")
            self._keep("personal", changed, answer.extension)
            obstacle = answer.certificate
