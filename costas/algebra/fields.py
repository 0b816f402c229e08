"""Finite fields GF(p^m) as tables of logarithms."""

from functools import lru_cache
from itertools import islice
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ..errors import InputError, abridged
from . import polynomials
from .arithmetic import prime_power, units

MAX_SIZE = 65_536


class Field:
    """GF(q). An element is the integer whose digits in base p are its coefficients: 2x + 1 is 7 in GF(9).

    `polynomial` is any monic irreducible one of the right degree. The default is the least primitive
    one, and a prime field has None. `exp[k]` is g^k for the least primitive element g, and `log`
    undoes it, with -1 for zero. The arithmetic works on integers and on ndarrays alike.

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
        """Read an element written as a polynomial in x."""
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
        """Return a^exponent. The exponent may be negative unless a is zero."""
        logs, exponent = self.log[np.asarray(a)], np.asarray(exponent)
        if ((logs < 0) & (exponent < 0)).any():
            raise ZeroDivisionError("zero has no inverse")
        powers = self.exp[logs * (exponent % (self.q - 1)) % (self.q - 1)]
        return np.asarray(np.where(logs < 0, exponent == 0, powers))

    def _combine(self, a: ArrayLike, b: ArrayLike, sign: int) -> NDArray[np.int64]:
        left, right = np.asarray(a, dtype=np.int64), np.asarray(b, dtype=np.int64)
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
