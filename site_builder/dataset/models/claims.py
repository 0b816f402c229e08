"""The shape of claims.json."""

from typing import Literal

from pydantic import BaseModel

from .common import Count, File, Label, Permutation


class Counterexample(BaseModel):
    where: str
    printed: str
    computed: str
    arrays: list[Permutation]
    labels: list[Label]


class Claim(BaseModel):
    id: str
    paper: str
    number: str
    statement: str
    remark: str
    status: Literal["reproduced", "contradicted"]
    checked: str
    partial_orders: list[int]
    counterexample_count: Count
    counterexamples: list[Counterexample]


class Claims(File):
    claims: list[Claim]
