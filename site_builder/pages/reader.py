"""The dataset as the pages see it. They are drawn from its files and nothing else."""

from typing import Any

from ..dataset import fields
from ..dataset.job import Job
from ..engine.cache import digest
from ..engine.watched import Watched, part_read


class Dataset:
    """The finished dataset. It notes what each page reads, so that the page is drawn again only if that changes.

    Nothing that it returns may be changed, except what `read` returns.
    """

    def __init__(self, job: Job) -> None:
        self._job = job
        self._collections: dict[str, dict[Any, Any]] = {}
        self._states: dict[tuple[str, Any], str] = {}
        index, plugins = self.read("index.json"), self.read("plugins.json")
        generators = {plugin["name"]: plugin for plugin in plugins["generators"]}
        self.index = self._watched("index", index)
        self.plugins = self._watched("plugins", plugins)
        self.references = self._watched("references", self.read("references.json")["references"])
        self.summaries = self._watched("summaries", {summary["order"]: summary for summary in index["orders"]})
        self.generators = self._watched("generators", generators)
        self.titles = self._watched("titles", {name: plugin["title"] for name, plugin in generators.items()})
        self._ledger = self._watched("ledger", self.read("claims.json"))

    def read(self, path: str) -> Any:
        """Return a fresh copy of the content of a JSON file, such as `designs.json`."""
        return self._job.read(path)

    def order(self, n: int) -> Any:
        """Return the content of an order's file."""
        if self._job.config.orders.listed_to < n <= self._job.config.last_order:
            # The page of a counted order shows no analysis, so it is worth noting which fields it reads.
            return fields.watched_order(self._job.orders.unnoted(n), self._job.results.reads)
        return self._job.orders[n]

    @property
    def claims(self) -> Any:
        """The entries of the ledger."""
        return self._ledger["claims"]

    @property
    def highlighted(self) -> dict[str, str]:
        """The titles of the constructions that the histograms mark, by name."""
        return {name: self.titles[name] for name in self.index["highlight"] if name in self.titles}

    def state(self, collection: str, key: Any) -> str:
        """Return the present hash of something that a page read."""
        if (collection, key) not in self._states:
            if collection not in self._collections and (n := fields.order_of(collection)) in self._job.orders:
                self._collections |= self._hashes_of_order(n)
            self._states[collection, key] = digest(part_read(self._collections.get(collection, {}), key))
        return self._states[collection, key]

    def _hashes_of_order(self, n: int) -> dict[str, dict[str, str]]:
        order = self._job.orders.unnoted(n)
        classes = order["classes"]
        return fields.hashes_of_fields(order, fields.hashes_of_classes(classes), fields.hashes_of_analyses(classes))

    def _watched(self, collection: str, content: dict[Any, Any]) -> dict[Any, Any]:
        self._collections[collection] = content
        return Watched(content, collection, self._job.results.reads)
