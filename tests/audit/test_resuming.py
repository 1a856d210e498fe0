import os
from dataclasses import replace

import pytest

from envyref.audit import audit

SCRIPT = """echo run >> "$1"; echo '{"status": "infeasible"}'\n"""


class Bench:
    """A command that logs its runs, in a file that is one of its arguments."""

    def __init__(self, folder, cases):
        self.script, self.log, self.out = folder / "solver.sh", folder / "log", folder / "out"
        self.script.write_text(SCRIPT)
        self.log.write_text("")
        self.options = {"cases": cases, "out": self.out, "shrink": False, "fuzz": 2}

    def finish(self, *more_words, **options):
        before = self.log.read_text().count("run")
        self.report = audit(["sh", self.script, self.log, *more_words], **self.options | options)
        return self.log.read_text().count("run") - before

    def interrupt(self, after, during="Auditing", **options):
        def watch(activity, done, total, findings):
            if (activity, done) == (during, after):
                raise KeyboardInterrupt

        with pytest.raises(KeyboardInterrupt):
            self.finish(_watch=watch, **options)

    def findings(self):
        return [(f.name, f.outcome, f.instance) for f in self.report.findings]


@pytest.fixture
def bench(tmp_path, core):
    return Bench(tmp_path, core[:8])


def test_an_interrupted_audit_goes_on_where_it_stopped(bench):
    assert bench.finish() == 10
    whole = bench.findings()
    bench.interrupt(after=3)
    assert not (bench.out / "report.json").exists()
    with (bench.out / "unfinished.jsonl").open("a") as journal:
        journal.write('\n{"name": "cut sho')
    bench.interrupt(after=9)
    assert bench.finish() == 1
    assert bench.findings() == whole


def test_shrinking_is_not_done_twice(bench):
    bench.interrupt(
        after=1, during="Shrinking", shrink=True, fuzz=0, cases=bench.options["cases"][:2]
    )
    assert bench.finish(shrink=True, fuzz=0, cases=bench.options["cases"][:2]) == 0


def test_a_finished_audit_is_never_reused(bench):
    assert [bench.finish(), bench.finish()] == [10, 10]


@pytest.mark.parametrize(
    "options", [{"resume": False}, {"seed": 1}, {"time_limit": 9}, {"minimal": True}], ids=str
)
def test_other_options_start_anew(bench, options):
    bench.interrupt(after=5)
    assert bench.finish(**options) == 10


def test_another_command_starts_anew(bench):
    bench.interrupt(after=5)
    assert bench.finish("--faster") == 10


def test_an_edited_script_starts_anew(bench):
    bench.interrupt(after=5)
    bench.script.write_text(SCRIPT + "# mended\n")
    assert bench.finish() == 10


def test_a_changed_case_starts_anew(bench):
    bench.interrupt(after=5)
    *same, last = bench.options["cases"]
    assert bench.finish(cases=[*same, replace(last, instance=last.instance + b" ")]) == 10


def test_a_function_resumes_but_not_another_of_its_name(tmp_path, core, monkeypatch):
    def saying(status):
        def solver(instance):
            runs = os.environ["RUNS"] = os.environ["RUNS"] + "x"
            if runs == "xxxx":
                raise KeyboardInterrupt
            return {"status": status}

        return solver

    for status, runs in (("infeasible", 4 + 5), ("unknown", 4 + 8)):
        monkeypatch.setenv("RUNS", "")
        with pytest.raises(KeyboardInterrupt):
            audit(saying("infeasible"), cases=core[:8], out=tmp_path, shrink=False)
        audit(saying(status), cases=core[:8], out=tmp_path, shrink=False)
        assert len(os.environ["RUNS"]) == runs
