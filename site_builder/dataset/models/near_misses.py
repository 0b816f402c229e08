"""The shape of near-misses.json, and of the `nearest` field in orders/<n>.json."""

from typing import Literal

from pydantic import BaseModel, Field

from .common import Count, File, Permutation


class Origin(BaseModel):
    """A window of a torus. With the column x and row y of a dot counted from 0, let i = column + x and j = row + y.

    Then a^i = j in GF(q) on a Welch torus, and a^i + b^j = 1 on a Golomb torus.
    """

    torus: Literal["golomb", "welch"]
    q: int
    a: int
    b: int | None
    column: Count
    row: Count
    filled: list[int] = Field(description="The columns, from 1, whose dots are not on the torus.")


class RepeatedVector(BaseModel):
    gap: int = Field(description="Columns right.")
    rise: int = Field(description="Rows down.")
    columns: list[int] = Field(description="The columns, from 1, in which the vector starts.")


class Effort(BaseModel):
    rounds: Count = Field(description="The rounds of the search. Each does four times the work of the last.")
    fields: list[int] = Field(description="The sizes of the fields whose tori were tried.")
    windows: Count = Field(description="How many times a window was filled in.")


class WidePattern(BaseModel):
    hops: list[int] = Field(description="The tone of each hop, from 1. No tone and no vector occurs twice.")
    tones: Count = Field(description="The width of the band: the fewest tones that were found to be enough.")
    origin: Origin


class FullSearch(BaseModel):
    cpu_seconds: float = Field(description="What an exhaustive search of the order is projected to take on one core.")
    processor: str
    extrapolated: bool = Field(description="Whether it is scaled up from lower orders, and not timed on samples.")


class Counts(BaseModel):
    repeats: Count = Field(description="The occurrences of vectors beyond the first of each.")
    peak: Count = Field(description="The most times that one vector occurs.")
    peak_sidelobe_db: float = Field(description="The signal's greatest sidelobe at zero Doppler.")


class Nearest(Counts):
    """The permutation with the fewest repeats that was found. It is no Costas array, and is counted nowhere."""

    permutation: Permutation
    shortest_repeats: list[RepeatedVector] = Field(description="The repeated vectors, or the shortest few of many.")
    origin: Origin
    effort: Effort
    wide: WidePattern
    full_search: FullSearch | None


class NearMissRow(Counts):
    order: int
    torus: Literal["golomb", "welch"]
    q: int
    filled: Count = Field(description="How many dots are not on the torus.")
    tones: Count = Field(description="The fewest tones over which this many hops were found with no repeat.")


class NearMisses(File):
    near_misses: list[NearMissRow]
