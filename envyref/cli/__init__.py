"""Private: arguments and printing for the `envyref` command."""
