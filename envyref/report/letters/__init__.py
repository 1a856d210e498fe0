"""Private: one page for each person, which holds that person's values alone."""
