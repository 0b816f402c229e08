"""The shape of designs.json."""

from typing import Annotated, Literal

from pydantic import BaseModel, Field

from .common import Count, File, Permutation

Peaks = Annotated[list[list[Count]], Field(description="The peak cross-correlation of each array with each other.")]
Scope = Annotated[
    Literal["all", "known"],
    Field(description="Whether the bound holds for all Costas arrays of the order, or only for the known ones."),
]
Command = Annotated[str, Field(description="The command that finds the set again.")]
ProofCommand = Annotated[
    str | None,
    Field(description="If the bound comes from a stored search that this build did not repeat, the command that does."),
]


class Design(BaseModel):
    """The set with the lowest peak that was found for a number of users."""

    order: int
    users: int
    arrays: list[Permutation]
    max: Count
    optimal: bool
    proof: str | None
    pool: Count
    # The fields below have defaults because files from the first release lack them.
    lower_bound: Count = Field(default=0, description="No set for so many users has a lower peak.")
    scope: Scope = "known"
    note: str | None = Field(default=None, description="What the catalogue lacks of the order's known arrays.")
    peaks: Peaks = []
    command: Command = ""
    proof_command: ProofCommand = None


class Record(BaseModel):
    """The largest set that was found within a peak."""

    order: int
    users: int
    max: Count
    arrays: list[Permutation]
    peaks: Peaks
    at_most: int | None = Field(description="A size that no set within this peak can exceed, if one is proved.")
    largest: bool = Field(description="Whether the set has that size.")
    scope: Scope
    pool: Count
    command: Command
    proof_command: ProofCommand = None


class Disjoint(Record):
    """The most arrays that were found to share no dot. Their peaks are those at the origin."""

    published: int | None = Field(description="The number that Dinitz, Östergård and Stinson found.")


class Designs(File):
    """The sets that the config asks for, and the stored records."""

    designs: list[Design]
    records: list[Record] = Field(default=[], description="For each stored order, the largest set within each peak.")
    disjoint: list[Disjoint] = Field(default=[], description="One set for each complete order.")
