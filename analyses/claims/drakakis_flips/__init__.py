"""Drakakis, Gow, Healy and Rickard, on Costas arrays and their images under flips."""

from . import section_2, section_3, section_4, section_5

claims = [claim for part in (section_2, section_3, section_4, section_5) for claim in part.section.claims]
