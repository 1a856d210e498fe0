"""Private: what the rows and columns of a table of values stand for."""
