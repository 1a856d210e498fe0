"""Compares envycheck with the three checkers made from Coq: `make -C proofs compare`."""
