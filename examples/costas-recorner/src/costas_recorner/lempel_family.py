"""The Lempel arrays of one field, as a family."""

from collections.abc import Iterator

from costas import Candidate, Family, generate


def members(q: int) -> Iterator[Candidate]:
    if q >= 5:
        yield from (Candidate(each.permutation, each.parameters) for each in generate("lempel", q - 2))


family = Family(
    name="lempel",
    title="Lempel",
    summary="The symmetric Lempel array of each primitive element of GF(q).",
    formula=r"a^{i} + a^{f(i)} = 1",
    members=members,
    prime_powers=True,
)
