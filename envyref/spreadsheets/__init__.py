"""Private: tables as people save them."""
