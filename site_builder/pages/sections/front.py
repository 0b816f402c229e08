"""The home page, and the pages about single arrays."""

from typing import Any

from ..reader import Dataset
from ..staging import Stage

PORTRAIT_ORDER = 12


def write(dataset: Dataset, stage: Stage) -> None:
    near = sorted(dataset.summaries, key=lambda n: abs(n - PORTRAIT_ORDER))
    samples: list[Any] = next(
        (classes for n in near if (classes := dataset.order(n)["classes"])), [{"permutation": [1]}]
    )
    portraits = [samples[len(samples) * k // 4]["permutation"] for k in (3, 2, 1, 0)]
    frame = stage.shared["frame"]
    usual = f"{'A' if frame.is_own else 'The reference'} catalogue of Costas arrays"
    about = frame.description or f"{usual}: every known construction, complete lists, and the data."
    stage.page(
        "", "home", frame.title, script="home", about=about, heading=frame.description or usual, portraits=portraits
    )
    stage.page("array", "array", "An array", script="array", about="Everything about one permutation.")
    stage.page("compare", "compare", "Compare two arrays", script="compare", portraits=portraits)
    stage.page("notable", "notable", "Notable arrays", arrays=dataset.read("notable.json")["arrays"])
