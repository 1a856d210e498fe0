"""Private: has an answer confirmed by envycheck and by Z3."""
