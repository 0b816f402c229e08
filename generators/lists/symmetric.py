"""The symmetric classes from this project's own search, at orders past the complete lists."""

from costas import Generator

from .stored import SYMMETRIC

generator = Generator(
    name="symmetric",
    title="Symmetric search",
    summary="One member of every class that holds an array equal to its transpose, from this project's own search.",
    formula=r"f(f(i)) = i",
    conditions="The order is one that the symmetric search has finished, past 20.",
    kind="listed",
    arrays=SYMMETRIC.arrays,
    provenance=SYMMETRIC.provenance,
)
