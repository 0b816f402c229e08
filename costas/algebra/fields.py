"""Finite fields GF(p^m) as tables of logarithms."""

from functools import lru_cache
from itertools import islice
from math import gcd
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ..errors import InputError, abridged
from . import polynomials
from .arithmetic import prime_power, units

MAX_SIZE = 65_536


class Field:
    """The finite field GF(q), for q = p^m.

    An element is the integer whose digits in base p are its coefficients: 2x + 1 is 7 in GF(9). In a prime field
    that is the usual residue. The arithmetic takes integers or ndarrays of them, broadcasts as NumPy does, and
    returns ndarrays.

    Args:
        q: The size of the field, a prime power up to 65,536.
        polynomial: The modulus, such as `x^2+1`: any monic irreducible polynomial of degree m. The default is the
            least primitive one.

    Attributes:
        q: The number of elements.
        p: The characteristic.
        degree: The exponent m.
        polynomial: The modulus as text, or None in a prime field.
        primitive_elements: The elements whose powers give every element but zero, in rising order.
        exp: A table of powers: `exp[k]` is g^k, where g is the least primitive element.
        log: The table that undoes `exp`. It holds −1 for zero.

    Raises:
        InputError: There is no field of this size, or the polynomial cannot be its modulus.

    Examples:
        >>> field = Field(9)
        >>> field.polynomial, field.primitive_elements, int(field.power(field.element("x"), 2))
        ('x^2+x+2', [3, 4, 6, 8], 7)
    """

    def __init__(self, q: int, polynomial: str | None = None) -> None:
        factored = prime_power(q) if q <= MAX_SIZE else None
        if factored is None:
            raise InputError(f"the size of a field must be a prime power up to {MAX_SIZE}, not {q}")
        self.q = q
        self.p, self.degree = factored
        modulus, self.exp = _tables(self.p, self.degree, polynomial)
        self.polynomial = modulus if self.degree > 1 else None
        self.log = np.full(q, -1, np.int64)
        self.log[self.exp] = np.arange(q - 1)
        self.primitive_elements: list[int] = sorted(self.exp[np.array(units(q - 1)) % (q - 1)].tolist())

    def __repr__(self) -> str:
        return f"Field({self.q}, {self.polynomial!r})" if self.polynomial else f"Field({self.q})"

    def element(self, text: str) -> int:
        """Return the element that a text such as `2x+1` names, or raise InputError if it names none."""
        coefficients = polynomials.parse(text, self.p)
        if len(coefficients) > self.degree:
            raise InputError(f"'{text}' is not in GF({self.q}): its degree must be below {self.degree}")
        return polynomials.value(coefficients, self.p)

    def add(self, a: ArrayLike, b: ArrayLike) -> NDArray[np.int64]:
        """Return a + b."""
        return self._combine(a, b, 1)

    def subtract(self, a: ArrayLike, b: ArrayLike) -> NDArray[np.int64]:
        """Return a − b."""
        return self._combine(a, b, -1)

    def multiply(self, a: ArrayLike, b: ArrayLike) -> NDArray[np.int64]:
        """Return a · b."""
        left, right = self.log[np.asarray(a)], self.log[np.asarray(b)]
        return np.where((left < 0) | (right < 0), 0, self.exp[(left + right) % (self.q - 1)])

    def power(self, a: ArrayLike, exponent: ArrayLike) -> NDArray[np.int64]:
        """Return a^exponent. The exponent may be negative, but then a zero raises ZeroDivisionError."""
        if isinstance(a, int) and a > 0:  # One element, as the constructions have it, needs no search for zeros.
            return np.asarray(self.exp[self._times(self.log[a], exponent)])
        logs, exponent = self.log[np.asarray(a)], np.asarray(exponent)
        if ((logs < 0) & (exponent < 0)).any():
            raise ZeroDivisionError("zero has no inverse")
        powers = self.exp[self._times(logs, exponent)]
        return np.asarray(np.where(logs < 0, exponent == 0, powers))

    def logarithm(self, a: ArrayLike, base: int) -> NDArray[np.int64]:
        """Return the k from 0 to q − 2 with base^k = a. Raise InputError if a is zero or the base is not primitive.

        Examples:
            >>> Field(7).logarithm([3, 2, 6], base=3).tolist()
            [1, 2, 3]
        """
        elements, period = np.asarray(a), self.q - 1
        if not 0 < base < self.q or gcd(int(self.log[base]), period) != 1:
            raise InputError(f"{base} is not a primitive element of GF({self.q}), so it is no base for logarithms")
        if np.count_nonzero(elements) < elements.size:
            raise InputError("zero has no logarithm")
        return np.asarray(self.log[elements] * pow(int(self.log[base]), -1, period) % period)

    def _times(self, logs: ArrayLike, exponent: ArrayLike) -> NDArray[np.int64]:
        """Multiply logarithms by an exponent modulo q − 1. The exponent is reduced first, so that nothing overflows."""
        return np.asarray(np.multiply(logs, np.asarray(exponent) % (self.q - 1)) % (self.q - 1))

    def _combine(self, a: ArrayLike, b: ArrayLike, sign: int) -> NDArray[np.int64]:
        """Return a + sign · b, which is worked out digit by digit modulo p."""
        left, right = np.asarray(a, dtype=np.int64), np.asarray(b, dtype=np.int64)
        if self.degree == 1:
            return np.asarray((left + right if sign > 0 else left - right) % self.p)
        places = (self.p**k for k in range(self.degree))
        total: Any = sum((left // place + sign * (right // place)) % self.p * place for place in places)
        return np.asarray(total)


@lru_cache(maxsize=256)
def _tables(p: int, degree: int, polynomial: str | None) -> tuple[str, NDArray[np.int64]]:
    """Return the modulus, and the powers of the least primitive element."""
    q = p**degree
    if polynomial is None and degree > 1:  # The element x, which is the integer p, must be primitive.
        moduli = (m for m in polynomials.monics(p, degree) if polynomials.is_irreducible(m, p))
        trials = ((modulus, p) for modulus in moduli)
    else:
        given = [0, 1] if polynomial is None else _irreducible(polynomial, p, degree)
        trials = ((given, element) for element in range(1, q))
    cycles = ((modulus, _powers(element, modulus, p)) for modulus, element in trials)
    modulus, powers = next(cycle for cycle in cycles if len(cycle[1]) == q - 1)
    table = np.array(powers, np.int64)
    table.setflags(write=False)
    return polynomials.spell(modulus), table


def _powers(element: int, modulus: list[int], p: int) -> list[int]:
    """Return 1, element, element², ... up to the last one before 1 comes again."""
    powers, degree = [1], len(modulus) - 1
    if degree == 1:
        while (following := powers[-1] * element % p) != 1:
            powers.append(following)
        return powers
    factor = current = polynomials.digits(element, p, degree)
    while (following := polynomials.value(current, p)) != 1:
        powers.append(following)
        current = polynomials.remainder(polynomials.product(factor, current), modulus, p)
    return powers


def _irreducible(text: str, p: int, degree: int) -> list[int]:
    """Read a modulus for GF(p^degree), or raise an InputError that lists some valid ones."""
    modulus = polynomials.parse(text, p)
    if len(modulus) != degree + 1 or modulus[-1] != 1:
        fault = f"is not monic of degree {degree}"
    elif not polynomials.is_irreducible(modulus, p):
        fault = "is reducible"
    else:
        return modulus
    valid = (polynomials.spell(m) for m in polynomials.monics(p, degree) if polynomials.is_irreducible(m, p))
    choices = abridged(list(islice(valid, 13)))
    raise InputError(f"the polynomial {text} {fault} over GF({p}). Valid choices for GF({p**degree}): {choices}")
