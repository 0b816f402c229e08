"""What every stage of the dataset works with."""

from dataclasses import dataclass
from typing import Any

from costas.catalogue.known import Catalogue
from costas.plugins.registry import Installed, P

from ..cache import Cache
from ..config import Config
from ..fingerprints import Fingerprints

Document = dict[str, Any]


@dataclass(frozen=True)
class Job:
    config: Config
    catalogue: Catalogue
    cache: Cache
    fingerprints: Fingerprints
    threads: int | None

    def plugins(self, kind: type[P]) -> list[Installed[P]]:
        return self.catalogue.registry.all(kind)

    def imported(self, order: int) -> list[object]:
        """Return the user's arrays of an order, as part of a cache key."""
        return [(each.source, each.classes[order]) for each in self.catalogue.imports if order in each.classes]
