"""Private: the checker that is proved in Coq.

`_generated.py` holds every rule. The rest only reads files into its types, which are those of
proofs/theories/Written.v, and imports nothing from envycheck or from the rest of envyref.
"""
