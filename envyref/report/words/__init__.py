"""Private: names, amounts and rules as people read them."""
