"""The shape of index.json and orders/<n>.json."""

from typing import Any, Literal

from pydantic import BaseModel, Field

from costas.catalogue.recipes import Recipe

from .common import Count, File, Label, Permutation, Spread
from .near_misses import Nearest


class OrderSummary(BaseModel):
    order: int
    completeness: Literal["complete", "partial", "open"]
    listing: Literal["full", "examples"] = Field(description="Whether `classes` holds all known classes, or examples.")
    class_count: Count = Field(description="The known classes, listed or not.")
    array_count: Count
    published_class_count: Count | None
    symmetric_count: Count
    sporadic_count: Count
    constructions: dict[str, Count] = Field(description="Classes by construction. A class may count under several.")
    untried: list[str] = Field(description="The constructions that were not run at this order.")
    deficiency: Spread | None


class Index(File):
    title: str
    url: str
    version: str = Field(description="The release of Costas Atlas that made the dataset.")
    highlight: list[str]
    orders: list[OrderSummary]


class Class(BaseModel):
    label: Label
    permutation: Permutation
    constructions: list[Recipe] = Field(description="For the canonical member.")
    sources: list[str] = Field(description="The stored lists and the credited imports that hold the class.")
    sporadic: bool = Field(description="Every construction was tried, and none gives the class.")
    analyses: dict[str, dict[str, Any]] = Field(description="By analysis and field, for the canonical member.")


class Source(BaseModel):
    name: str
    statement: str
    classes: Count


class Outliers(BaseModel):
    fence: float
    labels: list[Label]


class Order(OrderSummary, File):
    unconsulted: list[str] = Field([], description="The generators, stored lists included, that the config disables.")
    sources: list[Source]
    outliers: Outliers | None
    distributions: dict[str, dict[str, list[tuple[int, Count]]]] = Field(
        description="For each whole-number field of each analysis: its values, with their numbers of classes."
    )
    classes: list[Class]
    nearest: Nearest | None = Field(None, description="The best near miss found, if no Costas array is known.")
