"""Private: tables as people save them.

`_instance_table` has the steps. A file becomes a grid (`files`), its layout is found (`layouts`),
and its values and rules are read (`contents`, `rules`), with the tables `beside` it. `table` and
`numbers` serve them all, and `writing` goes the other way.
"""
