"""Results as Markdown, padded so that it also reads in a terminal."""

from tests.benchmarks.cases import GROUPS, SOLVERS, SUITES
from tests.benchmarks.figures import mean_time
from tests.benchmarks.results import best_peer_size, decided, in_group, outcome, ratio
from tests.benchmarks.targets import default_ratios, targets

END = "<!-- benchmark: end -->"


def markdown(results):
    """Everything, for whoever ran it."""
    rows = [[t.what, t.goal, t.figure, "met" if t.met else "**missed**"] for t in targets(results)]
    summary = _table(["what", "target", "measured", ""], rows)
    parts = [_machine(results["machine"]), summary, *_families(results), *_groups(results, GROUPS)]
    return "\n\n".join(parts) + "\n"


def page_part(results, suite):
    """A suite's part of the manual, or None if none of it was run."""
    cases = {name: c for group in SUITES[suite] for name, c in in_group(results, group).items()}
    if not cases:
        return None
    part = {**results, "cases": cases}
    summary = _table(["what", "measured"], [[t.what, t.figure] for t in targets(part)])
    # The suites with many draws show their figures alone.
    details = _groups(part, SUITES[suite]) if suite in ("tuned", "processes") else _families(part)
    return "\n\n".join([_machine(results["machine"]), summary, *details]) + "\n"


def between_markers(page, suite, text):
    marker = f"<!-- benchmark: {suite} -->"
    before, begin, rest = page.partition(marker)
    _, end, after = rest.partition(END)
    if not (begin and end):
        raise ValueError(f"the page lacks {marker} or {END}")
    return f"{before}{marker}\n\n{text}\n{END}{after}"


def _groups(results, groups):
    for group in groups:
        if cases := in_group(results, group):
            yield f"### {GROUPS[group]}"
            yield _processes(cases) if group in SUITES["processes"] else _solvers(cases)


def _families(results):
    """A row for each lifelike family, with and without rules."""
    families, seeds, ratios = {}, set(), default_ratios(results)
    for name, case in in_group(results, "decide").items():
        family, _, seed = name.partition(" #")
        families.setdefault(family, []).append(case)
        seeds.add(int(seed))
    if not families:
        return
    solvers = [s for s in SOLVERS if any(s in c["runs"] for cs in families.values() for c in cs)]
    rows = []
    for family, cases in families.items():
        yes = sum(any(outcome(case, s) == "yes" for s in case["runs"]) for case in cases)
        worst = max((r for n, r in ratios.items() if n.startswith(f"{family} #")), default=None)
        scores = [_score([case for case in cases if s in case["runs"]], s) for s in solvers]
        rows.append([family, f"{yes} of {len(cases)}", *scores, f"{worst:,.2f}" if worst else ""])
    yield f"Seeds {min(seeds)} to {max(seeds)}: cases decided, and the shifted geometric mean time."
    yield _table(["family", "yes", *map(SOLVERS.get, solvers), "default ÷ best, worst"], rows)


def _score(cases, solver):
    if not cases:
        return ""
    wrong = sum(outcome(case, solver) == "wrong" for case in cases)
    score = f"{sum(decided(case, solver) for case in cases)}, {seconds(mean_time(cases, solver))}"
    return f"{score} ({wrong} wrong)" if wrong else score


def seconds(value):
    if value < 0.9995:
        return f"{1000 * value:.3g} ms"
    return f"{value:.3g} s"


def cell(case, solver):
    if solver not in case["runs"]:
        return ""
    run, result = case["runs"][solver], outcome(case, solver)
    if result == "yes" and case["goal"] == "best":
        note = " (best)" if run["least"] else f" (≤ {-run['bound']:,})" if run.get("bound") else ""
        return f"adds {-run['size']:,}{note} in {seconds(run['seconds'])}"
    if result == "yes" and case["goal"] in ("small", "least"):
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
    if listed[0]["group"] in ("decide", "quick", "finite"):
        rows += _totals(listed, solvers, len(columns))
    return _table(list(columns), rows)


def _totals(cases, solvers, width):
    ran = {solver: [case for case in cases if solver in case["runs"]] for solver in solvers}
    rows = [
        ["**decided**", *(f"{sum(decided(c, s) for c in ran[s])} of {len(ran[s])}" for s in ran)],
        ["**wrong**", *(str(sum(outcome(c, s) == "wrong" for c in ran[s])) for s in ran)],
        ["**shifted geometric mean**", *(seconds(mean_time(ran[s], s)) for s in ran)],
    ]
    return [row + [""] * (width - len(row)) for row in rows]


def _ratio(case):
    ours, best = case["runs"].get("envyref"), best_peer_size(case)
    if case["goal"] != "small" or ours is None or best is None:
        return ""
    return f"{ratio(ours.get('size'), best):,.2f}"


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
        return run["status"]
    # A child's peak starts at its parent's, so small figures say nothing.
    memory = f", {run['megabytes']:,.0f} MiB" if run["megabytes"] >= 30 else ""
    return seconds(run["seconds"]) + memory


def _table(titles, rows):
    widths = [max(3, *map(len, column)) for column in zip(titles, *rows, strict=True)]
    lines = [titles, ["-" * width for width in widths], *rows]
    return "\n".join(f"| {' | '.join(map(str.ljust, line, widths))} |" for line in lines)
