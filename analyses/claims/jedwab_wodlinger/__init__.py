"""Jedwab and Wodlinger, The deficiency of Costas arrays."""

from . import section_1, section_2, section_3, section_4, section_5

claims = [claim for part in (section_1, section_2, section_3, section_4, section_5) for claim in part.section.claims]
