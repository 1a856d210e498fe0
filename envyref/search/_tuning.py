"""The sizes at which the search changes its ways, and how much work it spends where.

Work is a count of steps, weighted to be roughly microseconds. None of these numbers bears on
whether an answer is right. The searchers' shares are in the tables of `_portfolio`.
"""

# Beyond this many columns, lattice reduction and the exact simplex method take too long.
NARROW_COLUMNS = 200
# Up to this many, the exact simplex method keeps up with floating point.
EXACT_COLUMNS = 60
# Thin forms serve up to the first number of agents, and cuts from the second on.
THIN_AGENTS, MANY_AGENTS = 16, 11
# From here on, one unit of value is lost in HiGHS's tolerances, even in reduced coordinates.
HUGE_NUMBERS = 10**9
# Up to here values are like ratings, and a few copies more or less can mend envy.
SMALL_VALUES = 2_000


def work_of_a_dive(columns: int) -> int:
    """About one descent of the plain tree. The portfolio counts in these."""
    return 8_000 + 100 * columns
