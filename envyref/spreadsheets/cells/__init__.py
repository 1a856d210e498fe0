"""Private: what one cell says: a number, money, a name, a time or a word of ours."""
