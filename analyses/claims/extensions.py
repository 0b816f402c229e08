"""A finite field over one of its subfields, by brute force. A polynomial lists its coefficients, highest first."""

from collections.abc import Iterator, Sequence
from functools import cache, reduce
from itertools import product

import numpy as np
from numpy.typing import NDArray

from costas import Field

Polynomial = tuple[int, ...]


class Extension:
    """A field of q^degree elements, seen over its subfield of size q."""

    def __init__(self, field: Field, q: int, degree: int) -> None:
        self.field, self.q, self.degree = field, q, degree
        elements = np.arange(field.q)
        self.subfield: list[int] = elements[field.power(elements, q) == elements].tolist()
        self._sum: list[list[int]] = field.add(elements[:, None], elements).tolist()
        self._product: list[list[int]] = field.multiply(elements[:, None], elements).tolist()

    def __str__(self) -> str:
        return f"GF({self.field.q}) over GF({self.q})"

    def value(self, polynomial: Sequence[int], x: int) -> int:
        """Return the value of a polynomial at x."""
        return reduce(lambda total, coefficient: self._sum[self._product[total][x]][coefficient], polynomial, 0)

    def roots(self, polynomial: Polynomial) -> list[int]:
        """Return the elements of the large field at which a polynomial is zero."""
        return [x for x in range(self.field.q) if not self.value(polynomial, x)]

    def conjugates(self, x: int, size: int) -> list[int]:
        """Return the different elements among x, x^size, x^(size²), ..."""
        return sorted(set(self.field.power(x, [size**k for k in range(self.degree)]).tolist()))

    def irreducibles(self, degree: int) -> list[Polynomial]:
        """Return the monic polynomials over the subfield that are no product of two others."""
        factors = (product(self._monics(low), self._monics(degree - low)) for low in range(1, degree // 2 + 1))
        reducible = {self._times(*pair) for pairs in factors for pair in pairs}
        return [polynomial for polynomial in self._monics(degree) if polynomial not in reducible]

    def _monics(self, degree: int) -> Iterator[Polynomial]:
        return product([1], *[self.subfield] * degree)

    def _times(self, left: Polynomial, right: Polynomial) -> Polynomial:
        result = [0] * (len(left) + len(right) - 1)
        for (i, a), (j, b) in product(enumerate(left), enumerate(right)):
            result[i + j] = self._sum[result[i + j]][self._product[a][b]]
        return tuple(result)


@cache
def extensions(size: int) -> list[Extension]:
    """Return GF(size) over each of its proper subfields."""
    field = Field(size)
    return [Extension(field, field.p**d, field.degree // d) for d in range(1, field.degree) if field.degree % d == 0]


@cache
def products(size: int) -> NDArray[np.int64]:
    """Return a multiplication table of GF(size) that is made without any primitive element.

    `Field` multiplies by logarithms, which takes for granted that a primitive element exists. This multiplies
    polynomials instead, modulo the first irreducible one, whether that is primitive or not.
    """
    p, degree = Field(size).p, Field(size).degree
    elements = np.arange(size)
    if degree == 1:
        return np.outer(elements, elements) % p
    modulus = np.array(Extension(Field(p), p, 1).irreducibles(degree)[0][:0:-1])  # Lowest first, less the leading 1.
    places = p ** np.arange(degree)
    multiples = [elements[:, None] // places % p]  # The coefficients of each element times 1, x, x², ...
    for _ in range(degree - 1):
        raised = np.pad(multiples[-1], [(0, 0), (1, 0)])
        multiples.append((raised[:, :-1] - raised[:, -1:] * modulus) % p)
    return np.asarray(np.tensordot(multiples[0], np.array(multiples), axes=1) % p @ places)
