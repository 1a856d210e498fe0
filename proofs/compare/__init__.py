"""Compares the checker extracted from Coq with envycheck. Run it by `make -C proofs compare`."""
