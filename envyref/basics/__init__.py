"""Private: errors, safe text, JSON as we write it, and the limits on a search."""
