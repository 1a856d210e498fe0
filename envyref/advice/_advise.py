"""The way into advice: divides the work between the reason, the remedies and the closest plan."""

from envyref.advice._findings import Advice
from envyref.advice._goods import may_be_money
from envyref.advice._trials import Trials
from envyref.advice.reason._citations import cited_core, cited_pairs
from envyref.advice.reason._smallest_core import illustrated, smallest_core
from envyref.advice.remedies._attempts import Attempts
from envyref.advice.remedies._paying import pay_one_another
from envyref.advice.remedies._ranking import is_last_resort, ranked
from envyref.advice.remedies._seek import seek, turns_on_values
from envyref.advice.remedies._settling import put_up_with_envy
from envyref.answer import Answer
from envyref.basics._effort import Effort
from envyref.formats._plain import instance_to_dict
from envyref.instance import Instance, facts_of

# In the steps that `Effort` counts, about a microsecond each.
_WORK_FOR_REASON, _WORK_FOR_NEAREST = 300_000, 150_000
_WORK_FOR_PAYING, _WORK_FOR_REMEDIES, _WORK_FOR_CLOSEST = 1_500_000, 900_000, 1_200_000
# A backstop that a busy machine should not reach either.
_SECONDS_TO_START, _SECONDS_FOR_A_STEP = 4, 6e-6
_PATIENCE = 3
_MOST_BYTES = 5_000_000  # beyond, merely copying the instance takes too long


def advise(instance: Instance, answer: Answer, effort: Effort, patient: bool = False) -> Advice:
    """For an accepted no. It ends when `effort` does, and at Ctrl-C, with what it has.

    `patient` takes several times as long, and also looks for the closest plan.
    """
    assert answer.certificate is not None
    facts = facts_of(instance)
    if effort.reason_to_stop() or len(instance.to_json()) > _MOST_BYTES:
        return Advice(cited_core(instance, answer.certificate), was_sought=False)

    def trials(work: float, spare: float = 0) -> Trials:
        work = work * (_PATIENCE if patient else 1) + spare
        return Trials(effort, _SECONDS_TO_START + work * _SECONDS_FOR_A_STEP, work)

    with effort.catching_signals():
        document = instance_to_dict(instance)
        reasoning = trials(_WORK_FOR_REASON)
        core = smallest_core(instance, document, answer.certificate, reasoning)
        # Among everybody, the closest plan is the nearest miss.
        is_whole = len(core.people) == len(instance.agents)
        has_closest = is_whole and (patient or answer.closest is not None)
        nearest = None if has_closest else trials(_WORK_FOR_NEAREST, reasoning.work_left)
        core = illustrated(core, facts, document, nearest)

        attempts = Attempts(instance, document, core, trials(_WORK_FOR_PAYING))
        if not attempts.trials.can_afford(len(instance.agents), len(facts.pool)):
            return Advice(core, was_sought=False)
        if turns_on_values(core) and may_be_money(facts):
            pay_one_another(attempts)
        attempts.trials = trials(_WORK_FOR_REMEDIES)
        seek(attempts)

        is_envy, closest = bool(cited_pairs(core.certificate)), None
        if is_envy and patient and answer.closest is None:
            closest = trials(_WORK_FOR_CLOSEST).answer(document, 1, "closest")
        likely = [remedy for remedy in attempts.found if not is_last_resort(facts, remedy)]
        if is_envy and all(remedy.change == "personal" for remedy in likely):
            known = (answer, closest, core.nearest if is_whole else None)
            put_up_with_envy(attempts, next((x.closest for x in known if x and x.closest), None))
    return _advice_from(attempts, closest if closest is not None and closest.closest else None)


def _advice_from(attempts: Attempts, closest: Answer | None) -> Advice:
    facts, found = attempts.facts, attempts.found
    named = ranked(facts, found)
    helped = {r.change for r in found if r in named or not is_last_resort(facts, r)}
    unsettled = tuple(change for change in attempts.unsettled if change not in helped)
    return Advice(attempts.core, named, tuple(attempts.useless), unsettled, closest)
