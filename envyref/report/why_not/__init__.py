"""Private: a no in words, with one file for each kind of reason."""
