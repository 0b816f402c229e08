"""Polynomials over GF(p), as lists of coefficients with the constant first."""

import re
from collections.abc import Iterator

from ..errors import InputError

_TERM = re.compile(r"([+-]?)(?:(\d{1,9})\*?)?(x(?:\^(\d{1,2}))?)?")


def parse(text: str, p: int) -> list[int]:
    """Read a polynomial such as `x^2 + 2x + 2`, or raise InputError. Leading zero coefficients are dropped."""
    compact = "".join(text.lower().replace("**", "^").split())
    coefficients = [0] * 100
    for term in re.findall(r"[+-][^+-]*|[^+-]+", compact) or [""]:
        match = _TERM.fullmatch(term)
        if not match or not (match[2] or match[3]):
            raise InputError(f"cannot read the polynomial '{text}'; write it like x^2+2x+2")
        degree = int(match[4] or 1) if match[3] else 0
        coefficients[degree] = (coefficients[degree] + int(match[1] + (match[2] or "1"))) % p
    while coefficients and not coefficients[-1]:
        coefficients.pop()
    return coefficients


def spell(coefficients: list[int]) -> str:
    """Write a polynomial without spaces, so that a shell takes it as one word."""
    terms = [
        f"{c if c > 1 or not degree else ''}{'x' if degree else ''}{f'^{degree}' if degree > 1 else ''}"
        for degree, c in enumerate(coefficients)
        if c
    ]
    return "+".join(reversed(terms)) or "0"


def digits(number: int, p: int, count: int) -> list[int]:
    """Return the `count` coefficients that an integer stands for: its digits in base p, lowest first."""
    return [number // p**place % p for place in range(count)]


def value(coefficients: list[int], p: int) -> int:
    """Return the integer that stands for a polynomial, which is its value at x = p. This undoes `digits`."""
    return sum(c * p**place for place, c in enumerate(coefficients))


def remainder(dividend: list[int], monic: list[int], p: int) -> list[int]:
    """Return what is left of `dividend` after division by a monic polynomial, with coefficients modulo p."""
    rest, degree = list(dividend), len(monic) - 1
    while len(rest) > degree:
        if lead := rest.pop() % p:
            for place in range(degree):
                rest[place - degree] -= lead * monic[place]
    return [c % p for c in rest]


def product(left: list[int], right: list[int]) -> list[int]:
    """Multiply two polynomials. The coefficients are not reduced modulo p: `remainder` does that."""
    result = [0] * (len(left) + len(right) - 1)
    for i, a in enumerate(left):
        if a:
            for j, b in enumerate(right):
                result[i + j] += a * b
    return result


def monics(p: int, degree: int) -> Iterator[list[int]]:
    """Yield the monic polynomials of a degree, least first."""
    return ([*digits(number, p, degree), 1] for number in range(p**degree))


def is_irreducible(monic: list[int], p: int) -> bool:
    """Tell whether a polynomial has no proper factor. Trial division is quick enough for fields of our sizes."""
    degrees = range(1, (len(monic) - 1) // 2 + 1)
    return all(any(remainder(monic, divisor, p)) for degree in degrees for divisor in monics(p, degree))
