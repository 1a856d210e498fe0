"""The ways to try a change: once, for the fewest copies, and by bisection. Keeps what works."""

from collections.abc import Callable, Collection

from envyref.advice._findings import Change, Core, Extension, Remedy, Rule
from envyref.advice._totals import is_over_spend
from envyref.advice._trials import Document, Goal, Trials, built
from envyref.answer import Answer, Checks
from envyref.basics._errors import InternalError
from envyref.instance import Instance, facts_of
from envyref.solve import verify

# Of the work that is left: for the likeliest remedy, for others that matter, and for each of many.
MOST, LARGE, SMALL = 0.8, 0.4, 0.15
_MOST_UNSETTLED = 3


class Attempts:
    def __init__(self, instance: Instance, document: Document, core: Core, trials: Trials) -> None:
        self.instance, self.facts, self.document = instance, facts_of(instance), document
        self.core, self.trials = core, trials
        self.found: list[Remedy] = []
        self.useless: list[Change] = []
        self.unsettled: list[Change] = []

    def once(self, change: Change, changed: Document, share: float, goal: Goal = "quick") -> Answer:
        answer = self.trials.answer(changed, share, goal)
        if answer.status == "unknown" and change not in self.unsettled:
            self.unsettled.append(change)
        return answer

    def fewest(
        self, change: Change, changed: Document, counted: Collection[str], share: float = LARGE
    ) -> tuple[Answer, bool]:
        """A plan with few copies of these goods, and whether they are proved the fewest."""
        costs = {good: 1 if good in counted else 0 for good in changed["pool"]}
        counting = changed | {"costs": None if all(costs.values()) else costs, "spend": None}
        answer = self.once(change, counting, share, "least")
        # Counting takes the place of the costs, so it cannot heed a spend.
        if self.facts.rules.spend is not None and answer.status != "infeasible":
            priced, plan = built(changed), answer.extension
            if priced is None or plan is None or is_over_spend(facts_of(priced), plan):
                return self.once(change, changed, share, "small"), False
        return answer, answer.minimality is not None

    def lowered(
        self,
        plan: Extension,
        too_low: int,
        figure: Callable[[Extension], int],
        under: Callable[[int], Document],
    ) -> tuple[Extension, bool]:
        """Bisection on one figure: the best plan, and whether its figure is proved the least.

        `under` gives the question in which the figure is at most so much.
        """
        unsettled = 0
        while figure(plan) > too_low + 1 and unsettled < _MOST_UNSETTLED:
            middle = (too_low + figure(plan)) // 2
            answer = self.trials.answer(under(middle), SMALL)
            if answer.status == "unknown":
                unsettled += 1  # a higher figure is easier, and may still improve on the plan
            if answer.extension is None:
                too_low = middle
            else:
                plan = answer.extension
        return plan, unsettled == 0

    def keep(
        self,
        change: Change,
        changed: Document,
        plan: Extension | None,
        is_least: bool = False,
        rule: Rule | None = None,
    ) -> None:
        """The checker judges the very instance that the user can save."""
        if plan is None or (instance := built(changed, self.facts)) is None:
            return
        answer, checks = checked(instance, plan)
        if not checks.accepted:
            raise InternalError(f"a piece of advice was rejected: {checks.reason}")
        self.found.append(Remedy(change, instance, answer, is_least, rule))


def checked(instance: Instance, plan: Extension) -> tuple[Answer, Checks]:
    answer = Answer(status="feasible", extension=plan, _version=facts_of(instance).version)
    return answer, verify(instance, answer, z3=False, _skip_proved=True)
