"""Section 4: how deficiency is distributed at each order, and the four exceptional arrays."""

import numpy as np

from costas import Evidence, canonical

from ...vectors import Integers
from .. import lists, measures
from .. import subjects as on
from ..ledger import COMPLETE, HELD, PERMUTATIONS, Case, Cases, Figure, Scope, Section, for_all
from .common import DEFICIENCY_PAPER, figures, printed_arrays

section = Section(DEFICIENCY_PAPER)

CLASSICAL = (
    *("welch", "welch-w0", "welch-w2", "welch-w3", "welch-rickard", "lempel", "lempel-l3", "taylor-t4"),
    *("golomb", "golomb-g0", "golomb-g1", "golomb-g3", "golomb-g4", "golomb-g4-star", "golomb-g5-star"),
    "golomb-rickard",
)
"""The constructions that were in print when the paper was written."""


def _spikes(evidence: Evidence, name: str, generator: str) -> Cases:
    for spike in figures(name):
        for n, batch in lists.complete(evidence, [spike["order"]]):
            if (given := lists.given_by(evidence.orders[n], generator)) is not None:
                hit = measures.deficiencies(batch) == spike["deficiency"]
                wording = f"{{}} classes with D = {spike['deficiency']}, {{}} of them from the construction"
                told = wording.format(spike["classes"], spike["constructed"])
                yield Case(n, told, wording.format(hit.sum(), (hit & given).sum()), arrays=batch[hit & ~given].tolist())


def _is_welch_with_rows_shifted(member: Integers) -> bool:
    """Tell whether shifting the rows of some image of an array cyclically gives a Welch array."""
    n = len(member)
    shifted = (measures.images(member[None]) + np.arange(n)[:, None]) % n + 1
    return not set(map(tuple, shifted.reshape(-1, n).tolist())).isdisjoint(map(tuple, on.all_welch(n + 1).tolist()))


@section.claim(
    "Section 4",
    "A Golomb–Rickard array of order q − 1 exists for each prime power q up to 29, except 25.",
    Scope("every shift", "q"),
    "The construction needs a Golomb array to start from, so it begins at q = 3, as Theorem 3.3 does.",
    name="section-4-existence",
)
def existence(evidence: Evidence) -> Cases:
    for q in on.prime_powers(evidence, 3, 29):
        if q - 1 in evidence.orders and (given := lists.given_by(evidence.orders[q - 1], "golomb-rickard")) is not None:
            yield Case(q, q != 25, bool(given.any()))


@section.claim(
    "Figure 8(b)",
    "At order 16, 40 classes have deficiency 37, and 36 of them are Welch.",
    COMPLETE,
    "The spike is there, and it has the four other classes that the text implies. The number of Welch classes is at "
    "issue: Theorem 1.3 gives 8 × 16 arrays, which with their transposes make 32 classes. Our copy lacks the figure "
    "itself, so we check the text beside it.",
)
def welch_spike(evidence: Evidence) -> Cases:
    return _spikes(evidence, "welch_spikes", "welch")


@section.claim(
    "Figure 8",
    "Three classes of order 15 have deficiency 14, and 16 of order 16 have 13; all are Golomb–Rickard.",
    COMPLETE,
)
def golomb_rickard_spikes(evidence: Evidence) -> Cases:
    return _spikes(evidence, "golomb_rickard_spikes", "golomb-rickard")


@section.claim(
    "Section 4",
    "At every order up to 29, the Welch deficiency is below the median over the classes.",
    COMPLETE,
    "Wherever this fails, the two are equal: with “at most” for “below” it would hold. Where most classes are Welch, "
    "their deficiency is bound to be the median.",
    name="section-4-median",
)
def below_the_median(evidence: Evidence) -> Cases:
    for n, batch in lists.complete(evidence, [n for n in lists.enumerated() if on.is_prime(n + 1)]):
        example = on.welch_arrays(n + 1, 0)[:1]
        value, median = int(measures.deficiencies(example)[0]), float(np.median(measures.deficiencies(batch)))
        yield Case(
            n, "below the median", f"D = {value}, and the median is {median:g}", value < median, example.tolist()
        )


@section.claim("Proposition 4.1", "A permutation of odd order has even deficiency.", PERMUTATIONS)
def proposition_4_1(evidence: Evidence) -> Cases:
    for n in range(1, min(7, evidence.max_order) + 1, 2):
        batch = on.all_permutations(n)
        # `deficiencies` will not do here: it counts half the vectors and doubles them, so its result must be even.
        yield for_all(n, batch, (~measures.toroidal_vectors(batch)).sum(axis=(1, 2)) % 2 == 0, "D is even")


@section.claim(
    "Observation 4.2",
    "At each even order up to 28, odd deficiency is commoner than even.",
    COMPLETE,
    "The text leads up to this by speaking of inequivalent arrays, so we count classes. The counts of arrays stand "
    "beside them.",
)
def observation_4_2(evidence: Evidence) -> Cases:
    for n, batch in lists.complete(evidence, lists.enumerated(2)[::2]):
        odd, sizes = measures.deficiencies(batch) % 2 == 1, 8 // measures.image_repeats(measures.images(batch))
        computed = (
            f"{odd.sum()} classes odd and {(~odd).sum()} even ({sizes[odd].sum()} and {sizes[~odd].sum()} arrays)"
        )
        shortfall = int((~odd).sum() - odd.sum())
        yield Case(n, "more odd than even", computed, shortfall < 0, batch[~odd][:3].tolist(), weight=shortfall)


@section.claim(
    "Figure 9(b)",
    "At order 22, one class with the Welch deficiency of 72 is not Welch. Shifting its rows cyclically gives a Welch "
    "array.",
    COMPLETE,
)
def beside_the_welch_spike(evidence: Evidence) -> Cases:
    told = figures("beside_welch")
    for n, batch in lists.complete(evidence, [told["order"]]):
        if (welch := lists.given_by(evidence.orders[n], "welch")) is not None:
            beside = (measures.deficiencies(batch) == told["deficiency"]) & ~welch
            others = batch[beside]
            yield Case(n, told["classes"], len(others), arrays=others[:3].tolist())
            yield for_all(n, others, list(map(_is_welch_with_rows_shifted, others)), "a Welch array, shifted")
            recipes = (
                each for k in np.flatnonzero(beside) for each in evidence.orders[n]["classes"][k]["constructions"]
            )
            yield Figure("constructions_that_give_it", sorted({recipe["generator"] for recipe in recipes}))


@section.claim(
    "Figures 9 and 10",
    "One class of order 18 has deficiency 35 and is symmetric. Three of order 22 have 83, and the first two differ "
    "by a cyclic shift of the columns. No known construction explains any of the four.",
    HELD,
    "We take “known” to mean the Welch, Golomb and Lempel constructions with their corner and Rickard variants. "
    "The Findings page says what else explains these arrays.",
)
def exceptional_arrays(evidence: Evidence) -> Cases:
    for n, batch in lists.held(evidence, figures("exceptional")):
        order, deficiency = evidence.orders[n], figures("exceptional")[n]
        cited = np.array(printed_arrays(n))
        yield for_all(n, cited, measures.deficiencies(cited) == deficiency, f"D = {deficiency}")
        if len(cited) == 1:
            yield for_all(n, cited, measures.are_symmetric(cited), "symmetric")
        else:
            yield Case(n, True, any((np.roll(cited[0], k) == cited[1]).all() for k in range(n)), arrays=cited.tolist())
        bar = measures.deficiencies(batch) == deficiency
        found, told = set(map(tuple, batch[bar].tolist())), set(map(canonical, cited.tolist()))
        holds = found == told if lists.is_complete(order) else found <= told
        yield Case(n, f"just the {len(told)} printed", f"{len(found)} classes", holds, sorted(found - told))
        if (explained := lists.given_by(order, *CLASSICAL)) is not None:
            yield for_all(n, batch[bar], ~explained[bar], "given by no known construction")
