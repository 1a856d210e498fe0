"""Private: a plan as people read it: who gets what, and the envy that is left."""
