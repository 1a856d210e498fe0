"""The plot of docs/performance.md: a row for each case and a mark for each solver."""

from tests.benchmarks.cases import SOLVERS
from tests.benchmarks.results import best_peer_size, charged, decided, in_group

# The colours of Okabe and Ito, with shapes that tell the solvers apart without them.
_MARKS = {
    "envyref": ("#D55E00", "o"),
    "z3": ("#009E73", "^"),
    "cp-sat": ("#0072B2", "s"),
    "highs": ("#555555", "D"),
}


def draw(results, path):
    import matplotlib
    from matplotlib.figure import Figure
    from matplotlib.lines import Line2D

    sizes = in_group(results, "size-real") | in_group(results, "size-synthetic")
    sizes = {name: case for name, case in sizes.items() if best_peer_size(case)}
    time_label = "seconds (hollow: no right answer within the limit)"
    panels = [
        ("Unlimited supply: time to decide", in_group(results, "quick"), _time, time_label),
        ("Finite supply or budget: time to decide", in_group(results, "finite"), _time, time_label),
        (
            "Size of the extension",
            sizes,
            _size,
            "goods added ÷ the best peer's (no mark: none found)",
        ),
    ]
    panels = [panel for panel in panels if panel[1]]
    heights = [len(panel[1]) + 1 for panel in panels] or [1]
    figure = Figure(figsize=(8.5, 0.5 + 0.21 * sum(heights) + 0.8 * len(panels)))
    figure.set_layout_engine("constrained")
    grid = figure.add_gridspec(len(heights), 1, height_ratios=heights)
    for place, panel in enumerate(panels):
        _panel(figure.add_subplot(grid[place]), *panel)
    handles = [
        Line2D([], [], linestyle="", color=colour, marker=shape, label=SOLVERS[solver])
        for solver, (colour, shape) in _MARKS.items()
    ]
    figure.legend(handles=handles, loc="outside upper center", ncols=4, frameon=False)
    # Without a salt and a date, the same results give the same bytes.
    with matplotlib.rc_context({"svg.hashsalt": "envyref", "svg.fonttype": "none"}):
        figure.savefig(path, metadata={"Date": None} if str(path).endswith(".svg") else None)


def _time(case, solver):
    return max(charged(case, solver), 1e-4), decided(case, solver)


def _size(case, solver):
    size = case["runs"][solver].get("size")
    return (size / best_peer_size(case) if size else None), True


def _panel(axes, title, cases, measure, label):
    from matplotlib.ticker import FuncFormatter, NullFormatter

    for row, case in enumerate(cases.values()):
        for lane, (solver, (colour, shape)) in enumerate(_MARKS.items()):
            value, solid = measure(case, solver) if solver in case["runs"] else (None, False)
            if value is not None:
                face = colour if solid else "none"
                height = row + 0.14 * (lane - 1.5)
                axes.plot(value, height, shape, color=colour, mfc=face, ms=5, zorder=6 - lane)
    axes.set_title(title, loc="left", fontsize=10, fontweight="bold")
    axes.set_xscale("log")
    low, high = axes.get_xlim()
    plain = FuncFormatter(lambda value, _: f"{value:g}")
    axes.xaxis.set_major_formatter(plain)
    axes.xaxis.set_minor_formatter(plain if high < 12 * low else NullFormatter())
    axes.set_xlabel(label, fontsize=9)
    axes.set_yticks(range(len(cases)), list(cases))
    axes.set_ylim(len(cases) - 0.4, -0.6)
    axes.tick_params(which="both", labelsize=8)
    axes.grid(color="#e4e4e4", linewidth=0.6)
    axes.spines[["top", "right"]].set_visible(False)
