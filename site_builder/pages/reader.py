"""The dataset as the pages see it: they are drawn from these files and nothing else."""

import json
from functools import cached_property
from pathlib import Path
from typing import Any


class Dataset:
    def __init__(self, folder: Path) -> None:
        self._folder = folder
        self.index = self.read("index.json")
        self.plugins = self.read("plugins.json")
        self.references = self.read("references.json")["references"]
        self.summaries = {summary["order"]: summary for summary in self.index["orders"]}
        self.generators = {plugin["name"]: plugin for plugin in self.plugins["generators"]}
        self.titles = {name: plugin["title"] for name, plugin in self.generators.items()}

    def read(self, path: str) -> Any:
        return json.loads((self._folder / path).read_bytes())

    def order(self, n: int) -> Any:
        return self.read(f"orders/{n}.json")

    @cached_property
    def claims(self) -> Any:
        return self.read("claims.json")["claims"]

    @property
    def highlighted(self) -> dict[str, str]:
        """The titles of the constructions that the histograms mark, by name."""
        return {name: self.titles[name] for name in self.index["highlight"] if name in self.titles}
