"""Jedwab and Wodlinger, The deficiency of Costas arrays."""

from collections.abc import Iterator
from itertools import product
from typing import Any

import numpy as np

from costas import Evidence, Field, canonical, is_costas, prime_power, transform, units

from ..deficiency import lower_bound, toroidal_classes
from ..vectors import Integers, all_distinct, multiplicities, toroidal_table
from . import subjects as on
from .ledger import COMPLETE, EXAMPLE, GOLOMB, HELD, WELCH, Case, Cases, Paper, Scope, for_all, printed

paper = Paper("jedwab-wodlinger-2014", "jw")
claims = paper.claims

PERMUTATIONS = Scope("every permutation")
GOLOMB_RICKARD = Scope("every Golomb–Rickard class")


def _figures(name: str) -> Any:
    return printed("jedwab-wodlinger")[name]


def _golomb_rickard(evidence: Evidence, least: int) -> Iterator[tuple[int, int, Integers]]:
    """Yield the order, the characteristic and the Golomb–Rickard classes."""
    for n, batch in on.held(evidence, least, evidence.max_order):
        mask, factored = on.given_by(evidence.orders[n], "golomb-rickard"), prime_power(n + 1)
        if factored and mask is not None and mask.any():
            yield n, factored[0], batch[mask]


@paper.claim(
    "Figure 1",
    "The permutation 3 1 6 2 5 4 is a Costas array, with the toroidal vectors (3, 5) and (3, 1).",
    EXAMPLE,
)
def figure_1(_: Evidence) -> Cases:
    f = (3, 1, 6, 2, 5, 4)
    yield Case(None, True, is_costas(f) and bool(toroidal_table(f)[2, [4, 0]].all()), arrays=[f], where="Figure 1")


@paper.claim(
    "Section 1",
    "Past order 2 a class holds four arrays if they are symmetric about a diagonal, and otherwise eight.",
    HELD,
)
def class_sizes(evidence: Evidence) -> Cases:
    for n, batch in on.held(evidence, 3):
        fixed = [
            (transform(batch, s) == batch).all(axis=1)
            for s in ("rotate-90", "rotate-180", "flip-vertical", "flip-horizontal")
        ]
        yield for_all(n, batch, ~np.any(fixed, axis=0), "fixed by no rotation or flip")


paper.claim("Theorem 1.3", "The Welch construction gives Costas arrays.", WELCH)(on.welch_arrays_are_costas)
paper.claim("Theorem 1.4", "The Golomb construction gives Costas arrays.", GOLOMB)(on.golomb_arrays_are_costas)


@paper.claim(
    "Theorem 1.7",
    "A permutation of order n > 2 has deficiency at least n − 1 if n is odd, and n − 3 if it is even.",
    PERMUTATIONS,
)
def theorem_1_7(evidence: Evidence) -> Cases:
    for n in range(3, min(8, evidence.max_order) + 1):
        batch = on.all_permutations(n)
        yield for_all(n, batch, on.deficiencies(batch) >= lower_bound(n), f"D ≥ {lower_bound(n)}")


@paper.claim("Remark 2.2", "Taking every k-th column turns the toroidal vector (wk, h) into (w, h).", PERMUTATIONS)
def remark_2_2(evidence: Evidence) -> Cases:
    for n in range(3, min(6, evidence.max_order) + 1):
        batch, steps = on.all_permutations(n), np.arange(1, n + 1)
        for k in units(n):
            moved = steps[:-1] * k % n - 1
            same = [(toroidal_table(f[steps * k % n - 1]) == toroidal_table(f)[moved]).all() for f in batch]
            yield for_all(n, batch, same, f"true for k = {k}")


@paper.claim(
    "Proposition 2.3",
    "The Welch array of the root φ^k, with c = 1, takes every k-th column of that of φ.",
    Scope("every φ and k", "p"),
)
def proposition_2_3(evidence: Evidence) -> Cases:
    for p in on.primes(evidence):
        for a, k in product(on.roots(p), units(p - 1)):
            f = on.welch(p, a, 1)
            yield Case(p, on.welch(p, pow(a, k, p), 1), [f[(j * k - 1) % (p - 1)] for j in range(1, p)])


@paper.claim(
    "Corollary 2.4",
    "All Welch arrays of an order have the same toroidal multiplicities, and so the same deficiency.",
    WELCH,
)
def corollary_2_4(evidence: Evidence) -> Cases:
    for p in on.primes(evidence):
        counts = multiplicities(on.all_welch(p), p - 1, p - 1)
        yield for_all(p, on.all_welch(p), (counts == counts[0]).all(axis=1), "the same multiplicities")


@paper.claim("Table 3", "The deficiency of the Welch arrays of each order up to 40.", Scope("every printed entry"))
def table_3(evidence: Evidence) -> Cases:
    for n, value in _figures("table_3").items():
        if n <= evidence.max_order:
            yield Case(
                n,
                value,
                int(on.deficiencies(on.all_welch(n + 1)[:1])[0]),
                arrays=on.all_welch(n + 1)[:1].tolist(),
            )


@paper.claim(
    "Figure 4",
    "The Golomb arrays of one order need not share a deficiency.",
    Scope("every Golomb array up to order 39"),
)
def figure_4(evidence: Evidence) -> Cases:
    if sizes := on.prime_powers(evidence, 11, 41):
        varying = sum(len(set(on.deficiencies(on.all_golomb(q)))) > 1 for q in sizes)
        yield Case(None, "some order with several", f"{varying} such orders", varying > 0, where="Figure 4")


@paper.claim("Table 6", "The least deficiency of a Costas array at the orders where it stands out.", HELD)
def table_6(evidence: Evidence) -> Cases:
    for n, batch in on.held(evidence):
        if n in _figures("table_6"):
            values = on.deficiencies(batch)
            yield Case(n, _figures("table_6")[n], int(values.min()), arrays=[batch[values.argmin()].tolist()])


@paper.claim(
    "Proposition 3.2",
    "With a blank row and column, a Golomb array has the toroidal vector (w, h) once if φ^h ≠ ρ^w, and "
    "otherwise never.",
    GOLOMB,
)
def proposition_3_2(evidence: Evidence) -> Cases:
    for q in on.prime_powers(evidence, 4, 32):
        field, steps = Field(q), np.arange(1, q - 1)
        agree = []
        for (rho, phi), f in zip(product(field.primitive_elements, repeat=2), on.all_golomb(q), strict=True):
            counts = np.zeros((q - 1, q - 1), np.int64)
            np.add.at(counts, ((steps[:, None] - steps) % (q - 1), (f[:, None] - f) % (q - 1)), 1)
            agree.append((counts[1:, 1:] == (field.power(rho, steps)[:, None] != field.power(phi, steps))).all())
        yield for_all(q, on.all_golomb(q), agree, "exactly those vectors")


@paper.claim(
    "Theorem 3.3",
    "A Golomb–Rickard array of order q − 1, in characteristic p, has deficiency q − min(p, 4).",
    GOLOMB_RICKARD,
)
def theorem_3_3(evidence: Evidence) -> Cases:
    for n, p, batch in _golomb_rickard(evidence, 2):
        yield for_all(n, batch, on.deficiencies(batch) == n + 1 - min(p, 4), f"D = {n + 1 - min(p, 4)}")


@paper.claim(
    "Corollary 3.4",
    "Golomb–Rickard arrays meet the bound of Theorem 1.7, or in characteristic 3 come within 1 of it.",
    GOLOMB_RICKARD,
)
def corollary_3_4(evidence: Evidence) -> Cases:
    for n, p, batch in _golomb_rickard(evidence, 3):
        yield for_all(n, batch, on.deficiencies(batch) <= lower_bound(n) + (p == 3), "at the bound")


@paper.claim("Sections 3 and 4", "Only Golomb–Rickard arrays attain the least deficiencies of Table 6.", HELD)
def only_golomb_rickard(evidence: Evidence) -> Cases:
    for n, batch in on.held(evidence):
        mask = on.given_by(evidence.orders[n], "golomb-rickard")
        if n in _figures("table_6") and mask is not None:
            least = on.deficiencies(batch) == _figures("table_6")[n]
            computed = f"{least.sum()} classes attain it, and {(least & mask).sum()} are Golomb–Rickard"
            yield Case(
                n,
                "all are Golomb–Rickard",
                computed,
                not (least & ~mask).any(),
                batch[least & ~mask][:6].tolist(),
            )


@paper.claim(
    "Section 4",
    "A Golomb–Rickard array of order q − 1 exists for each prime power q from 3 to 29, except 25.",
    Scope("every shift", "q"),
    tag="existence",
)
def existence(evidence: Evidence) -> Cases:
    for q in on.prime_powers(evidence, 3, 29):
        if q - 1 in evidence.orders and (mask := on.given_by(evidence.orders[q - 1], "golomb-rickard")) is not None:
            yield Case(q, q != 25, bool(mask.any()))


def _spikes(evidence: Evidence, name: str, generator: str) -> Cases:
    batches = dict(on.held(evidence, complete=True))
    for spike in _figures(name):
        n = spike["order"]
        if n in batches and (mask := on.given_by(evidence.orders[n], generator)) is not None:
            hit = on.deficiencies(batches[n]) == spike["deficiency"]
            told = f"{{}} classes with D = {spike['deficiency']}, {{}} of them from the construction"
            computed = told.format(hit.sum(), (hit & mask).sum())
            yield Case(
                n,
                told.format(spike["classes"], spike["constructed"]),
                computed,
                arrays=batches[n][hit & ~mask].tolist(),
            )


@paper.claim("Figure 8(b)", "At order 16, 40 classes have deficiency 37, and 36 of them are Welch.", COMPLETE)
def welch_spike(evidence: Evidence) -> Cases:
    return _spikes(evidence, "welch_spikes", "welch")


@paper.claim(
    "Figure 8",
    "Three classes of order 15 have deficiency 14, and 16 of order 16 have 13; all are Golomb–Rickard.",
    COMPLETE,
)
def golomb_rickard_spikes(evidence: Evidence) -> Cases:
    return _spikes(evidence, "golomb_rickard_spikes", "golomb-rickard")


@paper.claim(
    "Section 4",
    "At every order up to 29, the Welch deficiency is below the median over the classes.",
    COMPLETE,
    tag="median",
)
def below_the_median(evidence: Evidence) -> Cases:
    for n, batch in on.held(evidence, complete=True):
        if prime_power(n + 1) == (n + 1, 1):
            example = on.all_welch(n + 1)[:1]
            value, median = int(on.deficiencies(example)[0]), float(np.median(on.deficiencies(batch)))
            yield Case(
                n,
                "below the median",
                f"D = {value}, and the median is {median:g}",
                value < median,
                example.tolist(),
            )


@paper.claim("Proposition 4.1", "A permutation of odd order has even deficiency.", PERMUTATIONS)
def proposition_4_1(evidence: Evidence) -> Cases:
    for n in range(1, min(7, evidence.max_order) + 1, 2):
        yield for_all(n, on.all_permutations(n), on.deficiencies(on.all_permutations(n)) % 2 == 0, "D is even")


@paper.claim(
    "Observation 4.2",
    "At each even order up to 28, odd deficiency is commoner than even.",
    COMPLETE,
    "Counted by classes.",
)
def observation_4_2(evidence: Evidence) -> Cases:
    for n, batch in on.held(evidence, complete=True):
        if n % 2 == 0:
            odd = on.deficiencies(batch) % 2 == 1
            computed = f"{odd.sum()} classes odd and {(~odd).sum()} even"
            yield Case(n, "more odd than even", computed, bool(2 * odd.sum() > len(odd)), batch[~odd][:3].tolist())


@paper.claim(
    "Figures 9 and 10",
    "One class of order 18 has deficiency 35 and is symmetric; three of order 22 have 83, and two of "
    "those are toroidally equivalent. No construction explains any of the four.",
    HELD,
)
def exceptional_arrays(evidence: Evidence) -> Cases:
    for n, batch in on.held(evidence):
        if n in _figures("exceptional") and not evidence.orders[n]["untried"]:
            cited = sorted(
                canonical(e["permutation"]) for e in printed("arrays")["sporadic"] if len(e["permutation"]) == n
            )
            unexplained = np.array([not entry["constructions"] for entry in evidence.orders[n]["classes"]])
            found = batch[(on.deficiencies(batch) == _figures("exceptional")[n]) & unexplained]
            yield Case(n, cited, list(map(tuple, found.tolist())), arrays=found.tolist())
            if len(cited) == 1:
                yield Case(n, True, any(transform(cited[0], s) == cited[0] for s in ("transpose", "anti-transpose")))
            else:
                yield Case(n, len(cited) - 1, len(set(toroidal_classes(np.array(cited)))))


@paper.claim("Theorem 5.2", "With a blank row added, a Welch array has every toroidal vector exactly once.", WELCH)
def theorem_5_2(evidence: Evidence) -> Cases:
    for p in on.primes(evidence):  # There are as many pairs of dots as vectors, so distinct means each once.
        yield for_all(p, on.all_welch(p), all_distinct(on.all_welch(p), p - 1, p), "each vector once")


@paper.claim(
    "Section 5",
    "Only Welch arrays have that property (Golomb and Moreno's conjecture, reported as proved).",
    HELD,
)
def circular_means_welch(evidence: Evidence) -> Cases:
    for n, batch in on.held(evidence, 2):
        if (mask := on.given_by(evidence.orders[n], "welch")) is not None:
            circular = all_distinct(batch, n, n + 1) | all_distinct(batch, n + 1, n)
            yield for_all(n, batch, circular == mask, "circular just if Welch")
