"""The sets of permutations that the built-in families are made of, each as a table with a member in each row.

They are the generators' arrays, with the generators' parameters. They are made a block at a time because a build
reads some 400,000 of them, to see that the stored rows still belong to these members.
"""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from costas import Candidate, Field, units

from ..fields import complement_logs, distinct_roots, field_of

Block = tuple[NDArray[np.uint16], list[dict[str, Any]]]
"""Some permutations, one to a row, and the parameters of each."""

MemberSet = Callable[[Field], Iterator[Block]]

_ROWS_IN_BLOCK = 64


def exponential(gf: Field) -> Iterator[Block]:
    """Yield f(i) = a^(i−1) for each primitive root a."""
    exp, exponents = gf.exp.astype(np.uint16), np.arange(gf.q - 1)
    for roots in _some_at_a_time(gf.primitive_elements):
        table = exp.take(_products(gf.log[roots], exponents, gf))
        yield table, [{"p": gf.q, "a": a, "c": 0, "form": "exponential"} for a in roots]


def logarithmic(gf: Field) -> Iterator[Block]:
    """Yield f(i) = 1 + log_a i for each primitive root a."""
    for roots in _some_at_a_time(gf.primitive_elements):
        table = _products(_changes_of_base(gf, roots), gf.log[1:], gf).astype(np.uint16) + np.uint16(1)
        yield table, [{"p": gf.q, "a": a, "c": 0, "form": "logarithmic"} for a in roots]


def powers(gf: Field) -> Iterator[Block]:
    """Yield f(x) = x^d for each d > 1 that is coprime to p − 1."""
    exp = gf.exp.astype(np.uint16)
    for exponents in _some_at_a_time(units(gf.q - 1)[1:]):
        yield exp.take(_products(exponents, gf.log[1:], gf)), [{"p": gf.q, "d": d} for d in exponents]


def golomb(gf: Field) -> Iterator[Block]:
    """Yield f(i) = log_b(1 − a^i) for the primitive elements a and b. Of conjugate pairs, which agree, one is taken."""
    field = {"q": gf.q, "polynomial": gf.polynomial} if gf.polynomial else {"q": gf.q}
    changes = _changes_of_base(gf, gf.primitive_elements)
    for a in distinct_roots(gf).tolist():
        logs = complement_logs(gf)[gf.log[a] * np.arange(1, gf.q - 1) % (gf.q - 1)]
        yield _products(changes, logs, gf).astype(np.uint16), [{**field, "a": a, "b": b} for b in gf.primitive_elements]


@dataclass(frozen=True)
class Union:
    """Some sets over one field. It yields candidates as any family's `members` does, and can also be read in blocks."""

    sets: Sequence[MemberSet]
    gf: Field

    def blocks(self) -> Iterator[Block]:
        """Yield the members of one set after another."""
        for each in self.sets:
            yield from each(self.gf)

    def __iter__(self) -> Iterator[Candidate]:
        for table, parameters in self.blocks():
            yield from map(Candidate, map(tuple, table.tolist()), parameters)


def union(*sets: MemberSet, least: int) -> Callable[[int], Iterable[Candidate]]:
    """Return the `members` of a family that joins these sets, and exists over the fields of size `least` and up."""
    return lambda q: Union(sets, gf) if q >= least and (gf := field_of(q, prime=golomb not in sets)) else ()


def _some_at_a_time(values: list[int]) -> Iterator[list[int]]:
    return (values[begin : begin + _ROWS_IN_BLOCK] for begin in range(0, len(values), _ROWS_IN_BLOCK))


def _changes_of_base(gf: Field, bases: list[int]) -> list[int]:
    """Return the factors that turn the logarithms in the field's table into logarithms to these bases."""
    return [pow(log, -1, gf.q - 1) for log in gf.log[bases].tolist()]


def _products(factors: ArrayLike, logs: ArrayLike, gf: Field) -> NDArray[np.uint32]:
    """Return each factor times each logarithm, modulo q − 1. NumPy's `//` by one number is far faster than its `%`."""
    products = np.outer(np.asarray(factors, np.uint32), np.asarray(logs, np.uint32))
    period = np.uint32(gf.q - 1)
    products -= products // period * period
    return products
