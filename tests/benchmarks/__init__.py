"""The benchmark behind docs/performance.md. Run it with `python -m tests.benchmarks`."""
