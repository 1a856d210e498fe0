"""Private: the search, untrusted and clever. At this level, who runs when."""
