"""Private: among plans that are equally good by the objective, one that people would carry out."""
