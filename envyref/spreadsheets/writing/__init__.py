"""Private: instances and extensions as CSV."""
