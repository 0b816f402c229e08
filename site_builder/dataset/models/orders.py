"""The shape of index.json and orders/<n>.json."""

from typing import Any, Literal

from pydantic import BaseModel, Field

from costas.catalogue.recipes import Recipe

from .common import Count, File, Label, Permutation, Spread
from .near_misses import Nearest
from .summaries import Distributions, Group, Summary


class Missing(BaseModel):
    generator: str = Field(description="It counts its classes by a formula, and offers no orbits.")
    classes: Count = Field(description="How many of them are in no orbit and not in `classes`.")
    statement: str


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
    missing: Missing | None = Field(None, description="The classes that are counted, but that the files do not hold.")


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
    member: tuple[Count, Count] | None = Field(
        None, description="The index of the first orbit that gives the class, and the number of its member there."
    )


class Block(BaseModel):
    k: list[Count]
    x: list[Count]
    l: list[Count]  # noqa: E741
    y: list[Count]


Letter = Literal["k", "x", "l", "y"]


class Constant(BaseModel):
    value: Any


class LookUp(BaseModel):
    of: Letter
    values: dict[str, Any]


class Quotient(BaseModel):
    of: Letter
    over: Letter | None = None
    plus: int = 0


class Orbit(BaseModel):
    generator: str
    table: list[Count | None]
    modulus: Count
    blocks: list[Block] = Field(
        description="Each choice of one number from each list of a block is a member: "
        "f(i) = (l * table[(k*i + x) mod len(table)] + y) mod modulus, for i from 1 to the order."
    )
    size: Count = Field(description="How many members it has. They count from 0, by block, k, x, l and y.")
    parameters: dict[str, Constant | LookUp | Quotient] = Field(description="The rule for each parameter of a member.")
    symmetric: list[Count] = Field(description="The members whose class has fewer than 8 arrays.")
    shared: list[tuple[Count, Count, Count]] = Field(
        description="Each member whose class an earlier orbit gives, with the first such orbit and its member."
    )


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
    distributions: Distributions = Field(
        description="For each whole-number field of each analysis that covers every class: its values, with their "
        "numbers of classes."
    )
    groups: list[Group] = Field([], description="The classes, divided by the constructions that give them.")
    summaries: dict[str, Summary] = Field({}, description="By analysis.")
    holders: dict[Label, tuple[Count, Count]] = Field(
        {}, description="The orbit and the member of each class that `summaries` names and `classes` lacks."
    )
    classes: list[Class]
    orbits: list[Orbit] = Field([], description="With `classes`, they give every class. A `full` order has none.")
    nearest: Nearest | None = Field(None, description="The best near miss found, if no Costas array is known.")
