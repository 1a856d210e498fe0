"""Private: CSV, TSV, xlsx, ods and PrefLib files as grids of text."""
