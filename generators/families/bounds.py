"""The published bounds that several families share."""

from math import ceil, floor, log, sqrt

from costas import Field, prime_factors


def subgroup(p: int) -> int:
    """Return (p − 1) / t, where t is the least prime that divides (p − 1) / 2."""
    return (p - 1) // prime_factors((p - 1) // 2)[0]


def weil(p: int) -> int:
    return 1 + floor((1 - 2 / (p - 1)) * sqrt(p))


def character_sum(p: int) -> int:
    return ceil((p - 2) / (p - 1) * (1 + sqrt(p)))


def mixed_welch(p: int) -> float:
    """Return Liu and Wang's Theorem 1 for the whole family, in which α is the largest primitive root."""
    return max(4 * p * log(Field(p).primitive_elements[-1], p) + 1, weil(p) if subgroup(p) == 2 else subgroup(p))


SUBGROUP_FORMULA = r"\frac{p-1}{t}"
WEIL_FORMULA = r"1 + \left\lfloor \left(1 - \frac{2}{p-1}\right) \sqrt{p} \right\rfloor"
LEAST_PRIME = "In the bounds, t is the least prime that divides (p − 1) / 2."
