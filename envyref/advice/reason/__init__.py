"""Private: the fewest people and rules that are enough for a no, and a sum that shows it."""
