"""Private: the HTML report, its tables and its drawings."""
