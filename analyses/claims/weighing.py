"""From the cases of a check to its verdict: the kind of each failure, the one to lead with, and the range in words."""

from typing import get_args

from costas import Counterexample, Evidence, Finding

from .cases import LEAST_LARGE_ORDER, Case, Cases, Figure, Kind, Note, Scope

OUR_COPY = "The verdict rests on what stands in our transcription, so the fault may be ours."

_ORDER_BELOW = {"order": 0, "p": 1, "q": 2}
"""How far the order of a case's arrays lies below its variable: Welch's is p − 1, and Golomb's is q − 2."""


def weighed(yielded: Cases, scope: Scope, kind: Kind, transcribed: bool, evidence: Evidence) -> Finding | None:
    """Return what a check's cases come to, or None if there are none. The arguments are those of `Section.claim`."""
    results = list(yielded)
    cases = [each for each in results if isinstance(each, Case)]
    if not cases:
        return None
    failures = [(case, _counterexample(case, scope, kind)) for case in cases if case.fails]
    telling = max(failures, key=lambda failure: _rank(*failure))[1] if failures else None
    notes = [each.text for each in results if isinstance(each, Note)]
    if telling and (transcribed or "misprint" in (kind, telling.kind)):
        notes.append(OUR_COPY)
    values = sorted({case.at for case in cases if case.at is not None})
    return Finding(
        _checked(cases, scope, values),
        [counterexample for _, counterexample in failures],
        partial_orders=[n for n in values if scope.from_lists and evidence.orders[n]["completeness"] != "complete"],
        informative=any(case.could_fail for case in cases),
        telling=telling,
        figures={each.name: each.value for each in results if isinstance(each, Figure)},
        remark=" ".join(notes),
    )


def _is_small(case: Case, scope: Scope) -> bool:
    below = _ORDER_BELOW.get(scope.variable)
    return case.at is not None and below is not None and case.at - below < LEAST_LARGE_ORDER


def _counterexample(case: Case, scope: Scope, kind: Kind) -> Counterexample:
    kind = case.kind or kind
    # A broken construction may give rows that are no permutation, and only a permutation can be drawn.
    arrays = [array for array in case.arrays if sorted(array) == list(range(1, len(array) + 1))]
    return Counterexample(
        case.where or f"{scope.variable} = {case.at}",
        str(case.printed),
        str(case.computed),
        arrays,
        "small-case" if kind == "substantive" and _is_small(case, scope) else kind,
        case.shift if len(arrays) == 2 else None,
        case.caption,
    )


def _rank(case: Case, counterexample: Counterexample) -> tuple[int, float]:
    return -get_args(Kind).index(counterexample.kind), (case.at or 0) if case.weight is None else case.weight


def _checked(cases: list[Case], scope: Scope, values: list[int]) -> str:
    parts = [f"{scope.what}, {scope.variable} {_span(values)}" if values else scope.what]
    if stored := sorted({case.at for case in cases if case.stored and case.at is not None}):
        parts.append(f"the sweeps of {scope.variable} {_span(stored)} are stored, and were not run in this build")
    if 0 < (telling := sum(case.could_fail for case in cases)) < len(cases):
        parts.append(f"{telling} of the {len(cases)} cases could have failed")
    return "; ".join(parts)


def _span(values: list[int]) -> str:
    if len(values) > 8:
        gaps = "" if values[-1] - values[0] == len(values) - 1 else f" ({len(values)} values)"
        return f"from {values[0]} to {values[-1]}{gaps}"
    return "= " + ", ".join(map(str, values))
