"""Private: extensions, by construction and local search."""
