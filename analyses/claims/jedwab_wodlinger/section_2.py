"""Section 2: the deficiency of Welch and Golomb arrays."""

from itertools import product

import numpy as np

from costas import Evidence, units

from ...vectors import multiplicities
from .. import measures
from .. import subjects as on
from ..cases import PERMUTATIONS, TRANSCRIBED, WELCH, Case, Cases, Scope, for_all
from ..ledger import Section
from .common import DEFICIENCY_PAPER, figures

section = Section(DEFICIENCY_PAPER)


@section.claim("Remark 2.2", "Taking every k-th column turns the toroidal vector (wk, h) into (w, h).", PERMUTATIONS)
def remark_2_2(evidence: Evidence) -> Cases:
    for n in range(1, min(6, evidence.max_order) + 1):
        batch = on.all_permutations(n)
        for k in units(n):
            every_kth = np.arange(1, n + 1) * k % n - 1
            same = measures.toroidal_vectors(batch[:, every_kth]) == measures.toroidal_vectors(batch)[:, every_kth[:-1]]
            yield for_all(n, batch, same.all(axis=(1, 2)), f"true for k = {k}")


@section.claim(
    "Proposition 2.3",
    "The Welch array of the root φ^k, with c = 1, takes every k-th column of that of φ.",
    Scope("every φ and k", "p"),
)
def proposition_2_3(evidence: Evidence) -> Cases:
    for p in on.primes(evidence):
        arrays = {a: on.welch(p, a, 1) for a in on.roots(p)}
        for (a, f), k in product(arrays.items(), units(p - 1)):
            yield Case(p, arrays[pow(a, k, p)], [f[(j * k - 1) % (p - 1)] for j in range(1, p)])


@section.claim(
    "Corollary 2.4",
    "All Welch arrays of an order have the same toroidal multiplicities, and so the same deficiency.",
    WELCH,
)
def corollary_2_4(evidence: Evidence) -> Cases:
    for p in on.primes(evidence):
        batch = on.all_welch(p)
        counts = multiplicities(batch, p - 1, p - 1)
        yield for_all(p, batch, (counts == counts[0]).all(axis=1), "the same multiplicities")


@section.claim("Table 3", "The deficiency of the Welch arrays of each order up to 40.", TRANSCRIBED, transcribed=True)
def table_3(evidence: Evidence) -> Cases:
    for n, value in figures("table_3").items():
        if n <= evidence.max_order:
            example = on.welch_arrays(n + 1, 0)[:1]
            yield Case(n, value, int(measures.deficiencies(example)[0]), arrays=example.tolist())


@section.claim(
    "Figure 4",
    "The Golomb arrays of one order need not share a deficiency, as the orders up to 39 show.",
    Scope("every Golomb array of the orders up to 39 that the build reaches"),
    "Our copy has the figure's caption but not its picture, so we check what the text says of it.",
)
def figure_4(evidence: Evidence) -> Cases:
    sizes = on.prime_powers(evidence, 4, 41)
    varying = sum(len(set(measures.deficiencies(on.all_golomb(q)))) > 1 for q in sizes)
    whole_range = 41 in sizes
    if varying or whole_range:
        computed = f"{varying} such orders"
        yield Case(None, "some order with several", computed, varying > 0, where="Figure 4", could_fail=whole_range)
