"""Section 1.3: new arrays from old, by removing corner dots and by shifting."""

import numpy as np

from costas import Evidence, Field, remove_corner

from ...vectors import Integers
from .. import lists, measures
from .. import subjects as on
from ..cases import HELD, WELCH, Case, Cases, Scope, for_all
from ..ledger import Section
from .common import ARRAYS, ROOTS, THESIS, beside, transcribed

section = Section(THESIS)

ROOT_TWO = Scope("the root 2", "p")
PAIRS = Scope("every such pair", "q")
CORNERS = ("top-left", "bottom-left", "top-right", "bottom-right")


def _has_corner(batch: Integers, corner: str) -> measures.Flags:
    return np.asarray(batch[:, 0 if "left" in corner else -1] == (1 if "top" in corner else batch.shape[1]))


def _trimmed(at: int, batch: Integers, *corners: str) -> Case:
    """Return the case that each array has a dot in each corner in turn, and is still Costas without them."""
    rest, holds = batch, np.ones(len(batch), np.bool_)
    for corner in corners:
        holds &= _has_corner(rest, corner)
        rest = (rest[:, 1:] if "left" in corner else rest[:, :-1]) - (1 if "top" in corner else 0)
    return for_all(at, batch, holds & measures.are_costas(rest), "a Costas array is left")


def _with_root_two(evidence: Evidence) -> list[int]:
    return [p for p in on.primes(evidence, 5) if 2 in on.roots(p)]


def _complementary(sizes: list[int], *corners: str) -> Cases:
    """Trim the Golomb arrays whose two primitive elements add up to 1."""
    for field in map(Field, sizes):
        pairs = [(a, b) for a in on.roots(field.q) if (b := int(field.subtract(1, a))) in on.roots(field.q)]
        if pairs:
            yield _trimmed(field.q, on.golomb_arrays(field, pairs), *corners)


@section.claim("Lemma 1.3.1", "Removing a corner dot, with its row and column, leaves a Costas array.", HELD)
def lemma_1_3_1(evidence: Evidence) -> Cases:
    for n, batch in lists.held(evidence, lists.enumerated(2)):
        for corner in CORNERS:
            if len(cornered := batch[_has_corner(batch, corner)]):
                yield _trimmed(n, cornered, corner)


@section.claim(
    "Corollary 1.3.1",
    "A Welch array has the corner dot (p − 1, 1), and without it is a Costas array of order p − 2.",
    ROOTS,
)
def corollary_1_3_1(evidence: Evidence) -> Cases:
    return (_trimmed(p, on.welch_arrays(p, 1), "top-right") for p in on.primes(evidence, 3))


@section.claim(
    "Corollary 1.3.2", "If 2 is a primitive root, a second corner dot can go, leaving order p − 3.", ROOT_TWO
)
def corollary_1_3_2(evidence: Evidence) -> Cases:
    return (_trimmed(p, np.array([on.welch(p, 2, 1)]), "top-right", "top-left") for p in _with_root_two(evidence))


section.claim(
    "Corollary 1.3.3",
    "Every cyclic shift of a Welch array's entries is a Costas array.",
    WELCH,
    "The thesis speaks of shifting rows. Its proof and Example 1.3.4 shift the index i, and so do we.",
)(on.welch_arrays_are_costas)


@section.claim("Note 1.3.1", "The symmetries of the square keep the Costas property.", HELD)
def note_1_3_1(evidence: Evidence) -> Cases:
    for n, batch in lists.held(evidence, lists.enumerated(most=11)):
        yield on.all_costas(n, measures.images(batch).reshape(-1, n))


@section.claim(
    "Corollary 1.3.4", "If 2 is a primitive root, Lempel's array has a corner dot, and gives order p − 3.", ROOT_TWO
)
def corollary_1_3_4(evidence: Evidence) -> Cases:
    return (_trimmed(p, on.golomb_arrays(Field(p), [(2, 2)]), "bottom-right") for p in _with_root_two(evidence))


@section.claim("Theorem 1.3.1", "If α + β = 1, Golomb's array gives a Costas array of order q − 3.", PAIRS)
def theorem_1_3_1(evidence: Evidence) -> Cases:
    return _complementary(on.prime_powers(evidence, 4), "top-left")


@section.claim("Theorem 1.3.2", "If also q is a power of 2, it gives one of order q − 4.", PAIRS)
def theorem_1_3_2(evidence: Evidence) -> Cases:
    return _complementary([q for q in on.prime_powers(evidence, 8, 256) if q % 2 == 0], "top-left", "top-left")


@section.claim(
    "Examples 1.3.1 to 1.3.3, 1.3.5 and 1.3.6",
    "Eight Costas arrays, with corner dots removed.",
    ARRAYS,
    kind="misprint",
)
def corner_examples(_: Evidence) -> Cases:
    for row in transcribed("corners"):
        f = row["array"]
        if "p" in row:
            yield beside(row, "array", on.welch(row["p"], row["a"], 1))
        if "q" in row:
            yield beside(row, "array", on.golomb_arrays(Field(row["q"]), [(row["a"], row["b"])])[0])
        for corner, left in row["without"].items():
            yield Case(None, tuple(left), remove_corner(f, corner), arrays=[f], where=f"{f} less its {corner} dot")
            costas = bool(measures.are_costas(np.array([left]))[0])
            yield Case(None, True, costas, arrays=[left], where=f"whether {left} is Costas")
            f = left


@section.claim(
    "Example 1.3.4", "The six cyclic shifts of the Welch array of p = 7 and the root 5.", ARRAYS, kind="misprint"
)
def shift_example(_: Evidence) -> Cases:
    for c, told in enumerate(transcribed("shifts"), 1):
        yield Case(None, told, on.welch(7, 5, c), arrays=[told], where=f"c = {c}")
