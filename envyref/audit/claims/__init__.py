"""Private: audits an allocator, which divides goods from scratch and claims some properties."""
