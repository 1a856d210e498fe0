"""Private: instances, plans and templates as tables."""
