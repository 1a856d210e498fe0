"""Private: CSV, TSV, xlsx and ods files as grids."""
