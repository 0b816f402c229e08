"""The shape of designs.json."""

from pydantic import BaseModel

from .common import Count, File, Permutation


class Design(BaseModel):
    order: int
    users: int
    arrays: list[Permutation]
    max: Count
    optimal: bool
    proof: str | None
    pool: Count


class Designs(File):
    designs: list[Design]
