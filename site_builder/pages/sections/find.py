"""The explorer over a range of orders."""

from ..reader import Dataset
from ..staging import Stage


def write(_: Dataset, stage: Stage) -> None:
    """Draw the page, whose script loads the orders that it is asked for."""
    about = "Filter, sort and export the Costas arrays of many orders at once, by construction and by any measure."
    stage.page("find", "find", "Find arrays", script="find", about=about)
