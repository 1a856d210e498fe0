"""Results as Markdown, padded so that it also reads in a terminal."""

from tests.benchmarks.cases import GROUPS, SOLVERS
from tests.benchmarks.results import best_peer_size, decided, in_group, outcome
from tests.benchmarks.targets import shifted_mean, targets

BEGIN, END = "<!-- benchmark: begin -->", "<!-- benchmark: end -->"


def markdown(results, plot=None):
    parts = [_machine(results["machine"])]
    rows = [[t.what, t.goal, t.figure, "met" if t.met else "**missed**"] for t in targets(results)]
    if rows:
        parts += ["### Targets", _table(["what", "target", "measured", ""], rows)]
    if plot is not None:
        parts.append(f"![Times and sizes of envyref beside Z3, CP-SAT and HiGHS]({plot})")
    for group, title in GROUPS.items():
        if cases := in_group(results, group):
            whole = any("megabytes" in run for c in cases.values() for run in c["runs"].values())
            parts += [f"### {title}", _processes(cases) if whole else _solvers(cases)]
    return "\n\n".join(parts) + "\n"


def between_markers(page, text):
    before, begin, rest = page.partition(BEGIN)
    _, end, after = rest.partition(END)
    if not (begin and end):
        raise ValueError(f"the page lacks {BEGIN} or {END}")
    return f"{before}{BEGIN}\n\n{text}\n{END}{after}"


def seconds(value):
    if value < 0.9995:
        return f"{1000 * value:.3g} ms"
    return f"{value:.3g} s"


def cell(case, solver):
    if solver not in case["runs"]:
        return ""
    run, result = case["runs"][solver], outcome(case, solver)
    if result == "yes" and case["goal"] != "decide":
        note = " (least)" if run["least"] else f" (≥ {run['bound']})" if run.get("bound") else ""
        return f"{run['size']:,}{note} in {seconds(run['seconds'])}"
    return f"{result} {seconds(run['seconds'])}" if decided(case, solver) else result


def _machine(machine):
    versions = ", ".join(f"{name} {version}" for name, version in machine["versions"].items())
    return (
        f"Measured on {machine['processor']} ({machine['cores']} cores, "
        f"{machine['gigabytes']} GiB, {machine['system']}) "
        f"with `--jobs {machine['jobs']}`.\n{versions}."
    )


def _solvers(cases):
    listed = list(cases.values())
    solvers = [solver for solver in SOLVERS if any(solver in case["runs"] for case in listed)]
    columns = {"case": list(cases)}
    columns |= {SOLVERS[solver]: [cell(case, solver) for case in listed] for solver in solvers}
    ours = [case["runs"].get("envyref", {}) for case in listed]
    columns["size ÷ best peer's"] = [_ratio(case) for case in listed]
    columns["proof steps"] = [f"{run['steps']:,}" if run.get("steps") else "" for run in ours]
    columns["Z3 confirms envyref"] = [_confirmation(run) for run in ours]
    columns = {title: cells for title, cells in columns.items() if any(cells)}
    rows = [list(row) for row in zip(*columns.values(), strict=True)]
    if listed[0]["group"] in ("quick", "finite"):
        rows += _totals(listed, solvers, len(columns))
    return _table(list(columns), rows)


def _totals(cases, solvers, width):
    ran = {solver: [case for case in cases if solver in case["runs"]] for solver in solvers}
    rows = [
        ["**decided**", *(f"{sum(decided(c, s) for c in ran[s])} of {len(ran[s])}" for s in ran)],
        ["**wrong**", *(str(sum(outcome(c, s) == "wrong" for c in ran[s])) for s in ran)],
        ["**shifted geometric mean**", *(seconds(shifted_mean(ran[s], s)) for s in ran)],
    ]
    return [row + [""] * (width - len(row)) for row in rows]


def _ratio(case):
    ours, best = case["runs"].get("envyref", {}).get("size"), best_peer_size(case)
    return f"{ours / best:,.2f}" if case["goal"] == "small" and ours and best else ""


def _confirmation(run):
    words = {"timeout": "time-out", "refuted": "**refuted**", None: ""}
    return seconds(run["z3_seconds"]) if run.get("z3") == "confirmed" else words[run.get("z3")]


def _processes(cases):
    commands = list(dict.fromkeys(label for case in cases.values() for label in case["runs"]))
    rows = [
        [name, *(_usage(case["runs"][command]) for command in commands)]
        for name, case in cases.items()
    ]
    return _table(["case", *commands], rows)


def _usage(run):
    if run["status"] != "done":
        return "error"
    # A child's peak starts at its parent's, so small figures say nothing.
    memory = f", {run['megabytes']:,.0f} MiB" if run["megabytes"] >= 30 else ""
    return seconds(run["seconds"]) + memory


def _table(titles, rows):
    widths = [max(3, *map(len, column)) for column in zip(titles, *rows, strict=True)]
    lines = [titles, ["-" * width for width in widths], *rows]
    return "\n".join(f"| {' | '.join(map(str.ljust, line, widths))} |" for line in lines)
