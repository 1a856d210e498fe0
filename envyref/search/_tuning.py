"""The sizes at which the search changes its ways, and how much work it spends where.

Work is a count of steps, weighted to be roughly microseconds. None of these numbers bears on
whether an answer is right. The searchers' shares are in the tables of `_portfolio`.
"""

# Columns of the integer program.
EXACT_COLUMNS = 60  # the exact simplex method keeps up with floating point
NARROW_COLUMNS = 200  # beyond, it takes too long, and so does lattice reduction
SECOND_MEASURE_CELLS = 1_000  # agents × goods; beyond, only local moves raise the value
SECOND_MEASURE_CELLS_FOR_HIGHS = 130  # up to here, its integer solver has one run at that
TINY_CELLS = 40  # agents × goods; a tree is likely to end at once

# Agents.
MANY_AGENTS = 11  # from here on, cuts pay
THIN_AGENTS = 16  # up to here, thin forms pay even with small values
PATIENT_AGENTS = 100  # beyond, the local search first ends the envy at any size
CROWD_AGENTS = 1_500  # from here on, a table of all pairs is the last resort
IMPROVED_AGENTS = 3_000  # beyond, the default leaves the first extension as it is

# Numbers.
SMALL_VALUES = 2_000  # like ratings: a few copies more or less can mend envy
PLENTY = 1_000  # such a supply is more likely a way to say "enough" than the reason for a no
HUGE_NUMBERS = 10**9  # one unit is lost in HiGHS's tolerances, even in reduced coordinates
FAR_FROM_THE_BOUND = 140  # percent

# Work that the default spends on the least or the best.
WORK_ON_TINY = 50_000
WORK_ON_LOTS = 500_000
WORK_WHILE_FAR = 400_000  # while the extension is far from the bound
WORK_WHILE_FAR_IF_SMALL = 4_000_000  # the same for lots, and for a tiny instance
WORK_ON_VALUE = 2_000_000
WORK_ON_A_SECOND_MEASURE = 60_000
MULTIPLICATIONS_FOR_TRIMMING = 300_000_000

# Work on side questions.
WORK_ON_PLENTY_AS_UNLIMITED = 2_000_000
WORK_ON_THE_RULES_ALONE = 500_000  # after a no, to see whether the minimums alone are the reason
WORK_ON_OPEN_ENDED = 20_000_000  # for a yes or no; the least gets twice that


def work_of_a_dive(columns: int) -> int:
    """About one descent of the plain tree. The portfolio counts in these."""
    return 8_000 + 100 * columns


def work_on_local_search(agents: int, goods: int) -> int:
    """In the default: some seconds at most, and less for few counts."""
    for_the_agents = min(max(7_000 * agents, 1_500_000), 6_000_000)
    return min(20_000 * agents * goods, for_the_agents)
