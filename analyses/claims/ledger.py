"""How the built-in claims are written: a function yields cases, and the ledger turns them into a verdict."""

import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from functools import cache
from typing import Any, Literal

import numpy as np
import yaml

from costas import Claim, Counterexample, Evidence, Finding, data_path

Kind = Literal["substantive", "corrected-later", "small-case", "misprint"]

LEAST_LARGE_ORDER = 8
"""A failure below this order is a small case. Jedwab and Wodlinger draw their line here too."""

_ORDER_BELOW = {"order": 0, "p": 1, "q": 2}
"""How far the order of a case's arrays lies below its variable: Welch's is p − 1, and Golomb's is q − 2."""


@dataclass(frozen=True)
class Case:
    """One comparison. It holds if the two values are equal, unless `holds` says otherwise."""

    at: int | None
    """The order, prime or size that the case belongs to."""
    printed: object
    computed: object
    holds: bool | None = None
    arrays: Sequence[Sequence[int]] = ()
    where: str = ""
    could_fail: bool = True
    """False where no value could have broken the statement, as with a bound that exceeds the order."""
    kind: Kind | None = None
    """What a failure of this case would be, if not what the claim as a whole says."""
    weight: float | None = None
    """The ledger leads with the failure of greatest weight. The default is `at`, so the largest case leads."""

    @property
    def fails(self) -> bool:
        """Whether the case contradicts the statement."""
        return not (self.printed == self.computed if self.holds is None else self.holds)


@dataclass(frozen=True)
class Figure:
    """Something that a check computed on the way, and that the paper does not print."""

    name: str
    value: object


Cases = Iterable[Case | Figure]
Check = Callable[[Evidence], Cases]


@dataclass(frozen=True)
class Scope:
    """What a claim's cases range over, in words, and the name of the variable that tells them apart."""

    what: str
    variable: str = "order"
    from_lists: bool = False
    """Whether the cases are the catalogue's classes, so that an order may be only partly held."""


EXAMPLE = Scope("the printed example")
TRANSCRIBED = Scope("every entry in our transcription")
HELD = Scope("every class held", from_lists=True)
COMPLETE = Scope("every class of the complete orders")
PERMUTATIONS = Scope("every permutation")
WELCH = Scope("every exponential Welch array", "p")
GOLOMB = Scope("every Golomb array", "q")


@dataclass(frozen=True)
class Paper:
    """A paper's key in the bibliography, and the word that begins the ids of its claims."""

    reference: str
    prefix: str


@dataclass(frozen=True)
class Section:
    """Collects the claims of one part of a paper."""

    paper: Paper
    claims: list[Claim] = field(default_factory=list)

    def claim(
        self, number: str, statement: str, scope: Scope, remark: str = "", *, kind: Kind = "substantive", name: str = ""
    ) -> Callable[[Check], Check]:
        """Return a decorator that registers a function as the check of a statement.

        Args:
            number: What the paper calls the statement, such as "Theorem 3".
            statement: The statement, in our words.
            scope: What the cases range over.
            remark: How we read the statement, and what a reader should know beside the result.
            kind: What a failure would be. A substantive failure at a small order counts as a small case.
            name: The words that make up the id, if `number` will not do. An id is an address: never change one.
        """

        def register(check: Check) -> Check:
            self.claims.append(
                Claim(
                    name="-".join(re.findall("[a-z0-9]+", f"{self.paper.prefix} {name or number}".lower())),
                    title=number,
                    summary=statement,
                    description=remark,
                    paper=self.paper.reference,
                    check=lambda evidence: _outcome(list(check(evidence)), scope, kind, evidence),
                )
            )
            return check

        return register


@cache
def printed(name: str) -> Any:
    """Return the figures that a paper prints, from data/published/<name>.yml."""
    text = data_path("published", f"{name}.yml").read_text(encoding="utf-8")
    return yaml.load(text, getattr(yaml, "CSafeLoader", yaml.SafeLoader))


def for_all(at: int, arrays: Any, holds: Any, statement: str) -> Case:
    """Return the case of a statement about many arrays, with the first few for which it fails.

    Args:
        at: The order, prime or size that the arrays belong to.
        arrays: The arrays, one to a row.
        holds: For each array, whether the statement is true of it.
        statement: What is said of each array.
    """
    failing = np.asarray(arrays)[~np.asarray(holds, dtype=bool)]
    return Case(at, statement, f"false for {len(failing)} of {len(arrays)}", not len(failing), failing[:3].tolist())


def all_equal(at: int, arrays: Any, values: Any, expected: int) -> Case:
    """Return the case of a statement that a measure has one value for all the arrays, given its value for each."""
    wrong = values != expected
    return Case(at, expected, int(values[wrong.argmax()]), arrays=arrays[wrong][:3].tolist())


def _outcome(results: list[Case | Figure], scope: Scope, kind: Kind, evidence: Evidence) -> Finding | None:
    cases = [each for each in results if isinstance(each, Case)]
    if not cases:
        return None
    failures = [(case, _counterexample(case, scope, kind)) for case in cases if case.fails]
    values = sorted({case.at for case in cases if case.at is not None})
    return Finding(
        _checked(cases, scope, values),
        [counterexample for _, counterexample in failures],
        partial_orders=[n for n in values if scope.from_lists and evidence.orders[n]["completeness"] != "complete"],
        informative=any(case.could_fail for case in cases),
        telling=max(failures, key=lambda failure: _rank(*failure))[1] if failures else None,
        figures={each.name: each.value for each in results if isinstance(each, Figure)},
    )


def _is_small(case: Case, scope: Scope) -> bool:
    below = _ORDER_BELOW.get(scope.variable)
    return case.at is not None and below is not None and case.at - below < LEAST_LARGE_ORDER


def _counterexample(case: Case, scope: Scope, kind: Kind) -> Counterexample:
    kind = case.kind or kind
    return Counterexample(
        case.where or f"{scope.variable} = {case.at}",
        str(case.printed),
        str(case.computed),
        # A broken construction may give rows that are no permutation, and only a permutation can be drawn.
        [array for array in case.arrays if sorted(array) == list(range(1, len(array) + 1))],
        "small-case" if kind == "substantive" and _is_small(case, scope) else kind,
    )


def _rank(case: Case, counterexample: Counterexample) -> tuple[bool, float]:
    return counterexample.kind == "substantive", (case.at or 0) if case.weight is None else case.weight


def _checked(cases: list[Case], scope: Scope, values: list[int]) -> str:
    text = f"{scope.what}, {scope.variable} {_span(values)}" if values else scope.what
    telling = sum(case.could_fail for case in cases)
    return f"{text}; {telling} of the {len(cases)} cases could have failed" if 0 < telling < len(cases) else text


def _span(values: list[int]) -> str:
    if len(values) > 8:
        gaps = "" if values[-1] - values[0] == len(values) - 1 else f" ({len(values)} values)"
        return f"from {values[0]} to {values[-1]}{gaps}"
    return "= " + ", ".join(map(str, values))
