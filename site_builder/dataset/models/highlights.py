"""The shape of notable.json and figures.json."""

from typing import Literal

from pydantic import BaseModel, Field

from .common import File, Label, Permutation, Spread


class NotableArray(BaseModel):
    group: Literal["outlier", "sporadic", "on_the_air"]
    name: str
    note: str
    label: Label
    permutation: Permutation
    constructions: list[str] = Field([], description="Those that give it, even if its source calls it sporadic.")


class Notable(File):
    arrays: list[NotableArray]


class Figure(BaseModel):
    number: str
    construction: str | None
    spreads: dict[str, Spread] = Field(description="By order: the deficiency's range over the classes held.")
    printed_to: int | None = Field(None, description="The last order of the paper's own plot of these ranges.")
    histograms: list[int] = Field(description="The orders whose whole distribution the figure shows.")


class Figures(File):
    paper: str
    figures: list[Figure]
