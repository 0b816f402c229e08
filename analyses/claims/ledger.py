"""How a built-in claim is written: a statement of a paper, and a function that yields its cases."""

import re
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cache
from typing import Any

import yaml

from costas import Claim, data_path

from .cases import Check, Kind, Scope
from .weighing import weighed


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
        self,
        number: str,
        statement: str,
        scope: Scope,
        remark: str = "",
        *,
        kind: Kind = "substantive",
        name: str = "",
        transcribed: bool = False,
        reported: str = "",
        repairs: str = "",
        whole_orders: bool = False,
    ) -> Callable[[Check], Check]:
        """Return a decorator that registers a function as the check of a statement.

        Args:
            number: What the paper calls the statement, such as "Theorem 3".
            statement: The statement, in our words.
            scope: What the cases range over.
            remark: How we read the statement, and what else a reader should know. What depends on the cases is no
                part of it: the check yields that as a `Note`.
            kind: What a failure would be. A substantive failure at a small order counts as a small case.
            name: The words that make up the id, if `number` will not do. An id is an address: never change one.
            transcribed: Whether the check compares with figures that we copied out. A `misprint` always does.
            reported: Whose result it is, if the paper only reports it.
            repairs: The id of the claim that this statement puts right.
            whole_orders: Whether the check reads more of an order than its arrays, counts and built-in constructions.
        """
        second_hand = f"The paper reports this from {reported}, whose own text we have not read." if reported else ""

        def register(check: Check) -> Check:
            self.claims.append(
                Claim(
                    name="-".join(re.findall("[a-z0-9]+", f"{self.paper.prefix} {name or number}".lower())),
                    title=number,
                    summary=statement,
                    description=f"{second_hand} {remark}".strip(),
                    repairs=repairs,
                    whole_orders=whole_orders,
                    paper=self.paper.reference,
                    check=lambda evidence: weighed(check(evidence), scope, kind, transcribed, evidence),
                )
            )
            return check

        return register


@cache
def printed(name: str) -> Any:
    """Return the figures that a paper prints, from data/published/<name>.yml."""
    text = data_path("published", f"{name}.yml").read_text(encoding="utf-8")
    return yaml.load(text, getattr(yaml, "CSafeLoader", yaml.SafeLoader))
