"""The public API still takes `NearMiss` from here."""

from .results import NearMiss as NearMiss
