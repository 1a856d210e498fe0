"""The plain integer program in Z3, CP-SAT and HiGHS, each on one thread.

Each function builds its model and returns the call that solves it, so that only solving is timed.
The solvers are imported late: OR-Tools and highspy clash in one process.
"""

from dataclasses import dataclass

from envyref.exports._smt2 import write_smt2
from envyref.statement._statement import Statement

# CP-SAT has no unbounded variables. This is far above any count that the cases need.
CP_SAT_MOST_COPIES = 10**5


@dataclass(frozen=True)
class Verdict:
    """What a peer says. `refused` means that the numbers do not fit it."""

    status: str
    counts: list[int] | None = None
    least: bool = False


def z3_model(instance, minimize, seconds):
    import z3

    program = Statement(instance, instance.budget)
    variables = [z3.Int(program.variable_name(j)) for j in range(program.size)]
    solver = z3.Optimize() if minimize else z3.Solver()
    solver.add(z3.parse_smt2_string(write_smt2(instance).decode()))
    bounds = zip(variables, _most(program, None), strict=True)
    solver.add([x <= most for x, most in bounds if most is not None])
    solver.set(timeout=int(1000 * seconds))
    found = []

    def keep(model):
        # Reading values works after the time limit has struck; evaluating does not.
        values = {name.name(): model[name] for name in model}
        found.append([values[str(x)].as_long() if str(x) in values else 0 for x in variables])

    if minimize:
        solver.minimize(z3.Sum(variables))
        solver.set_on_model(keep)

    def solve():
        outcome = solver.check()
        if outcome == z3.sat:
            keep(solver.model())
        if found:
            return Verdict("feasible", min(found, key=sum), minimize and outcome == z3.sat)
        return Verdict("infeasible" if outcome == z3.unsat else "unknown")

    return solve


def cp_sat_model(instance, minimize, seconds):
    from ortools.sat.python import cp_model

    program = Statement(instance, instance.budget)
    model = cp_model.CpModel()
    variables = [model.new_int_var(0, most, "") for most in _most(program, CP_SAT_MOST_COPIES)]
    for row in program.rows():
        if max(map(abs, [row.least, *row.terms.values()])) >= 2**62:
            return lambda: Verdict("refused")
        linear = model.proto.constraints.add().linear
        linear.vars.extend(list(row.terms))
        linear.coeffs.extend(list(row.terms.values()))
        linear.domain.extend([row.least, cp_model.INT_MAX])
    if minimize:
        model.minimize(sum(variables))
    solver = cp_model.CpSolver()
    solver.parameters.num_workers = 1
    solver.parameters.max_time_in_seconds = seconds

    def solve():
        status = solver.solve(model)
        if status in (cp_model.OPTIMAL, cp_model.FEASIBLE):
            counts = [solver.value(x) for x in variables]
            return Verdict("feasible", counts, minimize and status == cp_model.OPTIMAL)
        names = {cp_model.INFEASIBLE: "infeasible", cp_model.MODEL_INVALID: "refused"}
        return Verdict(names.get(status, "unknown"))

    return solve


def highs_model(instance, minimize, seconds):
    import highspy

    program = Statement(instance, instance.budget)
    starts, columns, coefficients, lower = [0], [], [], []
    for row in program.rows():
        # HiGHS refuses coefficients beyond 10**15, so a large row is scaled by a power of two.
        bits = max(map(abs, row.terms.values()), default=0).bit_length()
        scale = 2 ** max(0, bits - 20)
        columns += row.terms
        coefficients += [c / scale for c in row.terms.values()]
        starts.append(len(columns))
        lower.append(row.least / scale)
    lp = highspy.HighsLp()
    lp.num_col_, lp.num_row_ = program.size, len(lower)
    lp.col_cost_ = [float(minimize)] * program.size
    lp.col_lower_, lp.col_upper_ = [0.0] * program.size, _most(program, highspy.kHighsInf)
    lp.row_lower_, lp.row_upper_ = lower, [highspy.kHighsInf] * len(lower)
    lp.integrality_ = [highspy.HighsVarType.kInteger] * program.size
    matrix = lp.a_matrix_
    matrix.format_ = highspy.MatrixFormat.kRowwise
    matrix.start_, matrix.index_, matrix.value_ = starts, columns, coefficients
    solver = highspy.Highs()
    options = {"output_flag": False, "threads": 1, "time_limit": float(seconds), "mip_rel_gap": 0.0}
    for option in options.items():
        solver.setOptionValue(*option)
    if solver.passModel(lp) == highspy.HighsStatus.kError:
        return lambda: Verdict("refused")

    def solve():
        solver.run()
        status, known = solver.getModelStatus(), highspy.HighsModelStatus
        if solver.getInfo().primal_solution_status == highspy.kSolutionStatusFeasible:
            counts = [round(x) for x in solver.getSolution().col_value]
            return Verdict("feasible", counts, minimize and status == known.kOptimal)
        # The objective is bounded below, so both of these are a no.
        refuted = status in (known.kInfeasible, known.kUnboundedOrInfeasible)
        return Verdict("infeasible" if refuted else "unknown")

    return solve


def _most(program, otherwise):
    bounds = map(program.upper, range(program.size))
    return [otherwise if bound is None else -bound.least for bound in bounds]


PEERS = {"z3": z3_model, "cp-sat": cp_sat_model, "highs": highs_model}
