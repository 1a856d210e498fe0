"""Private: judges a plan's final bundles by other standards than the instance's own.

`_judge` is the way in. Sums settle the easy properties. Each hard one is a question in format 3
(`_questions`), so its evidence is an ordinary certificate. See docs/properties.md.
"""
