"""Private: tables as people save them, in CSV, TSV, xlsx and ods."""
