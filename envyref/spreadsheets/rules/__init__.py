"""Private: supplies, costs, limits and entitlements in a table."""
