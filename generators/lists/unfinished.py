"""The classes that this project's own search has found at an order that it has not finished."""

from costas import Generator

from .stored import UNFINISHED

generator = Generator(
    name="unfinished",
    title="Unfinished search",
    summary="The classes found so far by an exhaustive search that this project has begun and not finished.",
    description=(
        "The search's checkpoint is stored with them, so that it can go on. When it ends, its classes move to the "
        "exhaustive search's lists. So this list is empty unless a search is under way."
    ),
    conditions="The order is one that the search has begun and not finished.",
    kind="listed",
    arrays=UNFINISHED.arrays,
    provenance=UNFINISHED.provenance,
)
