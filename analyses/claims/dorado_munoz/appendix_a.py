"""Appendix A: the standard theorems on finite fields."""

from collections.abc import Iterator
from itertools import product
from math import gcd

import numpy as np

from costas import Evidence, Field, units

from ...vectors import Integers
from .. import extensions
from .. import subjects as on
from ..cases import Case, Cases, Scope
from ..ledger import Section
from .common import THESIS

section = Section(THESIS)

FIELDS = Scope("every element", "q")
EXTENSIONS = Scope("every proper subfield", "field size")
NO_LOGARITHMS = "The field is built for this check by multiplying polynomials, with no table of logarithms."


def _powers(size: int) -> Integers:
    """Return x^k at [k, x], for each element x of GF(size) and each k up to the size."""
    table, elements = extensions.products(size), np.arange(size)
    powers = np.ones((size + 1, size), np.int64)
    for k in range(size):
        powers[k + 1] = table[powers[k], elements]
    return powers


def _extensions(evidence: Evidence) -> Iterator[extensions.Extension]:
    return (each for size in on.prime_powers(evidence, 4, 128) for each in extensions.extensions(size))


@section.claim(
    "Theorems A.1.1 and A.1.2",
    "In GF(p^m), x^(p^d) = x holds for p^gcd(d, m) elements: all of them, or one subfield for each divisor of m.",
    FIELDS,
    f"This is the part of the two theorems that can be counted. {NO_LOGARITHMS}",
)
def subfields(evidence: Evidence) -> Cases:
    for field in map(Field, on.prime_powers(evidence, 2, 256)):
        powers = _powers(field.q)
        for d in range(1, field.degree + 1):
            yield Case(field.q, field.p ** gcd(d, field.degree), int((powers[field.p**d] == powers[1]).sum()))


@section.claim(
    "Theorem A.2.1", "The nonzero elements of a finite field are the powers of one of them.", FIELDS, NO_LOGARITHMS
)
def cyclic(evidence: Evidence) -> Cases:
    for q in on.prime_powers(evidence, 2, 256):
        # A cyclic group of order q − 1 has φ(q − 1) generators.
        generators = (np.sort(_powers(q)[1:q], axis=0) == np.arange(1, q)[:, None]).all(axis=0)
        yield Case(q, f"{len(units(q - 1))} such elements", f"{generators.sum()} such elements")


@section.claim("Theorem A.2.2", "A primitive element generates a finite field over any subfield.", EXTENSIONS)
def simple_extensions(evidence: Evidence) -> Cases:
    for each in _extensions(evidence):
        for x in on.roots(each.field.q):
            span = {each.value(polynomial, x) for polynomial in product(each.subfield, repeat=each.degree)}
            yield Case(each.field.q, each.field.q, len(span), where=f"{each}, element {x}")


@section.claim(
    "Theorem A.3.1",
    "An irreducible polynomial of degree m over GF(q) has m different roots in GF(q^m): α, α^q, α^(q²) and so on.",
    EXTENSIONS,
)
def conjugate_roots(evidence: Evidence) -> Cases:
    for each in _extensions(evidence):
        for polynomial in each.irreducibles(each.degree):
            roots, where = each.roots(polynomial), f"{each}, coefficients {polynomial}"
            yield Case(each.field.q, each.degree, len(roots), where=where)
            yield from (Case(each.field.q, each.conjugates(x, each.q), roots, where=where) for x in roots)


@section.claim(
    "Theorem A.3.2",
    "Over GF(q^k), an irreducible polynomial of degree n over GF(q) has gcd(n, k) irreducible factors of one degree.",
    EXTENSIONS,
    "Each factor is found as a set of roots that are conjugate over GF(q^k).",
)
def splitting(evidence: Evidence) -> Cases:
    for each in _extensions(evidence):
        divisors = [d for d in range(1, each.degree + 1) if each.degree % d == 0]
        for n in divisors:
            for polynomial in each.irreducibles(n):
                roots = each.roots(polynomial)
                for k in divisors:
                    factors = {tuple(each.conjugates(x, each.q**k)) for x in roots}
                    where = f"{each}, coefficients {polynomial}, k = {k}"
                    yield Case(each.field.q, [n // gcd(n, k)] * gcd(n, k), list(map(len, factors)), where=where)
