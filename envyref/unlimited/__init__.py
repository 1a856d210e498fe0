"""Private: unlimited supply and no budget (Lemmas 1 and 2, Theorem 3)."""
