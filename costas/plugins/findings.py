"""The former address of `judging.verdict_of`."""

from .judging import verdict_of as finding_of

__all__ = ["finding_of"]
