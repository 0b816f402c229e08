"""How the built-in claims are written: a function yields cases, and the ledger turns them into a finding."""

import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from functools import cache
from typing import Any

import yaml

from costas import Claim, Counterexample, Evidence, Finding, data_path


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

    @property
    def fails(self) -> bool:
        return not (self.printed == self.computed if self.holds is None else self.holds)


Cases = Iterable[Case]
Check = Callable[[Evidence], Cases]


@dataclass(frozen=True)
class Scope:
    """What a claim's cases range over."""

    what: str
    variable: str = "order"
    from_lists: bool = False
    """Whether the cases are the catalogue's classes, so that an order may be only partly held."""


EXAMPLE = Scope("the printed example")
HELD = Scope("every class held", from_lists=True)
COMPLETE = Scope("every class of the complete orders")
WELCH = Scope("every exponential Welch array", "p")
GOLOMB = Scope("every Golomb array", "q")


@dataclass(frozen=True)
class Paper:
    reference: str
    prefix: str
    claims: list[Claim] = field(default_factory=list)

    def claim(
        self, number: str, statement: str, scope: Scope, remark: str = "", tag: str = ""
    ) -> Callable[[Check], Check]:
        """Register the decorated function as the check of a numbered statement. `tag` tells two apart."""

        def register(check: Check) -> Check:
            self.claims.append(
                Claim(
                    name="-".join(re.findall("[a-z0-9]+", f"{self.prefix} {number} {tag}".lower())),
                    title=number,
                    summary=statement,
                    description=remark,
                    paper=self.reference,
                    check=lambda evidence: _finding(list(check(evidence)), scope, evidence),
                )
            )
            return check

        return register


@cache
def printed(name: str) -> Any:
    """Return the figures printed in a paper."""
    return yaml.safe_load(data_path("published", f"{name}.yml").read_text(encoding="utf-8"))


def for_all(at: int, arrays: Any, holds: Any, statement: str) -> Case:
    """Return the case of a statement about many arrays, with the first few for which it fails."""
    failing = [[int(row) for row in array] for array, good in zip(arrays, holds, strict=True) if not good]
    return Case(at, statement, f"false for {len(failing)} of {len(arrays)}", not failing, failing[:3])


def _finding(cases: list[Case], scope: Scope, evidence: Evidence) -> Finding | None:
    if not cases:
        return None
    values = sorted({case.at for case in cases if case.at is not None})
    failures = [
        Counterexample(
            case.where or f"{scope.variable} = {case.at}", str(case.printed), str(case.computed), case.arrays
        )
        for case in cases
        if case.fails
    ]
    partial = [n for n in values if scope.from_lists and evidence.orders[n]["completeness"] != "complete"]
    return Finding(f"{scope.what}, {scope.variable} {_span(values)}" if values else scope.what, failures, partial)


def _span(values: list[int]) -> str:
    if len(values) > 8:
        gaps = "" if values[-1] - values[0] == len(values) - 1 else f" ({len(values)} values)"
        return f"from {values[0]} to {values[-1]}{gaps}"
    return "= " + ", ".join(map(str, values))
