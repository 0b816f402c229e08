"""How the families' pages write the bounds that several of them share."""

SUBGROUP = r"\frac{p-1}{t}"
WEIL = r"1 + \left\lfloor \left(1 - \frac{2}{p-1}\right) \sqrt{p} \right\rfloor"
LEAST_PRIME = "In the bounds, t is the least prime that divides (p − 1) / 2."
