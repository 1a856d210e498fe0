"""Private: Lemmas 1 and 2 and Theorems 3 and 8, to be read beside the paper."""
