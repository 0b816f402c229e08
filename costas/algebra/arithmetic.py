"""The little number theory that the constructions need."""

from itertools import compress


def prime_factors(n: int) -> list[int]:
    """Find the primes that divide a number.

    Args:
        n: A positive whole number.

    Returns:
        Each prime once, in rising order.

    Examples:
        >>> prime_factors(60)
        [2, 3, 5]
    """
    factors, divisor = [], 2
    while divisor * divisor <= n:
        if n % divisor == 0:
            factors.append(divisor)
            while n % divisor == 0:
                n //= divisor
        divisor += 1
    return [*factors, n] if n > 1 else factors


def prime_power(q: int) -> tuple[int, int] | None:
    """Tell whether a number is a power of a prime, and so the size of a finite field.

    Args:
        q: A whole number.

    Returns:
        (p, m) if q = p^m for a prime p and m ≥ 1, and otherwise None.

    Examples:
        >>> prime_power(81), prime_power(7), prime_power(12)
        ((3, 4), (7, 1), None)
    """
    factors = prime_factors(q)
    if len(factors) != 1:
        return None
    return factors[0], next(m for m in range(1, q) if factors[0] ** m == q)


def units(n: int) -> list[int]:
    """List the numbers that have an inverse modulo n.

    Args:
        n: A positive whole number.

    Returns:
        The φ(n) numbers from 1 to n that are coprime to n, in rising order.

    Examples:
        >>> units(10)
        [1, 3, 7, 9]
    """
    coprime = bytearray([0] + [1] * n)
    for prime in prime_factors(n):
        coprime[prime::prime] = bytes(n // prime)
    return list(compress(range(n + 1), coprime))
