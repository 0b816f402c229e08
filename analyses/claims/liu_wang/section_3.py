"""Section III: the exponential and the logarithmic Welch arrays as one family."""

from math import floor

import numpy as np

from costas import Evidence, transform
from costas.algebra import bounds

from .. import measures
from .. import subjects as on
from ..cases import Case, Cases, Note, Scope, in_words
from ..ledger import Section, printed
from .common import FAMILIES_PAPER, SWEPT, T, against, could_be_exceeded, last_printed_prime, rows, table

section = Section(FAMILIES_PAPER)


@section.claim(
    "Table III",
    "The greatest cross-correlation in W (the exponential Welch arrays) and in Wᵉˡ (both Welch forms), for the primes "
    "from 7 to 277.",
    SWEPT,
    transcribed=True,
)
def table_3(evidence: Evidence) -> Cases:
    return table(evidence, ["welch", "welch-both"], "max", 7)


@section.claim(
    "Section III",
    f"Up to 277, W and Wᵉˡ differ in their maxima at safe primes, and otherwise both reach (p − 1)/t, where {T}.",
    SWEPT,
)
def two_cases(evidence: Evidence) -> Cases:
    single = dict(rows(evidence, "welch"))
    for p, row in rows(evidence, "welch-both"):
        if p in single and p <= last_printed_prime():
            maxima, arrays = (single[p]["max"], row["max"]), row["witness"]["arrays"]
            if bounds.is_safe(p):
                yield Case(p, "different", maxima, maxima[0] != maxima[1], arrays)
            else:
                yield Case(p, (bounds.subgroup(p),) * 2, maxima, arrays=arrays)


@section.claim(
    "Lemma 4",
    "The exponential Welch array of α and any logarithmic one have a peak of at most 4p·log_p(α) + 1.",
    Scope("every α up to p = 61, and beyond that every α for which the bound says something", "p"),
    "For all but the smallest α the bound exceeds the order, as the paper's Remark 1 notes.",
)
def lemma_4(evidence: Evidence) -> Cases:
    for p in on.primes(evidence, 3, last_printed_prime()):
        limits = {alpha: bounds.exponential_with_logarithmic(p, alpha) for alpha in on.roots(p)}
        if not (tried := [alpha for alpha in limits if p <= on.LARGEST_FIELD or could_be_exceeded(limits[alpha], p)]):
            continue
        logarithmic = transform(on.welch_arrays(p, 0), "transpose")
        for alpha in tried:
            f, bound = on.welch(p, alpha, 0), limits[alpha]
            peaks = measures.peaks(np.tile(f, (len(logarithmic), 1)), logarithmic)
            peak, pair = int(peaks.max()), [f, logarithmic[peaks.argmax()].tolist()]
            yield Case(p, f"at most {bound:.1f}", peak, peak <= bound, pair, could_fail=could_be_exceeded(bound, p))


@section.claim(
    "Theorem 1",
    "The greatest cross-correlation in Wᵉˡ, both Welch forms together, is at most the larger of Lemma 4's bound for "
    "the largest root, and the bound for one form.",
    SWEPT,
    "For the whole family the bound exceeds the order, as the paper's Remark 1 notes. Its content is in Lemma 4, "
    "which can be tested at small roots.",
)
def theorem_1(evidence: Evidence) -> Cases:
    regions = ["origin", "horizontal", "vertical", "oblique"]
    return against(evidence, "welch-both", regions, lambda p: bounds.both_welch_forms(p, on.roots(p)[-1]), exact=False)


@section.claim(
    "Table IV",
    "The bound of Theorem 1 for the least primitive root, rounded down, where it is not trivial.",
    Scope("every entry in our transcription", "p"),
    "The table illustrates Theorem 1, and nothing rests on it.",
    kind="misprint",
)
def table_4(evidence: Evidence) -> Cases:
    excesses = {}
    for p, entry in printed("liu-wang")["table_4"].items():
        if p <= evidence.max_order + 1:
            alpha = on.roots(p)[0]
            bound = floor(bounds.both_welch_forms(p, alpha))
            told, computed = f"α = {entry['alpha']}, bound {entry['bound']}", f"α = {alpha}, bound {bound}"
            excesses[p] = bound - entry["bound"]
            yield Case(p, told, computed, arrays=[on.welch(p, alpha, 0)], weight=abs(excesses[p]))
    if 1 in excesses.values():
        others = [p for p, excess in excesses.items() if excess not in (0, 1)]
        apart = f", apart from p = {in_words(others)}" if others else ""
        yield Note(f"Each wrong entry is 1 too low, as if the formula's + 1 had been left out{apart}.")
