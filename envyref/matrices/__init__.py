"""Private: an instance as numbered arrays, for `search` and `paper`."""
