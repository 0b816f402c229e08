"""The types that every file of the dataset uses."""

from typing import Annotated, Any, Literal

from pydantic import BaseModel, Field

SCHEMA_VERSION = 1

Count = Annotated[int, Field(ge=0)]
Label = Annotated[str, Field(pattern=r"^[0-9]+\.[0-9a-f]{12}$")]
Permutation = Annotated[
    list[int], Field(min_length=1, description="1-based: the row, from the top, of each column's dot.")
]
Parameters = dict[str, Any]


class File(BaseModel):
    schema_version: Literal[1]


class Spread(BaseModel):
    min: int
    mean: float
    max: int
