"""After a no, what would help. Each remedy is a checked yes to a changed instance."""

from collections.abc import Callable, Collection

from envyref._errors import InternalError
from envyref._rules import Exact
from envyref.advice import _changes as changes
from envyref.advice._findings import Change, Core, Extension, Remedy, Rule
from envyref.advice._needs import cited_pairs, gap, is_like_cash
from envyref.advice._plans import cost_of, fullest, used
from envyref.advice._ranking import is_heirloom
from envyref.advice._trials import Document, Goal, Trials, built
from envyref.answer import Answer, Certificate
from envyref.instance import Instance, facts_of
from envyref.solve import verify

_MOST_ALONE, _MOST_HEIRLOOMS, _MOST_RULES, _MOST_NEW_GOODS = 12, 4, 6, 5
# Of the work that is left: for the trials that matter most, and for each of many.
_LARGE, _SMALL = 0.4, 0.15


class Remedies:
    """Only a change that touches the core can help, so no other is tried."""

    def __init__(self, instance: Instance, document: Document, core: Core, trials: Trials) -> None:
        self._instance, self._facts, self._document = instance, facts_of(instance), document
        self._core, self._trials = core, trials
        self.found: list[Remedy] = []
        self.useless: list[Change] = []
        self.unsettled: list[Change] = []

    def seek(self) -> None:
        facts, core = self._facts, self._core
        is_short, is_envy = "agents" in core.certificate, bool(cited_pairs(core.certificate))
        finite = [good for good, supply in facts.pool.items() if supply is not None]
        # A short certificate holds under any positive supplies.
        wanted = self._by_promise([r for r in finite if not (is_short and facts.pool[r])])
        wanted = wanted if is_envy else []
        cash = [good for good in wanted if is_like_cash(facts, good)]
        for good in cash[:_MOST_HEIRLOOMS]:
            self._more_of([good], _LARGE)
        if is_envy and facts.rules.fairness != "EF1":
            self._settle_for_ef1()
        self._loosen_rules()
        if is_envy and (is_short or all(is_heirloom(facts, good) for good in facts.goods)):
            self._new_cash()
        self._more_stock(finite, wanted)
        if all(remedy.change == "EF1" for remedy in self.found):
            if is_short:
                self._personal_goods(core.certificate)
            else:
                self._lift_all()

    def _by_promise(self, goods: list[str]) -> list[str]:
        """Those that the core values, first those of which a like share more is worth most."""
        facts = self._facts
        rows = [facts.values[agent] for agent in self._core.people]
        worth = {r: sum(row.get(r, 0) for row in rows) * (facts.pool[r] or 1) for r in goods}
        return sorted(filter(worth.get, goods), key=lambda good: -worth[good])

    def _more_stock(self, finite: list[str], wanted: list[str]) -> None:
        facts = self._facts
        objects = [good for good in finite if good not in facts.rules.money]
        if set(wanted).isdisjoint(objects):
            return
        status = self._more_of(objects, _LARGE)
        if status == "infeasible" and objects == finite:
            self.useless.append("supply")
        if status == "infeasible" or len(objects) == 1:
            return
        wanted = [good for good in wanted if not is_like_cash(facts, good)]
        heirlooms = [good for good in wanted if is_heirloom(facts, good)]
        others = [good for good in wanted if not is_heirloom(facts, good)]
        for good in (*others[:_MOST_ALONE], *heirlooms[:_MOST_HEIRLOOMS]):
            self._more_of([good], _SMALL)

    def _more_of(self, goods: list[str], share: float) -> str:
        facts, document = self._facts, self._document
        loose, twins = changes.with_extras(document, goods)
        answer, is_least = self._fewest("supply", loose, twins, share)
        if answer.extension is not None:
            plan = changes.merged(answer.extension, twins)
            if len(goods) == 1 and facts.rules.spend is not None:
                (good,) = goods
                plan, is_least = self._lowered(
                    plan,
                    facts.pool[good] or 0,
                    lambda x: used(x)[good],
                    lambda supply: document | {"pool": document["pool"] | {good: supply}},
                )
            self._keep("supply", changes.with_stock_for(document, facts, plan), plan, is_least)
        return answer.status

    def _settle_for_ef1(self) -> None:
        changed = self._document | {"fairness": "EF1"}
        self._keep("EF1", changed, self._try("EF1", changed, _LARGE).extension)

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
            plan = self._try("hand-out", changed, _SMALL).extension
            self._keep("hand-out", changed, plan, rules=(rule,))

    def _more_spend(self) -> None:
        answer = self._try("spend", self._document | {"spend": None}, _LARGE, "least")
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
            if self._facts.rules.spend is not None:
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

        if (plan := self._try("limit", under(None), _LARGE).extension) is not None:
            plan, is_least = self._lowered(plan, limit.most, needed, under)
            self._keep("limit", under(needed(plan)), plan, is_least, (rule,))

    def _lift_all(self) -> None:
        """The supplies, the budget and the spend together."""
        facts, document, budget = self._facts, self._document, self._instance.budget
        if budget is None and facts.most_cost is None:
            return
        finite = [good for good, supply in facts.pool.items() if supply is not None]
        loose, twins = changes.with_extras(document | {"budget": None, "spend": None}, finite)
        if (found := self._try("all", loose, _LARGE, "small").extension) is None:
            return
        plan = changes.merged(found, twins)
        changed = changes.with_stock_for(document, facts, plan)
        if budget is not None:
            changed["budget"] = max(budget, used(plan).total())
        if facts.most_cost is not None and cost_of(facts, plan) > facts.most_cost:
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
            self._keep("cash", changed, plan, is_least)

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
            answer = self._try("personal", changed, _LARGE, "small")
            self._keep("personal", changed, answer.extension)
            obstacle = answer.certificate

    def _try(self, change: Change, changed: Document, share: float, goal: Goal = "quick") -> Answer:
        answer = self._trials.answer(changed, share, goal)
        if answer.status == "unknown" and change not in self.unsettled:
            self.unsettled.append(change)
        return answer

    def _fewest(
        self, change: Change, changed: Document, counted: Collection[str], share: float = _LARGE
    ) -> tuple[Answer, bool]:
        """A plan with few copies of these goods, and whether they are proved the fewest."""
        if self._facts.rules.spend is not None:  # the costs are in use
            return self._try(change, changed, share, "small"), False
        costs = {good: int(good in counted) for good in changed["pool"]}
        changed = changed | {"costs": None if all(costs.values()) else costs}
        answer = self._try(change, changed, share, "least")
        return answer, answer.minimality is not None

    def _lowered(
        self,
        plan: Extension,
        too_low: int,
        figure: Callable[[Extension], int],
        under: Callable[[int], Document],
    ) -> tuple[Extension, bool]:
        """Bisection on one figure: the best plan, and whether its figure is proved the least."""
        while figure(plan) > too_low + 1:
            middle = (too_low + figure(plan)) // 2
            answer = self._trials.answer(under(middle), _SMALL)
            if answer.status == "unknown":
                return plan, False
            if answer.extension is None:
                too_low = middle
            else:
                plan = answer.extension
        return plan, True

    def _keep(
        self,
        change: Change,
        changed: Document,
        plan: Extension | None,
        is_least: bool = False,
        rules: tuple[Rule, ...] = (),
    ) -> None:
        """The checker judges the very instance that the user can save."""
        if plan is None or (instance := built(changed)) is None:
            return
        version = 2 if facts_of(instance).rules.keys else 1
        answer = Answer(status="feasible", extension=plan, _version=version)
        checks = verify(instance, answer, z3=False, _skip_proved=True)
        if not checks.accepted:
            raise InternalError(f"a piece of advice was rejected: {checks.reason}")
        self.found.append(Remedy(change, instance, answer, is_least, rules))
