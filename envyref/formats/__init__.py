"""Private: JSON, fairpyx and NumPy."""
