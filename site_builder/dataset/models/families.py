"""The shape of families/<name>.json."""

from pydantic import BaseModel, Field

from .common import Count, File, Parameters, Permutation


class Witness(BaseModel):
    value: int
    shift: tuple[int, int]
    arrays: tuple[Permutation, Permutation]
    parameters: tuple[Parameters, Parameters]


class Regions(BaseModel):
    origin: Count
    horizontal: Count
    vertical: Count
    oblique: Count


class BoundValue(BaseModel):
    title: str
    regions: list[str]
    value: float
    exact: bool
    measured: Count
    holds: bool


class FamilyRow(BaseModel):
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


class Bound(BaseModel):
    title: str
    regions: list[str]
    exact: bool
    formula: str
    mathml: str
    reference: str


class Family(File):
    family: str
    bounds: list[Bound]
    rows: list[FamilyRow]
