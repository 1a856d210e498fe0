"""Private: what was found about each property, in words and as data."""
