"""Private: what a table of values says, the doubts about it, and its instance."""
