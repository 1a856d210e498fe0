"""Private: the instance's own rows, for Z3 and the exports. The search never uses them."""
