"""The complete lists from this project's own search."""

from costas import Generator

from .stored import EXHAUSTIVE

generator = Generator(
    name="exhaustive",
    title="Exhaustive search",
    summary="One member of every class, from this project's own exhaustive search.",
    description="The lists are stored with their command, processor time and checksum, and checked at every build.",
    conditions="The order is one that the search has finished.",
    kind="listed",
    arrays=EXHAUSTIVE.arrays,
    provenance=EXHAUSTIVE.provenance,
)
