"""Private: refutations, by relaxation, cuts and trees, and their proof steps."""
