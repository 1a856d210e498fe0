"""The plain integer program for HiGHS and for CP-SAT: the worked examples of docs/auditing.md.

`python peers.py highs|cpsat INSTANCE`. Each imports its own library only, since the two can clash
in one process.
"""

import json
import sys
from decimal import Decimal
from itertools import permutations

# CP-SAT needs a bound on every variable, even where there is no supply and no budget.
MOST_COPIES = 10**6


def read(path):
    with open(path, "rb") as file:
        instance = json.load(file, parse_float=str)
    values = {}
    for agent, row in instance["valuations"].items():
        decimals = max((-Decimal(v).as_tuple().exponent for v in row.values()), default=0)
        ratios = {item: Decimal(value).as_integer_ratio() for item, value in row.items()}
        values[agent] = {i: n * 10 ** max(decimals, 0) // d for i, (n, d) in ratios.items()}
    pool = {g: None if s == "unlimited" else int(s) for g, s in instance["pool"].items()}
    budget = int(instance["budget"]) if "budget" in instance else None
    return values, instance["allocation"], pool, budget


def rows(values, allocation, pool, budget):
    """Each is (coefficients, least): the sum of coefficient × count is at least `least`."""
    for a, b in permutations(values, 2):
        own, other = (sum(values[a].get(i, 0) for i in allocation.get(c, [])) for c in (a, b))
        signs = ((a, 1), (b, -1))
        yield {(c, g): sign * values[a].get(g, 0) for c, sign in signs for g in pool}, other - own
    for good, supply in pool.items():
        if supply is not None:
            yield {(a, good): -1 for a in values}, -supply
    if budget is not None:
        yield {(a, g): -1 for a in values for g in pool}, -budget


def highs(cells, program):
    import highspy

    model = highspy.Highs()
    model.silent()
    model.setOptionValue("threads", 1)
    model.setOptionValue("time_limit", 5.0)
    # HiGHS does not look at the rows of a model with no column, hence the spare one.
    for _ in range(len(cells) + 1):
        model.addIntegral(lb=0)
    for terms, least in program:
        columns, factors = (
            [list(cells).index(cell) for cell in terms],
            list(map(float, terms.values())),
        )
        added = model.addRow(float(least), highspy.kHighsInf, len(columns), columns, factors)
        if added == highspy.HighsStatus.kError:
            return "HiGHS refuses the model"
    model.run()
    status = model.getModelStatus()
    if status == highspy.HighsModelStatus.kOptimal:
        return [round(count) for count in model.getSolution().col_value[:-1]]
    return None if status == highspy.HighsModelStatus.kInfeasible else status.name


def cpsat(cells, program):
    from ortools.sat.python import cp_model

    model = cp_model.CpModel()
    counts = {cell: model.new_int_var(0, most, "") for cell, most in cells.items()}
    for terms, least in program:
        if max(map(abs, [least, *terms.values()])) >= 2**63:
            return "CP-SAT refuses the model"
        model.add(sum(factor * counts[cell] for cell, factor in terms.items()) >= least)
    solver = cp_model.CpSolver()
    solver.parameters.num_workers = 1
    solver.parameters.max_time_in_seconds = 5
    status = solver.solve(model)
    if status in (cp_model.OPTIMAL, cp_model.FEASIBLE):
        return [solver.value(count) for count in counts.values()]
    return None if status == cp_model.INFEASIBLE else solver.status_name(status)


def answer(peer, path):
    values, allocation, pool, budget = read(path)
    limits = {g: [n for n in (s, budget) if n is not None] for g, s in pool.items()}
    cells = {(a, g): min(limits[g], default=MOST_COPIES) for a in values for g in pool}
    found = {"highs": highs, "cpsat": cpsat}[peer](cells, rows(values, allocation, pool, budget))
    if found is None:
        return {"status": "infeasible"}
    if isinstance(found, str):
        return {"status": "unknown", "reason": found}
    extension = {agent: {} for agent in values}
    for (agent, good), count in zip(cells, found, strict=True):
        extension[agent][good] = count
    return {"status": "feasible", "extension": extension}


if __name__ == "__main__":
    print(json.dumps(answer(*sys.argv[1:])))
