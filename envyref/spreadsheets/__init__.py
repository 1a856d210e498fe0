"""Private: tables as people save them.

`files` turns a file into a grid of text, and `cells` knows what one cell says. `guess` proposes a
role for each column and row (`_roles`), and `read` follows those roles and guesses nothing.
`_tables` runs these steps, and `write` goes the other way.
"""
