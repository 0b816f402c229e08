"""The open questions on cross-correlation within families."""

from collections.abc import Mapping, Sequence
from math import log, sqrt

from costas.algebra.bounds import subgroup

from ..job import Document

GROWTH_FACTOR = 2.5
"""We conjecture that at a safe prime p, the maximum in each question is at most this times ln p."""


def family_question(family: Document, regions: Sequence[str]) -> Document:
    """Return a family's maximum over some regions of shifts at each prime, and the primes that break our conjectures.

    The conjectured ceiling is (p − 1)/t at a prime that is not safe, and 2√p at one that is.
    """
    rows = [
        {
            "prime": row["prime"],
            "safe_prime": row["safe_prime"],
            "max": max(row["regions"][region] for region in regions),
            "ceiling": round(2 * sqrt(row["prime"]), 3) if row["safe_prime"] else subgroup(row["prime"]),
            "stored": row.get("source") == "stored",
        }
        for row in family["rows"]
        if row["size"] > 1
    ]
    exceptions = [row["prime"] for row in rows if row["max"] > row["ceiling"]]
    return {"family": family["family"], "regions": list(regions), "rows": rows, "exceptions": exceptions}


def safe_growth(questions: Sequence[Document], titles: Mapping[str, str]) -> Document | None:
    """Compare the maxima of the families' questions with ln p at the safe primes, or return None if there are none."""
    families = []
    for question in questions:
        ratios = {row["prime"]: row["max"] / log(row["prime"]) for row in question["rows"] if row["safe_prime"]}
        if ratios:
            steepest = max(ratios, key=lambda p: ratios[p])
            families.append(
                {
                    "family": question["family"],
                    "title": titles[question["family"]],
                    "primes": list(ratios),
                    "steepest": steepest,
                    "ratio": round(ratios[steepest], 3),
                    "exceptions": [p for p, ratio in ratios.items() if ratio > GROWTH_FACTOR],
                }
            )
    return {"factor": GROWTH_FACTOR, "families": families} if families else None
