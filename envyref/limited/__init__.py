"""Private: finite supplies, budgets and least extensions, by integer programming."""
