"""Running the analyses on the classes of an order. Each analysis of each order is cached by itself."""

from collections.abc import Callable
from functools import partial
from typing import Any

from costas.arrays.shapes import Batch
from costas.plugins.registry import Installed
from costas.plugins.running import measured_columns
from costas.plugins.types import Analysis

from ..engine.results import Result
from .job import Job


class Measurements:
    """The analyses of one block of orders."""

    def __init__(self, job: Job, block: int) -> None:
        self._shelves = [
            (each, job.shelf("analyses", __name__, block, plugins=[each], item=each.name))
            for each in job.plugins(Analysis)
        ]

    def of(self, order: int, members: str, batch: Callable[[], Batch]) -> dict[str, Result]:
        """Return each analysis's fields, with a list of values for each.

        Args:
            order: The order.
            members: A hash of the arrays to analyse.
            batch: Returns those arrays. It is called only if an analysis has to run.
        """
        return {each.name: shelf.fetch(order, members, partial(_columns, each, batch)) for each, shelf in self._shelves}


def _columns(analysis: Installed[Analysis], batch: Callable[[], Batch]) -> dict[str, list[Any]]:
    return measured_columns(analysis, batch())
