from envycheck._instance import read_instance
from tests.checker.support import encoded, instance, verdict, yes


def crowd(agents, entries=0):
    pool = dict.fromkeys(map(str, range(entries)), 0)
    return instance({"first": pool, **{str(a): {} for a in range(1, agents)}}, {}, pool)


def test_the_number_of_agents():
    assert len(read_instance(encoded(crowd(20_000))).values) == 20_000
    reason = "instance: valuations: there must be 1 to 20,000 agents"
    assert verdict(crowd(20_001), yes({})) == (2, reason)


def test_agents_times_entries_of_the_pool():
    assert len(read_instance(encoded(crowd(4000, 5000))).pool) == 5000
    reason = "instance: pool: agents times entries may be at most 20,000,000"
    assert verdict(crowd(4000, 5001), yes({})) == (2, reason)
