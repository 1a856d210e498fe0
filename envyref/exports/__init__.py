"""Private: SMT-LIB, LP and VIPR."""
