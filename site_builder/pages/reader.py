"""The dataset as the pages see it. They are drawn from its files and nothing else."""

from functools import cached_property
from typing import Any

from ..dataset.job import Job


class Dataset:
    """The finished dataset. Nothing that it returns may be changed, except what `read` returns."""

    def __init__(self, job: Job) -> None:
        self._job = job
        self.index, self.plugins = job.shared("index.json"), job.shared("plugins.json")
        self.references = self.read("references.json")["references"]
        self.summaries = {summary["order"]: summary for summary in self.index["orders"]}
        self.generators = {plugin["name"]: plugin for plugin in self.plugins["generators"]}
        self.titles = {name: plugin["title"] for name, plugin in self.generators.items()}

    def read(self, path: str) -> Any:
        """Return a fresh copy of the content of a JSON file, such as `designs.json`."""
        return self._job.read(path)

    def order(self, n: int) -> Any:
        """Return the content of an order's file."""
        return self._job.orders[n]

    @cached_property
    def claims(self) -> Any:
        """The entries of the ledger."""
        return self.read("claims.json")["claims"]

    @cached_property
    def designed_orders(self) -> set[int]:
        """The orders that have a page of designed sets."""
        designs = self._job.shared("designs.json")
        return {each["order"] for part in ("designs", "records", "disjoint") for each in designs[part]}

    @property
    def highlighted(self) -> dict[str, str]:
        """The titles of the constructions that the histograms mark, by name."""
        return {name: self.titles[name] for name in self.index["highlight"] if name in self.titles}
