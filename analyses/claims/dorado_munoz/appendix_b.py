"""Appendix B: lists of the Welch and Golomb arrays over GF(11)."""

from ..cases import TRANSCRIBED
from ..ledger import Section
from .common import ARRAYS, THESIS, golomb_table, golomb_workings, welch_table

section = Section(THESIS)

section.claim("Tables B.1 to B.4", "The Welch arrays of p = 11.", ARRAYS, kind="misprint")(
    welch_table("Tables B.1 to B.4")
)

section.claim(
    "Tables B.5 and B.6", "The Welch array of p = 11 and the root 2 under each unit.", ARRAYS, kind="misprint"
)(welch_table("Tables B.5 and B.6"))

section.claim(
    "Tables B.7 and B.8",
    "The transposed Welch array of p = 11 and the root 2 under each unit, which these tables print as (v, u).",
    ARRAYS,
    "Two of the 40 rows have one wrong entry each, so that they are not permutations.",
    kind="misprint",
)(welch_table("Tables B.7 and B.8"))

section.claim(
    "Example B.3.1",
    "The dots of the 16 Golomb arrays over GF(11), printed above Tables B.9 to B.18.",
    ARRAYS,
    "One dot is wrong. Table B.12, just below it, has the right one.",
    kind="misprint",
)(golomb_table("Example B.3.1"))

section.claim(
    "Tables B.9 to B.18",
    "The 16 Golomb arrays over GF(11), worked out.",
    TRANSCRIBED,
    "One row of working is out of sequence. The rows below it, and the 16 arrays, are right.",
    kind="misprint",
)(golomb_workings("Tables B.9 to B.18"))

section.claim("Table B.19", "The Lempel array of GF(11) and the root 2 under each unit.", ARRAYS, kind="misprint")(
    golomb_table("Table B.19")
)
