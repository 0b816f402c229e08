"""The shape of analyses/<name>.json, and of the summaries in an order's file."""

from typing import Annotated, Literal

from pydantic import BaseModel, Field

from .common import Count, File, Label

Source = Annotated[
    Literal["measured", "stored", "examples"],
    Field(description="Every class was measured in this build, or beforehand; or only the examples were measured."),
]
Holders = Annotated[list[Label], Field(max_length=3, description="Empty if the least and the greatest are equal.")]
Nulls = Annotated[Count, Field(description="How many classes have null, where others have a number.")]
Distributions = dict[str, dict[str, list[tuple[int, Count]]]]


class FieldSummary(BaseModel):
    min: float
    max: float
    mean: float
    min_at: Holders
    max_at: Holders
    nulls: Nulls = 0
    counts: list[tuple[float, Count]] = Field(
        [], description="If every class is covered, and the field is not in `distributions`: the same for this field."
    )
    bin: float | None = Field(None, description="If given, each value in `counts` begins a bin of this width.")


class Summary(BaseModel):
    source: Source
    measured: Count = Field(description="How many classes it covers.")
    fields: dict[str, FieldSummary] = Field(description="Those of numbers, and those of yes and no, as 1 and 0.")


class Group(BaseModel):
    constructions: list[str]
    classes: Count
    distributions: Distributions = Field({}, description="The first group has none: it holds what the others leave.")


class ConstructionRow(BaseModel):
    measured: Count
    min: float
    max: float
    mean: float


class Row(BaseModel):
    order: int
    measured: Count = Field(description="How many classes the row covers.")
    min: float | None = Field(description="Null, as are the next two, if none of those classes has a number.")
    max: float | None
    mean: float | None
    min_at: Holders
    max_at: Holders
    nulls: Nulls = 0
    source: Source
    constructions: dict[str, ConstructionRow] = Field(description="`:none` has the classes that none of them gives.")


class Analysis(File):
    name: str
    constant: list[str] = Field(description="The fields that are the same for all the classes measured of each order.")
    by_image: list[str] = Field(description="The fields seen to differ between the images of a small class.")
    fields: dict[str, list[Row]] = Field(description="A row for each order that has a class.")
