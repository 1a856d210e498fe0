PYTHON ?= python3
BIN := .venv/bin
# An older wheel is better than a newer release that needs a compiler.
INSTALL := $(BIN)/python -m pip install --quiet --disable-pip-version-check --prefer-binary

.PHONY: demo test lint proofs bench mutation

demo: .venv/with-envyref
	@mkdir -p build
	$(BIN)/envyref solve corpus/examples/odd-gap.json --json | tee build/odd-gap.answer.json
	$(BIN)/envycheck corpus/examples/odd-gap.json build/odd-gap.answer.json
	@echo
	$(BIN)/envyref solve corpus/examples/inheritance.csv
	@echo
	$(BIN)/envyref solve corpus/examples/inheritance.csv --can-pay Margaret=50000 --minimize

test: .venv/with-test
	$(BIN)/pytest -q -n auto --maxprocesses 4

lint: .venv/with-test
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports --no-cache

# Needs Coq and Zarith: see docs/trust.md.
proofs: .venv/with-test
	$(MAKE) -C proofs PYTHON="$(CURDIR)/$(BIN)/python"
	$(MAKE) -C proofs compare PYTHON="$(CURDIR)/$(BIN)/python"

# Where Exact has no wheel, the benchmark runs without it.
bench: .venv/with-bench
	-test -e .venv/with-bench-exact || PIP_ONLY_BINARY=exact $(MAKE) .venv/with-bench-exact
	$(BIN)/python -m tests.benchmarks --jobs 2 $(ARGS)

mutation:
	PYTHON=$(PYTHON) tests/mutation/run

$(BIN)/python:
	$(PYTHON) -m venv .venv

.venv/with-envyref: pyproject.toml | $(BIN)/python
	$(INSTALL) --editable .
	@touch $@

.venv/with-%: pyproject.toml | $(BIN)/python
	$(INSTALL) --editable '.[$*]'
	@touch $@ .venv/with-envyref
