"""The dataset's files. The JSON Schemas are made from these models, and the build checks each file by them."""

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


class Recipe(BaseModel):
    generator: str
    parameters: Parameters
    symmetry: str = Field(description="Takes what the parameters build to the canonical member.")


class Class(BaseModel):
    label: Label
    permutation: Permutation
    constructions: list[Recipe]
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
    sources: list[Source]
    outliers: Outliers | None
    distributions: dict[str, dict[str, list[tuple[int, Count]]]] = Field(
        description="For each whole-number field of each analysis: its values, with their numbers of classes."
    )
    classes: list[Class]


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


class Example(BaseModel):
    permutation: Permutation
    parameters: Parameters | None = None
    values: dict[str, Any] | None = None
    command: str


class Plugin(BaseModel):
    name: str
    title: str
    summary: str
    description: str
    formula: str
    mathml: str
    references: list[str]
    distribution: str
    version: str
    kind: str | None = None
    conditions: str | None = None
    costas: bool | None = None
    fields: dict[str, str] | None = None
    example: Example | None = None


class Plugins(File):
    generators: list[Plugin]
    analyses: list[Plugin]
    families: list[Plugin]


class Reference(BaseModel):
    short: str
    citation: str
    version: str | None = None
    url: str | None = None


class References(File):
    references: dict[str, Reference]


class NotableArray(BaseModel):
    group: Literal["outlier", "sporadic", "on_the_air"]
    name: str
    note: str
    label: Label
    permutation: Permutation


class Notable(File):
    arrays: list[NotableArray]


class Figure(BaseModel):
    number: str
    construction: str | None
    spreads: dict[str, Spread] = Field(description="By order: the deficiency's range over the classes held.")
    histograms: list[int] = Field(description="The orders whose whole distribution the figure shows.")


class Figures(File):
    paper: str
    figures: list[Figure]


class Resource(BaseModel):
    name: str
    path: str
    format: str
    mediatype: str
    bytes: Count
    hash: str = Field(pattern="^sha256:[0-9a-f]{64}$")
    json_schema: str | None = None


class DataPackage(File):
    name: str
    title: str
    version: str
    licenses: list[dict[str, str]]
    sources: list[dict[str, str]]
    resources: list[Resource]


MODELS: dict[str, type[File]] = {
    "index": Index,
    "order": Order,
    "family": Family,
    "designs": Designs,
    "claims": Claims,
    "plugins": Plugins,
    "references": References,
    "notable": Notable,
    "figures": Figures,
    "datapackage": DataPackage,
}
