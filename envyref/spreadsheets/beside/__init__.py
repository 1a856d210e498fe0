"""Private: the allocation, the pool and a proposal as tables of their own."""
