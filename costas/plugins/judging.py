"""Running a claim, and checking what it returns."""

import operator
from typing import Any

from ..arrays.labels import label
from ..arrays.shapes import as_permutation
from .claim import KINDS, Claim, Counterexample, Evidence, Finding, Kind
from .registry import Installed
from .running import plain

MOST_COUNTEREXAMPLES = 40


def verdict_of(installed: Installed[Claim], evidence: Evidence) -> dict[str, Any] | None:
    """Check one claim.

    Args:
        installed: The claim, and where it came from.
        evidence: The dataset to check it against.

    Returns:
        The claim's entry in `claims.json`, or None if the evidence holds no case of it.

    Raises:
        PluginError: The check raised an error, or returned something other than a sound `Finding`.
    """
    claim = installed.plugin
    with installed.blamed("while checking"):
        outcome = claim.check(evidence)
    if outcome is None:
        return None
    if not isinstance(outcome, Finding):
        raise installed.fault(f"returned the wrong shape: a {type(outcome).__name__}, not a costas.Finding")
    with installed.blamed("in what it returned"):
        failures = list(outcome.counterexamples)
        if outcome.telling is not None and not failures:
            raise ValueError("it has a telling counterexample, but its counterexamples are empty")
        gravest = min(failures, key=lambda each: KINDS.index(_kind_of(each)), default=None)
        listed = [_entry(each) for each in failures[:MOST_COUNTEREXAMPLES]]
        telling = _entry(outcome.telling or gravest) if gravest else None
        partial = sorted(map(int, outcome.partial_orders))
        figures = dict(outcome.figures)
        remark = " ".join(filter(None, (claim.description, outcome.remark)))
    orders = f"order{'s' * (len(partial) > 1)} {', '.join(map(str, partial))}"
    caveat = f"; only the classes held at the partial {orders}" if partial else ""
    verdict = {
        "id": claim.name,
        "paper": claim.paper,
        "number": claim.title,
        "statement": claim.summary,
        "remark": remark,
        "repairs": claim.repairs or None,
        "status": "contradicted" if failures else "reproduced",
        "kind": _kind_of(gravest) if gravest else None,
        "informative": bool(failures or outcome.informative),
        "checked": f"{outcome.checked}{caveat}",
        "partial_orders": partial,
        "counterexample_count": len(failures),
        "counterexamples": listed,
        "telling": telling,
        "figures": figures,
    }
    return dict(plain(installed, verdict, "a finding"))


def _kind_of(counterexample: Counterexample) -> Kind:
    # A plugin may pass any object with the first four fields of a Counterexample.
    kind: Kind = getattr(counterexample, "kind", "substantive")
    if kind not in KINDS:
        raise ValueError(f"the kind of a counterexample is one of {', '.join(KINDS)}, not {kind!r}")
    return kind


def _shift_of(counterexample: Counterexample) -> list[int] | None:
    shift = getattr(counterexample, "shift", None)
    if shift is None:
        return None
    if len(shift) != 2 or len(counterexample.arrays) != 2:
        raise ValueError("the shift of a counterexample is two whole numbers, and needs two arrays")
    return list(map(operator.index, shift))


def _entry(counterexample: Counterexample) -> dict[str, Any]:
    return {
        "where": str(counterexample.where),
        "printed": str(counterexample.printed),
        "computed": str(counterexample.computed),
        "kind": _kind_of(counterexample),
        "arrays": [list(as_permutation(array)) for array in counterexample.arrays],
        "labels": [label(array) for array in counterexample.arrays],
        "shift": _shift_of(counterexample),
        "caption": str(getattr(counterexample, "caption", "")),
    }
