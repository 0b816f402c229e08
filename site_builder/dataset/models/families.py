"""The shape of families/<name>.json."""

from typing import Literal

from pydantic import BaseModel, Field

from .common import Count, File, Parameters, Permutation


class Witness(BaseModel):
    """Two members, and a shift (u, v) at which their cross-correlation reaches a maximum."""

    value: int
    shift: tuple[int, int]
    arrays: tuple[Permutation, Permutation]
    parameters: tuple[Parameters, Parameters]


class Regions(BaseModel):
    """The greatest cross-correlation at the shifts (0, 0), (u, 0), (0, v) and (u, v), for u and v not zero."""

    origin: Count
    horizontal: Count
    vertical: Count
    oblique: Count


class BoundValue(BaseModel):
    """A published bound's value over one field, beside the maximum that was measured."""

    title: str
    regions: list[str]
    value: float
    exact: bool
    measured: Count
    holds: bool


class FamilyRow(BaseModel):
    """A family's maxima over one field."""

    prime: int = Field(description="The size of the field, which for some families is a prime power.")
    order: int
    safe_prime: bool
    size: Count
    max: Count
    max_with_self: Count
    regions: Regions
    witness: Witness | None
    witnesses: dict[str, Witness | None]
    bounds: list[BoundValue]
    source: Literal["swept", "stored"] = Field(
        default="swept",
        description="Whether this build swept the field, or took a stored sweep's witnesses and counted them again.",
    )


class Bound(BaseModel):
    """A published statement about the maximum over some regions of shifts."""

    title: str
    regions: list[str]
    exact: bool
    formula: str
    mathml: str
    reference: str


class Family(File):
    """A family, with a row for each field that was swept, in this build or before it."""

    family: str
    bounds: list[Bound]
    rows: list[FamilyRow]
