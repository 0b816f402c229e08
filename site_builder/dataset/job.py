"""What every step of a build works with."""

import gc
from collections.abc import Iterable, Iterator, Mapping
from typing import Any

from costas.catalogue.known import Catalogue
from costas.plugins.registry import Installed, P, Registry

from ..engine.cache import Cache
from ..engine.draft import Draft
from ..engine.outside import OutsideFiles
from ..engine.results import SITE_FILE, Facts, Results, Shelf, decoded
from ..job_setup import Setup

Document = dict[str, Any]


class Job:
    """One process's view of a build: the config, the plugins, the cache and the site in the making."""

    def __init__(self, setup: Setup) -> None:
        self.config, self.scratch = setup.config, setup.scratch
        self.catalogue = Catalogue(setup.folder, Registry(setup.config.plugins.disable))
        cache = Cache(setup.folder)
        outside = OutsideFiles(setup.inputs, ignored=[setup.scratch, setup.out, cache.folder, setup.folder / "imports"])
        self.results = Results(cache, Draft(setup.scratch / "site", setup.out), outside)
        self.orders = _Orders(self.results, setup.config.last_order)
        self._fingerprints = setup.fingerprints

    def plugins(self, kind: type[P]) -> list[Installed[P]]:
        """Return the plugins of a kind that are not disabled."""
        return self.catalogue.registry.all(kind)

    def shelf(
        self,
        topic: str,
        module: str,
        part: object = None,
        *,
        plugins: Iterable[Installed[Any]] = (),
        item: str = "",
        facts: Facts | None = None,
    ) -> Shelf:
        """Open a shelf of cached results.

        Args:
            topic: The line of the closing summary that the results count under.
            module: The module that computes them. They depend on it, and on all that it imports.
            part: What tells this shelf from the module's others, such as a block of orders.
            plugins: The plugins that the computation calls. The results depend on their code too.
            item: What the summary calls the results, if not by their places on the shelf.
            facts: How to check the fields that the computation reads from Watched dicts.
        """
        plugins = list(plugins)
        # Each version of a plugin gets a shelf of its own, so that undoing an edit costs nothing.
        name = [topic, module, part, [(each.name, self._fingerprints[each.module]) for each in plugins]]
        third_party = not all(each.built_in for each in plugins)
        return Shelf(self.results, name, self._fingerprints[module], topic, item, third_party, facts)

    def read(self, path: str) -> Any:
        """Return the content of a JSON file of the dataset that an earlier step wrote."""
        return decoded(self.results.read(f"data/{path}"))

    def write(self, path: str, content: bytes) -> None:
        """Add a file to the dataset."""
        self.results.write(f"data/{path}", content)


class _Orders(Mapping[int, Document]):
    """The orders' files, each parsed when it is first asked for. They are shared, so nobody may change them.

    Reading an order is noted, but the range of orders is not: a result that depends on it must have it in its key.
    """

    def __init__(self, results: Results, last: int) -> None:
        self._results, self._range = results, range(1, last + 1)
        self._parsed: dict[int, Document] = {}

    def __getitem__(self, order: int) -> Document:
        if order not in self:
            raise KeyError(order)
        self._results.reads.add((SITE_FILE, f"data/orders/{order}.json"))
        return self.unnoted(order)

    def unnoted(self, order: int) -> Document:
        """Return an order without noting that its file was read. The caller must note the fields that it uses."""
        if order not in self._parsed:
            self._parsed[order] = decoded(self._results.draft.read(f"data/orders/{order}.json"))
            gc.freeze()  # These objects are many, and stay to the end. The collector need not go through them.
        return self._parsed[order]

    def __contains__(self, order: object) -> bool:
        return order in self._range

    def __iter__(self) -> Iterator[int]:
        return iter(self._range)

    def __len__(self) -> int:
        return len(self._range)


def block_of(order: int) -> int:
    """Return the first order of an order's block. A block is one step's work, and shares files of the cache.

    The blocks do not depend on the config, so that builds of different ranges share their results.
    """
    size = 10 if order <= 100 else 30
    return order - (order - 101) % size
