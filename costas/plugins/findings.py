"""Running a claim, and checking what it returns."""

from typing import Any

from ..arrays.labels import label
from ..arrays.shapes import as_permutation
from .claim import Claim, Evidence, Finding
from .registry import Installed

MOST_COUNTEREXAMPLES = 40


def finding_of(installed: Installed[Claim], evidence: Evidence) -> dict[str, Any] | None:
    """Return a claim's entry in the ledger, or None if the evidence holds no case of it."""
    claim = installed.plugin
    with installed.blamed("while checking"):
        finding = claim.check(evidence)
    if finding is None:
        return None
    if not isinstance(finding, Finding):
        raise installed.fault(f"returned the wrong shape: a {type(finding).__name__}, not a costas.Finding")
    with installed.blamed("in its finding"):
        counterexamples = [
            {
                "where": str(each.where),
                "printed": str(each.printed),
                "computed": str(each.computed),
                "arrays": [list(as_permutation(array)) for array in each.arrays],
                "labels": [label(array) for array in each.arrays],
            }
            for each in finding.counterexamples[:MOST_COUNTEREXAMPLES]
        ]
        partial = sorted(map(int, finding.partial_orders))
    orders = f"order{'s' * (len(partial) > 1)} {', '.join(map(str, partial))}"
    caveat = f"; only the classes held at the partial {orders}" if partial else ""
    return {
        "id": claim.name,
        "paper": claim.paper,
        "number": claim.title,
        "statement": claim.summary,
        "remark": claim.description,
        "status": "contradicted" if counterexamples else "reproduced",
        "checked": f"{finding.checked}{caveat}",
        "partial_orders": partial,
        "counterexample_count": len(finding.counterexamples),
        "counterexamples": counterexamples,
    }
