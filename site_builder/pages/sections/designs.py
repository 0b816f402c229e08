"""The designed sets."""

from itertools import groupby

from ..reader import Dataset
from ..staging import Stage


def write(dataset: Dataset, stage: Stage) -> None:
    designs = dataset.read("designs.json")["designs"]
    stage.page("designs", "designs", "Designed sets", designs=designs)
    for n, sets in groupby(designs, key=lambda design: design["order"]):
        stage.page(f"designs/{n}", "design", f"Designed sets of order {n}", sets=list(sets))
