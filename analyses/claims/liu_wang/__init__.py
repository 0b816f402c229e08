"""Liu and Wang, on the cross-correlation of large families: arXiv version 1, and the abstract of a later version."""

from . import section_1, section_2, section_3, section_4

claims = [claim for part in (section_1, section_2, section_3, section_4) for claim in part.section.claims]
claims += section_4.later.claims
