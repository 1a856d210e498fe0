"""Private: the offline page that runs the proved checker."""
