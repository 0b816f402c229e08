"""Section 2.2: Welch arrays as Sidon sets, and what the units of Z(p − 1) × Z(p) do to them."""

from collections.abc import Iterator
from itertools import product

import numpy as np

from costas import Evidence, transform, units

from ...vectors import Integers
from .. import lists, measures
from .. import subjects as on
from ..cases import Case, Cases, Note, Scope, for_all, in_words
from ..ledger import Section
from .common import ROOTS, THESIS, acted, welch_table

section = Section(THESIS)

UNITS = Scope("every root and every unit", "p")
TWO_COLUMNS = Scope("the columns of permutations and of transposes in our transcription, but not that of the dots")
SIGNS = ((1, 1), (1, -1), (-1, 1), (-1, -1))
TURNS = ("identity", "rotate-90", "rotate-180", "rotate-270")


def _under_every_unit(p: int, a: int) -> Integers:
    f, factors = on.welch(p, a, 1), np.arange(1, p)[:, None]
    return np.concatenate([acted(f, u, factors, p - 1, p) for u in units(p - 1)])


def _count_different(batch: Integers) -> int:
    return len({row.tobytes() for row in batch})


def _under_the_signs(evidence: Evidence) -> Iterator[tuple[int, Integers, Integers]]:
    """Yield each prime past 3, its Welch arrays, and their images under the SIGNS, at [array, signs]."""
    for p in on.primes(evidence, 5, 31):
        batch = on.welch_arrays(p, 1)
        yield p, batch, np.stack([acted(batch, u, v, p - 1, p) for u, v in SIGNS], axis=1)


def _four_costas_arrays(p: int, batch: Integers, signed: Integers) -> Case:
    sound = [_count_different(four) == 4 and measures.are_costas(four).all() for four in signed]
    return for_all(p, batch, sound, "four different Costas arrays")


def _sidon_both_ways(p: int, batch: Integers) -> Case:
    columns = np.arange(1, p)
    holds = measures.are_sidon(columns, batch, p - 1, p) & measures.are_sidon(batch, columns, p, p - 1)
    return for_all(p, batch, holds, "a Sidon set")


@section.claim(
    "Theorem 2.2.1",
    "Welch's dots are a Sidon set in Z(p − 1) × Z(p), and their transpose is one in Z(p) × Z(p − 1).",
    ROOTS,
)
def theorem_2_2_1(evidence: Evidence) -> Cases:
    return (_sidon_both_ways(p, on.welch_arrays(p, 1)) for p in on.primes(evidence, most=37))


@section.claim("Corollary 2.2.1", "The images of those Sidon sets under each unit (u, v) are Sidon sets too.", UNITS)
def corollary_2_2_1(evidence: Evidence) -> Cases:
    return (_sidon_both_ways(p, _under_every_unit(p, a)) for p in on.primes(evidence, most=13) for a in on.roots(p))


for _name, _root in (("Table 2.8", 3), ("Table 2.9", 5)):
    _statement = f"The Welch arrays of p = 7 and the root {_root} under each unit, and their transposes."
    section.claim(_name, _statement, TWO_COLUMNS, kind="misprint")(welch_table(_name))


@section.claim(
    "Observation I",
    "The Welch array of β is that of α under the unit (1 / log_α β, 1).",
    Scope("every pair of roots", "p"),
)
def observation_1(evidence: Evidence) -> Cases:
    for p in on.primes(evidence):
        arrays = {a: on.welch(p, a, 1) for a in on.roots(p)}
        for a, k in product(arrays, units(p - 1)):  # The roots are the powers β = α^k, and then k is log_α β.
            yield Case(p, arrays[pow(a, k, p)], acted(arrays[a], pow(k, -1, p - 1), 1, p - 1, p).tolist())


@section.claim(
    "Observation II",
    "Past p = 3, the units (±1, ±1) give four Costas arrays, which are the rotations of the Welch array by 90°, "
    "180°, 270° and 360°.",
    ROOTS,
    "“Rotations” is only a label beside the list of the four. Their number is all that the thesis goes on to use, and "
    "its conclusions repeat only that. The sign v = −1 gives a mirror image. The sign u = −1 gives a mirror image "
    "and a cyclic shift of the columns, which can be an array of another class.",
    name="observations-ii-and-iii",
)
def observation_2(evidence: Evidence) -> Cases:
    leaving = []
    for p, batch, signed in _under_the_signs(evidence):
        yield _four_costas_arrays(p, batch, signed)
        turned = np.stack([transform(batch, turn) for turn in TURNS], axis=1)
        rotations = (signed[:, :, None] == turned[:, None]).all(axis=3).any(axis=2).sum(axis=1)
        worst = int(rotations.argmin())
        computed = f"of the four arrays, {rotations[worst]} among the rotations"
        arrays = signed[worst].tolist()
        yield Case(p, "the four rotations", computed, bool(rotations[worst] == 4), arrays, kind="misprint", weight=-p)
        is_an_image = (measures.images(batch) == signed[:, SIGNS.index((-1, 1))]).all(axis=2).any(axis=0)
        if not is_an_image.all():
            leaving.append(p)
    if leaving:
        yield Note(f"Among the primes tried, that happens at p = {in_words(leaving)}.")


@section.claim(
    "Observation II, with mirror images",
    "Past p = 3, the units (±1, ±1) give four Costas arrays. The sign v = −1 turns the Welch array upside down. The "
    "sign u = −1 reverses its columns, and then moves the first column to the end.",
    ROOTS,
    name="observation-ii-mirrors",
    repairs="thesis-observations-ii-and-iii",
)
def observation_2_with_mirrors(evidence: Evidence) -> Cases:
    for p, batch, signed in _under_the_signs(evidence):
        yield _four_costas_arrays(p, batch, signed)
        mirrored = np.stack([batch, p - batch], axis=1)
        described = np.concatenate([mirrored, np.roll(mirrored[..., ::-1], -1, axis=2)], axis=1)
        yield for_all(p, batch, (signed == described).all(axis=(1, 2)), "those four arrays")


@section.claim("Observation III", "Different units give different arrays, so there are φ(p − 1)(p − 1) of them.", UNITS)
def observation_3(evidence: Evidence) -> Cases:
    for p in on.primes(evidence, most=31):
        yield from (
            Case(p, len(units(p - 1)) * (p - 1), _count_different(_under_every_unit(p, a))) for a in on.roots(p)
        )


@section.claim("Observation IV", "Past p = 3, the Welch array f(i) = α^i is not symmetric.", ROOTS)
def observation_4(evidence: Evidence) -> Cases:
    for p in on.primes(evidence, 5):
        batch = on.welch_arrays(p, 1)
        yield for_all(p, batch, measures.shared_dots(batch, "transpose") < p - 1, "not symmetric")


@section.claim(
    "Conclusion of Section 2.2",
    "For every prime p > 3 there are at least 2φ(p − 1)(p − 1) Costas arrays of order p − 1.",
    Scope("the catalogue's counts", "p"),
    "The count takes the Welch arrays and their transposes to be all different, which they are from p = 7 on. "
    "The thesis's own Table C.1 has the right number for order 4.",
)
def conclusion(evidence: Evidence) -> Cases:
    for p in on.primes(evidence, 5, 101):
        if p - 1 not in evidence.orders:
            continue
        order, least = evidence.orders[p - 1], 2 * len(units(p - 1)) * (p - 1)
        if order["array_count"] >= least:
            yield Case(p, f"at least {least}", order["array_count"], True, could_fail=lists.is_complete(order))
        elif lists.is_complete(order):  # A shortfall in an incomplete list would prove nothing.
            arrays = on.all_welch(p).tolist()
            counted_twice = sorted(f for f in arrays if list(transform(f, "transpose")) in arrays)
            yield Case(p, f"at least {least}", order["array_count"], False, counted_twice)
