"""Translates Coq's JSON extraction into Python and JavaScript.

Read it in this order: `terms`, `extraction`, `lifting`, `recursion`, `lowering`, `languages`.
"""
