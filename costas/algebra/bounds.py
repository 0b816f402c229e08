"""Published bounds on cross-correlation, as formulas.

The built-in families plot these and the ledger checks them. The numbers of the lemmas and theorems are those of Liu
and Wang, arXiv:2506.12559v1. Throughout, p is a prime from 5 up.
"""

from math import ceil, floor, log, sqrt

from .arithmetic import prime_factors


def subgroup(p: int) -> int:
    """Return (p − 1) / t, where t is the least prime that divides (p − 1) / 2."""
    return (p - 1) // prime_factors((p - 1) // 2)[0]


def is_safe(p: int) -> bool:
    """Tell whether (p − 1) / 2 is prime too, which is when `subgroup` is as small as it can be."""
    return subgroup(p) == 2


def weil(p: int) -> int:
    """Return the bound of Gómez-Pérez and Winterhof for two exponential Welch arrays at v ≠ 0."""
    return 1 + floor((1 - 2 / (p - 1)) * sqrt(p))


def power_horizontal(p: int) -> int:
    """Return Ardalani's bound for two power permutations at u ≠ 0 and v = 0."""
    return ceil((p - 2) / (p - 1) * (1 + sqrt(p)))


def power_vertical(p: int) -> float:
    """Return the bound of Theorem 2, for two power permutations at u = 0 and v ≠ 0."""
    return 0.5 + sqrt(p - 1)


def sidon_size(n: int) -> float:
    """Return the bound of Lemma 1, which the size of a Sidon set within 1..n stays below."""
    return sqrt(n) + sqrt(sqrt(n)) + 0.5


def exponential_with_logarithmic(p: int, alpha: int) -> float:
    """Return the bound of Lemma 4, for the exponential Welch array of the root alpha and any logarithmic one."""
    return 4 * p * log(alpha, p) + 1


def both_welch_forms(p: int, alpha: int) -> float:
    """Return the bound of Theorem 1, for both Welch forms together. The largest root of an exponential one is alpha."""
    return max(exponential_with_logarithmic(p, alpha), weil(p) if is_safe(p) else subgroup(p))


def rickard(q: int) -> float:
    """Return the bound that Rickard proposed for two Golomb arrays over GF(q): (n − 1) / 2 at the order n = q − 2."""
    return (q - 3) / 2
