"""Appendix B: lists of the Welch and Golomb arrays over GF(11)."""

from ..ledger import TRANSCRIBED, Section
from .common import ARRAYS, OUR_COPY, THESIS, golomb_table, golomb_workings, welch_table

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
    f"Two of the 40 rows have one wrong entry each in our transcription, so that they are not permutations. {OUR_COPY}",
    kind="misprint",
)(welch_table("Tables B.7 and B.8"))

section.claim(
    "Example B.3.1",
    "The dots of the 16 Golomb arrays over GF(11), printed above Tables B.9 to B.18.",
    ARRAYS,
    f"One dot is wrong in our transcription. Table B.12, just below it, has the right one. {OUR_COPY}",
    kind="misprint",
)(golomb_table("Example B.3.1"))

section.claim(
    "Tables B.9 to B.18",
    "The 16 Golomb arrays over GF(11), worked out.",
    TRANSCRIBED,
    "One row of working is out of sequence in our transcription. The rows below it, and the 16 arrays, are right. "
    f"{OUR_COPY}",
    kind="misprint",
)(golomb_workings("Tables B.9 to B.18"))

section.claim("Table B.19", "The Lempel array of GF(11) and the root 2 under each unit.", ARRAYS, kind="misprint")(
    golomb_table("Table B.19")
)
