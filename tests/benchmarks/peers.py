"""The integer program in Z3, CP-SAT, HiGHS and Exact, each on one thread.

Each function builds its model and returns the call that solves it, so that only solving is timed.
That call hands every solution to `found`, and returns `finished`, `unknown`, or `refused` if the
numbers do not fit. The solvers are imported late: OR-Tools and highspy clash in one process.
"""

from tempfile import mkdtemp


def z3_model(program, minimize, found):
    import z3

    def number(n):
        return f"(- {-n})" if n < 0 else n

    variables = [z3.Int(f"x{j}") for j in range(len(program.upper))]
    script = [f"(declare-const {x} Int)(assert (>= {x} 0))" for x in variables]
    script += [f"(assert (<= x{j} {u}))" for j, u in enumerate(program.upper) if u is not None]
    for terms, least in program.rows:
        products = " ".join(f"(* {number(c)} x{j})" for j, c in terms.items())
        script.append(f"(assert (>= (+ 0 {products}) {number(least)}))")
    solver = z3.Optimize() if minimize else z3.Solver()
    solver.add(z3.parse_smt2_string("\n".join(script)))

    def keep(model):
        values = {x.name(): model[x].as_long() for x in model if z3.is_int_value(model[x])}
        found([values.get(f"x{j}", 0) for j in range(len(variables))])

    if minimize:
        solver.minimize(z3.Sum([c * variables[j] for j, c in program.objective.items()]))
        solver.set_on_model(keep)

    def solve():
        outcome = solver.check()
        if outcome == z3.sat:
            keep(solver.model())
        return "unknown" if outcome == z3.unknown else "finished"

    return solve


def cp_sat_model(program, minimize, found):
    from ortools.sat.python import cp_model

    model = cp_model.CpModel()
    variables = [model.new_int_var(0, most, "") for most in program.bounded()]
    for terms, least in program.rows:
        if max(map(abs, [least, *terms.values()])) >= 2**62:
            return lambda: "refused"
        linear = model.proto.constraints.add().linear
        linear.vars.extend(list(terms))
        linear.coeffs.extend(list(terms.values()))
        linear.domain.extend([least, cp_model.INT_MAX])
    if minimize:
        model.minimize(sum(c * variables[j] for j, c in program.objective.items()))
    solver = cp_model.CpSolver()
    solver.parameters.num_workers = 1

    class Keeper(cp_model.CpSolverSolutionCallback):
        def on_solution_callback(self):
            found(list(self.response_proto.solution))

    def solve():
        status = solver.solve(model, Keeper())
        if status in (cp_model.OPTIMAL, cp_model.INFEASIBLE):
            return "finished"
        return "refused" if status == cp_model.MODEL_INVALID else "unknown"

    return solve


def highs_model(program, minimize, found):
    import highspy

    starts, columns, coefficients, lower = [0], [], [], []
    for terms, least in program.rows:
        # HiGHS refuses coefficients beyond 10**15, so such a row is scaled by a power of two.
        bits = max(map(abs, terms.values()), default=0).bit_length()
        scale = 2 ** (bits - 20) if bits > 40 else 1
        columns += terms
        coefficients += [c / scale for c in terms.values()]
        starts.append(len(columns))
        lower.append(least / scale)
    size = len(program.upper)
    lp = highspy.HighsLp()
    lp.num_col_, lp.num_row_ = size, len(lower)
    lp.col_cost_ = [float(minimize * program.objective.get(j, 0)) for j in range(size)]
    lp.col_lower_ = [0.0] * size
    lp.col_upper_ = [highspy.kHighsInf if most is None else most for most in program.upper]
    lp.row_lower_, lp.row_upper_ = lower, [highspy.kHighsInf] * len(lower)
    lp.integrality_ = [highspy.HighsVarType.kInteger] * size
    matrix = lp.a_matrix_
    matrix.format_ = highspy.MatrixFormat.kRowwise
    matrix.start_, matrix.index_, matrix.value_ = starts, columns, coefficients
    solver = highspy.Highs()
    for option in {"output_flag": False, "threads": 1, "mip_rel_gap": 0.0}.items():
        solver.setOptionValue(*option)
    if solver.passModel(lp) == highspy.HighsStatus.kError:
        return lambda: "refused"

    def keep(values):
        found([round(x) for x in values])

    solver.cbMipImprovingSolution.subscribe(lambda event: keep(event.data_out.mip_solution))

    def solve():
        solver.run()
        if solver.getInfo().primal_solution_status == highspy.kSolutionStatusFeasible:
            keep(solver.getSolution().col_value)
        # The objective is bounded below, so the last of these is a no.
        known = highspy.HighsModelStatus
        ends = (known.kOptimal, known.kInfeasible, known.kUnboundedOrInfeasible)
        return "finished" if solver.getModelStatus() in ends else "unknown"

    return solve


def exact_model(program, minimize, found):
    import exact

    # Without its assumption rules the log is a whole proof, as envyref's certificate is.
    logging = [("proof-log", f"{mkdtemp()}/proof"), ("proof-assumptions", "0")]
    solver = exact.Exact([("verbosity", "0"), *logging])
    names = [f"x{j}" for j in range(len(program.upper))]
    for name, most in zip(names, program.bounded(), strict=True):
        solver.addVariable(name, 0, most)

    def named(terms):
        return [(c, names[j]) for j, c in terms.items()]

    for terms, least in program.rows:
        solver.addConstraint(named(terms), True, least)
    if minimize:
        solver.setObjective(named(program.objective))

    def solve():
        # It holds the interpreter while it runs, so it must come back now and then.
        while (state := solver.runOnce(1)) != "UNSAT":
            if state == "SAT":
                found(solver.getLastSolutionFor(names))
                if not minimize:
                    break
                solver.boundObjByLastSol()
        return "finished"

    return solve


PEERS = {"z3": z3_model, "cp-sat": cp_sat_model, "highs": highs_model, "exact": exact_model}
