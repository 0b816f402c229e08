"""Counts that the ledger's checks make beyond what their sources print."""

from collections.abc import Mapping

from costas.catalogue.published import published

from ..job import Document


def least_deficiency_at_order_8(figures: Mapping[str, Document]) -> Document | None:
    """Return the bound on deficiency at order 8, and the permutations by deficiency. `figures` are by claim."""
    found = figures.get("jw-section-1-powers-of-3")
    if not found:
        return None
    counts = found["permutations_by_deficiency"]
    return {"bound": found["bound_at_order_8"], "least": min(map(int, counts)), "permutations": counts}


def g_symmetric_terms(figures: Mapping[str, Document]) -> Document | None:
    """Return the terms of A001442 that the OEIS lists, and ours beyond them. `figures` are by claim."""
    further = figures.get("oeis-a001442", {}).get("further_terms")
    if not further:
        return None
    return {"listed": published("published", "oeis.yml")["terms"]["A001442"], "further": further}
