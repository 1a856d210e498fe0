"""Private: changes to the question that turn a no into a checked yes."""
