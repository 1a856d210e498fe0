"""Private: seeded families of instances."""
