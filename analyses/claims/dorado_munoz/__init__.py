"""Dorado Yacumal and Muñoz Paz, Arreglos Costas. The thesis starts Welch's powers at g¹, which is c = 1."""

from . import (
    appendix_a,
    appendix_b,
    appendix_c,
    section_1_1,
    section_1_2,
    section_1_3,
    section_2_1,
    section_2_2,
    section_2_3,
)

_PARTS = (
    section_1_1,
    section_1_2,
    section_1_3,
    section_2_1,
    section_2_2,
    section_2_3,
    appendix_a,
    appendix_b,
    appendix_c,
)

claims = [claim for part in _PARTS for claim in part.section.claims]
