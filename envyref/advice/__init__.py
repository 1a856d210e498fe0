"""Private: after a no, the smallest reason and what would help."""
