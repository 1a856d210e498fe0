"""An audit and a build on a Dask cluster of this machine."""

import os
from functools import partial

import pytest

from envyref import InputError
from envyref.audit import audit
from envyref.corpus import load_corpus
from envyref.corpus._build import build_corpus
from tests.audit.solvers import solve

distributed = pytest.importorskip("distributed")


@pytest.fixture(scope="module")
def address():
    with distributed.LocalCluster(
        host="127.0.0.1",
        n_workers=2,
        threads_per_worker=1,
        dashboard_address=None,
        worker_dashboard_address=None,
        # Even with no dashboard there is a status page, which would listen on every address.
        scheduler_kwargs={"dashboard": False, "dashboard_address": "127.0.0.1:0"},
    ) as cluster:
        yield cluster.scheduler_address


def test_a_command_runs_on_the_workers(address, core):
    report = audit(["sh", "-c", "echo $PPID"], cases=core[:12], shrink=False, scheduler=address)
    parents = {int(finding.output) for finding in report.findings}
    assert len(report.findings) == 12 and os.getpid() not in parents


def test_a_cluster_finds_and_shrinks_the_same_faults(address, core):
    faulty = partial(solve, mistake="pairs-only")
    here, there = (
        audit(faulty, cases=core, regime="unlimited", fuzz=5, scheduler=scheduler)
        for scheduler in (None, address)
    )
    assert here.faults
    assert [(f.name, f.outcome, f.instance) for f in here.findings] == [
        (f.name, f.outcome, f.instance) for f in there.findings
    ]


def test_a_missing_command_is_bad_usage_there_too(address, pair):
    with pytest.raises(InputError, match="cannot run"):
        audit(["./no-such-solver"], cases=pair, scheduler=address)


def test_a_corpus_is_built_on_the_workers(address, pair, tmp_path):
    (tmp_path / "instances").mkdir()
    for case in pair:
        (tmp_path / "instances" / f"{case.name}.json").write_bytes(case.instance)
    build_corpus(tmp_path, scheduler=address)
    assert {(c.name, c.verdict, c.least) for c in load_corpus(tmp_path)} == {
        (c.name, c.verdict, c.least) for c in pair
    }


def test_a_bad_address_is_bad_usage(pair):
    with pytest.raises(InputError, match="cannot connect"):
        audit(["true"], cases=pair, scheduler="nonsense://127.0.0.1:1")
