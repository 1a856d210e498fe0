"""The ways to try a change: once, for the fewest copies, and by bisection. Keeps what works."""

from collections.abc import Callable, Collection

from envyref.advice._findings import Change, Core, Extension, Remedy, Rule
from envyref.advice._plans import is_over_spend
from envyref.advice._trials import Document, Goal, Trials, built
from envyref.answer import Answer
from envyref.basics._errors import InternalError
from envyref.instance import Instance, facts_of
from envyref.solve import verify

# Of the work that is left: for the likeliest remedy, for others that matter, and for each of many.
MOST, LARGE, SMALL = 0.8, 0.4, 0.15


class Attempts:
    def __init__(self, instance: Instance, document: Document, core: Core, trials: Trials) -> None:
        self._instance, self._facts, self._document = instance, facts_of(instance), document
        self._core, self._trials = core, trials
        self.found: list[Remedy] = []
        self.useless: list[Change] = []
        self.unsettled: list[Change] = []

    def _try(self, change: Change, changed: Document, share: float, goal: Goal = "quick") -> Answer:
        answer = self._trials.answer(changed, share, goal)
        if answer.status == "unknown" and change not in self.unsettled:
            self.unsettled.append(change)
        return answer

    def _fewest(
        self, change: Change, changed: Document, counted: Collection[str], share: float = LARGE
    ) -> tuple[Answer, bool]:
        """A plan with few copies of these goods, and whether they are proved the fewest."""
        costs = {good: int(good in counted) for good in changed["pool"]}
        counting = changed | {"costs": None if all(costs.values()) else costs, "spend": None}
        answer = self._try(change, counting, share, "least")
        # Counting takes the place of the costs, so it cannot heed a spend.
        if self._facts.rules.spend is not None and answer.status != "infeasible":
            priced, plan = built(changed), answer.extension
            if priced is None or plan is None or is_over_spend(facts_of(priced), plan):
                return self._try(change, changed, share, "small"), False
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
            answer = self._trials.answer(under(middle), SMALL)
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
        version = facts_of(instance).version
        answer = Answer(status="feasible", extension=plan, _version=version)
        checks = verify(instance, answer, z3=False, _skip_proved=True)
        if not checks.accepted:
            raise InternalError(f"a piece of advice was rejected: {checks.reason}")
        self.found.append(Remedy(change, instance, answer, is_least, rules))
