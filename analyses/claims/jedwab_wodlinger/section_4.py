"""Section 4: how deficiency is distributed at each order, and the four exceptional arrays."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from costas import Evidence, canonical

from ...vectors import Integers
from .. import lists, measures
from .. import subjects as on
from ..cases import COMPLETE, HELD, PERMUTATIONS, Case, Cases, Figure, Note, Scope, for_all, in_words
from ..ledger import Section
from .common import DEFICIENCY_PAPER, figures, printed_arrays

section = Section(DEFICIENCY_PAPER)

CLASSICAL = (
    *("welch", "welch-w0", "welch-w2", "welch-w3", "welch-rickard", "lempel", "lempel-l3", "taylor-t4"),
    *("golomb", "golomb-g0", "golomb-g1", "golomb-g3", "golomb-g4", "golomb-g4-star", "golomb-g5-star"),
    "golomb-rickard",
)
"""The constructions that were in print when the paper was written."""


def _spikes(evidence: Evidence, name: str, generator: str) -> Iterator[tuple[Case, int, int]]:
    """Yield the case of each printed spike, with the classes found in it and those that the construction gives."""
    for spike in figures(name):
        for n, batch in lists.complete(evidence, [spike["order"]]):
            if (given := lists.given_by(evidence.orders[n], generator)) is not None:
                hit = measures.deficiencies(batch) == spike["deficiency"]
                found, constructed = int(hit.sum()), int((hit & given).sum())
                wording = f"{{}} classes with D = {spike['deficiency']}, {{}} of them from the construction"
                told, computed = (
                    wording.format(spike["classes"], spike["constructed"]),
                    wording.format(found, constructed),
                )
                yield Case(n, told, computed, arrays=batch[hit & ~given].tolist()), found, constructed


def _against_the_median(evidence: Evidence) -> Iterator[tuple[Case, bool]]:
    """Yield the case that the Welch deficiency is below the median at each complete order, and whether they tie."""
    for n, batch in lists.complete(evidence, [n for n in lists.enumerated() if on.is_prime(n + 1)]):
        example = on.welch_arrays(n + 1, 0)[:1]
        value, median = int(measures.deficiencies(example)[0]), float(np.median(measures.deficiencies(batch)))
        computed = f"D = {value}, and the median is {median:g}"
        yield Case(n, "below the median", computed, value < median, example.tolist()), value == median


def _orders(orders: Sequence[int]) -> str:
    return f"order{'s' * (len(orders) > 1)} {in_words(orders)}"


def _is_welch_with_rows_shifted(member: Integers) -> bool:
    """Tell whether shifting the rows of some image of an array cyclically gives a Welch array."""
    n = len(member)
    shifted = (measures.images(member[None]) + np.arange(n)[:, None]) % n + 1
    return not set(map(tuple, shifted.reshape(-1, n).tolist())).isdisjoint(map(tuple, on.all_welch(n + 1).tolist()))


@section.claim(
    "Section 4",
    "A Golomb–Rickard array of order q − 1 exists for each prime power q up to 29, except 25.",
    Scope("every shift", "q"),
    "At q = 2 the Golomb array is empty, and the construction adds one dot to it. The catalogue does not list that "
    "dot as a Golomb–Rickard array, so we build it here by the paper's definition.",
    name="section-4-existence",
)
def existence(evidence: Evidence) -> Cases:
    one_dot = np.pad(on.all_golomb(2), [(0, 0), (0, 1)], constant_values=1)
    yield Case(2, True, bool(measures.are_costas(one_dot).any()))
    for q in on.prime_powers(evidence, 3, 29):
        if q - 1 in evidence.orders and (given := lists.given_by(evidence.orders[q - 1], "golomb-rickard")) is not None:
            yield Case(q, q != 25, bool(given.any()))


@section.claim(
    "Figure 8(b)",
    "At order 16, 40 classes have deficiency 37, and 36 of them are Welch.",
    COMPLETE,
    "Our copy lacks the figure itself, so we check the text beside it.",
    transcribed=True,
)
def welch_spike(evidence: Evidence) -> Cases:
    (told,) = figures("welch_spikes")
    p, others = told["order"] + 1, told["classes"] - told["constructed"]
    for case, found, constructed in _spikes(evidence, "welch_spikes", "welch"):
        # It is a misprint only if the paper's own theorem gives our count, and the rest of the spike is as printed.
        if case.fails and (constructed, found - constructed) == (len(on.welch_classes(p)), others):
            yield replace(case, kind="misprint")
            yield Note(
                f"The paper's own Theorem 1.3 gives {len(on.all_welch(p))} Welch arrays, which fall into {constructed} "
                f"classes. The spike is there, and it has the {others} other classes that the text implies."
            )
        else:
            yield case


@section.claim(
    "Figure 8",
    "Three classes of order 15 have deficiency 14, and 16 of order 16 have 13; all are Golomb–Rickard.",
    COMPLETE,
    transcribed=True,
)
def golomb_rickard_spikes(evidence: Evidence) -> Cases:
    return (case for case, _, _ in _spikes(evidence, "golomb_rickard_spikes", "golomb-rickard"))


@section.claim(
    "Section 4",
    "At every order up to 29 that has Welch arrays, their deficiency is smaller than the median over the classes.",
    COMPLETE,
    "Where most classes are Welch, their deficiency is bound to be the median.",
    name="section-4-median",
)
def below_the_median(evidence: Evidence) -> Cases:
    compared = list(_against_the_median(evidence))
    yield from (replace(case, kind="misprint" if is_tie else None) for case, is_tie in compared)
    if (ties := [is_tie for case, is_tie in compared if case.fails]) and all(ties):
        yield Note("Every failure is a tie, so the text says “smaller” where “at most” is right.")


@section.claim(
    "Section 4, with “at most”",
    "At every order up to 29 that has Welch arrays, their deficiency is at most the median over the classes.",
    COMPLETE,
    name="section-4-median-at-most",
    repairs="jw-section-4-median",
)
def at_most_the_median(evidence: Evidence) -> Cases:
    for case, is_tie in _against_the_median(evidence):
        yield replace(case, printed="at most the median", holds=case.holds or is_tie)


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
    even_orders, through_welch = lists.enumerated(2)[::2], []
    complete = dict(lists.complete(evidence, even_orders))
    for n, batch in complete.items():
        odd, sizes = measures.deficiencies(batch) % 2 == 1, 8 // measures.image_repeats(measures.images(batch))
        computed = (
            f"{odd.sum()} classes odd and {(~odd).sum()} even ({sizes[odd].sum()} and {sizes[~odd].sum()} arrays)"
        )
        shortfall = int((~odd).sum() - odd.sum())
        if shortfall >= 0 and on.is_prime(n + 1):
            welch = on.welch_classes(n + 1)
            rest = odd[[tuple(member) not in welch for member in batch.tolist()]]
            computed += f"; without the Welch classes, {rest.sum()} and {(~rest).sum()}"
            if rest.sum() > (~rest).sum():
                through_welch.append(n)
        yield Case(n, "more odd than even", computed, shortfall < 0, batch[~odd][:3].tolist(), weight=shortfall)
    if through_welch:
        yield Note(
            f"At {_orders(through_welch)} it fails only through the Welch classes, which all have the same deficiency: "
            "it holds for the other classes there."
        )
    if unchecked := [n for n in even_orders if n in evidence.orders and n not in complete]:
        yield Note(f"We have no complete list of {_orders(unchecked)}, so we cannot say whether it holds there.")


@section.claim(
    "Figure 9(b)",
    "At order 22, one class with the Welch deficiency of 72 is not Welch. Shifting its rows cyclically gives a Welch "
    "array.",
    COMPLETE,
    transcribed=True,
    whole_orders=True,  # It names every construction that gives the class, a third party's too.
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
    "The paper cites Beard's database for the last sentence. We take “known” to mean the Welch, Golomb and Lempel "
    "constructions with their corner and Rickard variants. The Findings page says what else explains these arrays.",
    transcribed=True,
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
