"""Near misses: the permutations with the fewest repeated vectors, at orders with no known Costas array.

The search cuts windows from the Welch and Golomb tori (`tori`), picks those that leave little to fill in
(`ranking`), fills them (`filling`) and improves the best (`refilling`). `rounds` plans that work, and `stored`
keeps the results. This module imports none of it, so that a build loads only what it needs.
"""
