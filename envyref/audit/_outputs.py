"""A report as JSON and JUnit XML, and a folder for each failure."""

import os
from contextlib import suppress
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

from envyref.audit._finding import Finding, Report
from envyref.audit._reply import Solver
from envyref.basics._errors import InputError
from envyref.basics._text import printable
from envyref.basics._wire import dump_json
from envyref.corpus._folder import make_folder
from envyref.formats._files import write_file
from envyref.formats._instance_json import parse_instance
from envyref.formats._plain import instance_to_dict

FORMAT = "envyref-audit/1"

_MARK = "finding.txt"
_FILES = ("instance.json", "expected.json", "stdout.txt", "stderr.txt", "repeat.sh", _MARK)


def exit_code(report: Report) -> int:
    if report.faults:
        return 1
    return 0 if report.passed else 3


def as_json(report: Report) -> bytes:
    claims = {"claims": list(report._claims)} if report._claims else {}
    return dump_json(
        {
            "format": FORMAT,
            "solver": report._solver,
            **claims,
            "passed": report.passed,
            "counts": report.counts,
            "findings": [_entry(finding) for finding in report.findings],
        }
    )


def _entry(finding: Finding) -> dict[str, Any]:
    entry: dict[str, Any] = {
        "name": finding.name,
        "regime": finding.regime,
        "outcome": finding.outcome,
        "seconds": round(finding.seconds, 3),
    }
    if finding.outcome != "right":
        entry["detail"] = finding.detail
    if finding.broken:
        entry["broken"] = list(finding.broken)
    if finding.is_fault and finding.instance is not None:
        entry["shrunk"] = finding._shrunk
        entry["instance"] = instance_to_dict(parse_instance(finding.instance))
        entry["verdict"] = finding._verdict
    return entry


def as_junit(report: Report) -> bytes:
    """A wrong answer is a failure. No answer is an error like a crash, since it is no pass."""
    root = ElementTree.Element("testsuites")
    suite = ElementTree.SubElement(root, "testsuite", name="envyref audit")
    counts = {"failure": 0, "error": 0}
    for finding in report.findings:
        test = ElementTree.SubElement(
            suite,
            "testcase",
            classname=finding.regime,
            name=printable(finding.name),
            time=f"{finding.seconds:.3f}",
        )
        if finding.outcome != "right":
            tag = "error" if finding.outcome in ("crash", "unreadable", "no-answer") else "failure"
            counts[tag] += 1
            problem = ElementTree.SubElement(
                test, tag, type=finding.outcome, message=finding.detail
            )
            if finding.is_fault and finding.instance is not None:
                problem.text = instance_text(finding.instance)
    for element in (root, suite):
        element.set("tests", str(len(report.findings)))
        element.set("failures", str(counts["failure"]))
        element.set("errors", str(counts["error"]))
        element.set("time", f"{sum(finding.seconds for finding in report.findings):.3f}")
    ElementTree.indent(root)
    data: bytes = ElementTree.tostring(root, encoding="utf-8", xml_declaration=True)
    return data + b"\n"


def instance_text(instance: bytes) -> str:
    text = dump_json(instance_to_dict(parse_instance(instance))).decode()
    return "\n".join(map(printable, text.rstrip().split("\n")))


def failure_folder(out: Path, finding: Finding) -> Path:
    return out / "failures" / finding.name


def clear(out: Path) -> None:
    """Remove what an earlier audit wrote, and nothing else."""
    try:
        for name in ("report.json", "junit.xml"):
            (out / name).unlink(missing_ok=True)
        for mark in sorted((out / "failures").glob(f"*/{_MARK}")):
            for name in _FILES:
                (mark.parent / name).unlink(missing_ok=True)
            with suppress(OSError):
                mark.parent.rmdir()
        with suppress(OSError):
            (out / "failures").rmdir()
    except OSError as error:
        raise InputError(f"{printable(str(out))}: cannot clear it: {error.strerror}") from None


def write_report(out: Path, report: Report, solver: Solver) -> None:
    clear(out)
    for finding in report.findings:
        if finding.is_fault or finding._timed_out:
            _write_failure(failure_folder(out, finding), finding, solver)
    write_file(out / "junit.xml", as_junit(report))
    write_file(out / "report.json", as_json(report))


def _write_failure(folder: Path, finding: Finding, solver: Solver) -> None:
    make_folder(folder)
    repeat = solver.repeat(os.path.abspath(folder / "instance.json"))
    lines = [
        f"{finding.outcome}: {finding.detail}",
        f"solver: {solver.name}",
        f"{'shrunk from' if finding._shrunk else 'case'}: {finding.name}",
    ]
    if finding._catches:
        lines.append(f"that case is aimed at: {printable(finding._catches)}")
    contents = {
        _MARK: "\n".join([*lines, ""]).encode(),
        "instance.json": finding.instance,
        "expected.json": finding.expected,
        "stdout.txt": finding.output,
        "stderr.txt": finding._errors,
        "repeat.sh": None if repeat is None else os.fsencode(f"#!/bin/sh\n{repeat}\n"),
    }
    for name, data in contents.items():
        if data:
            write_file(folder / name, data)
    with suppress(OSError):
        (folder / "repeat.sh").chmod(0o755)
