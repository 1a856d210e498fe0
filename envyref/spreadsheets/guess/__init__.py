"""Private: proposes a role for each column and row, and warns or asks where it is in doubt."""
