"""The classes that this project's own search has found at an order that it has not finished."""

from costas import Generator

from .stored import UNFINISHED

generator = Generator(
    name="unfinished",
    title="Unfinished search",
    summary="The classes found so far by an exhaustive search that this project has begun and not finished.",
    description="The search's checkpoint is stored with them, and `make lists` goes on from it.",
    conditions="The order is one that the search has begun.",
    kind="listed",
    arrays=UNFINISHED.arrays,
    provenance=UNFINISHED.provenance,
)
