"""How an array correlates with its own quarter turns and transposes, and the rule behind Golomb's high peaks."""

from collections import Counter
from collections.abc import Sequence
from math import log, sqrt

import numpy as np

from costas.algebra.arithmetic import prime_factors
from costas.algebra.fields import Field

from ..job import Document
from ..statistics import group_counts

ANALYSIS = "cross-correlation"
TURNS, TRANSPOSES = ("peak_rotate_90", "peak_rotate_270"), ("peak_transpose", "peak_anti_transpose")

WELCH_FACTOR = 3
"""We conjecture that a Welch array's peak with a quarter turn or a transpose is at most this times ln p."""
GOLOMB_FACTOR = 2
"""We conjecture that what no subgroup explains of a Golomb array's peak is at most this times √q."""
EXACT_FROM = 37
"""We conjecture that from this q on, where 4 divides q − 1, the squares explain all of the peak with a transpose."""

Groups = list[tuple[list[str], Counter[int]]]


def image_findings(orders: Sequence[Document]) -> Document:
    """Return the parts of findings.json on these questions. They cover the orders whose classes were all measured."""
    peaks = [image_peaks(each) for each in orders if each["order"] > 1 and ANALYSIS in each["distributions"]]
    return {"image_peaks": peaks, "welch_peaks": welch_peaks(peaks), "golomb_peaks": golomb_peaks(peaks)}


def image_peaks(order: Document) -> Document:
    """Return the greatest peak of an order's arrays with a quarter turn, and with a transpose that is another array."""
    n = order["order"]
    turns, transposes = (
        [group for field in fields for group in group_counts(order, ANALYSIS, field)] for fields in (TURNS, TRANSPOSES)
    )

    def greatest(groups: Groups, construction: str | None, below: int) -> int | None:
        own = (counts for names, counts in groups if construction is None or construction in names)
        return max((value for counts in own for value in counts if value < below), default=None)

    every, welch, golomb = (
        {"quarter_turn": greatest(turns, name, n + 1), "transpose": greatest(transposes, name, n)}
        for name in (None, "welch", "golomb")
    )
    return {
        "order": n,
        "complete": order["completeness"] == "complete",
        **every,
        "all_but_one": every["transpose"] == n - 1,
        "classes": order["class_count"],
        "stored": order["summaries"][ANALYSIS]["source"] == "stored",
        "welch": welch if welch["quarter_turn"] else None,
        "golomb": golomb if golomb["quarter_turn"] else None,
    }


def welch_peaks(peaks: Sequence[Document]) -> Document | None:
    """Compare the Welch arrays' greatest peak with ln p at each prime, or return None if there is none."""
    rows = [
        {"q": each["order"] + 1, "peak": max(each["welch"]["quarter_turn"], each["welch"]["transpose"] or 0)}
        for each in peaks
        if each["welch"]
    ]
    exceptions = [row["q"] for row in rows if row["peak"] > WELCH_FACTOR * log(row["q"])]
    return {"factor": WELCH_FACTOR, "rows": rows, "exceptions": exceptions} if rows else None


def golomb_peaks(peaks: Sequence[Document]) -> Document | None:
    """Compare the Golomb arrays' greatest peaks in each field with what its largest subgroup forces."""
    rows = [
        {"q": each["order"] + 2, **each["golomb"], **largest_subgroup(each["order"] + 2)}
        for each in peaks
        if each["golomb"] and each["golomb"]["transpose"]
    ]
    if not rows:
        return None
    return {
        "factor": GOLOMB_FACTOR,
        "exact_from": EXACT_FROM,
        "rows": rows,
        "exceptions": [row["q"] for row in rows if not _follows_the_rule(row)],
        "furthest": max(rows, key=lambda row: row["transpose"] - row["shared"])["q"],
    }


def _follows_the_rule(row: Document) -> bool:
    ceiling = GOLOMB_FACTOR * sqrt(row["q"])
    unexplained = 0 if row["t"] == 2 and row["q"] >= EXACT_FROM else ceiling
    return bool(0 <= row["transpose"] - row["shared"] <= unexplained and row["quarter_turn"] <= ceiling)


def largest_subgroup(q: int) -> Document:
    """Return the least index t > 1 of a subgroup H = {x: x^s = x}, for a unit s, and how many x have x and 1 − x in H.

    The Golomb array with b = a^s shares that many dots with its transpose. At an odd q, s is odd, so H holds −1.
    """
    gf, t = Field(q), prime_factors((q - 1) // 2 if q % 2 else q - 1)[0]
    complements = gf.log[gf.subtract(1, gf.exp[t::t])]
    return {"t": t, "shared": int(np.count_nonzero(complements % t == 0))}
