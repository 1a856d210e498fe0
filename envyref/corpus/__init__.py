"""Instances with certified answers, to test other implementations against. See docs/corpus.md."""

from envyref.corpus._case import Case
from envyref.corpus._load import load_corpus

__all__ = ["Case", "load_corpus"]
