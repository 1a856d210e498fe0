"""Private: what an instance says: its facts, its rules and the notions of fairness."""
