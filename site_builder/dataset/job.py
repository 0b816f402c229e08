"""What every step of a build works with."""

import gc
import sys
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import cache, cached_property
from pathlib import Path
from typing import Any

from pydantic_core import from_json

from costas.catalogue.known import Catalogue
from costas.plugins.registry import Installed, P, Registry

from ..config.settings import Config
from ..engine.cache import digest
from ..engine.results import Result, Results
from ..engine.sources import Sources
from ..inputs import Inputs
from .encoding import json_file

Document = dict[str, Any]
Compute = Callable[[], object]

_parsed: dict[str, Document] = {}
"""The shared files of the dataset, by their hashes."""


class Job:
    """One step's view of the build: the config, the plugins, the cache and the site in the making."""

    def __init__(self, config: Config, folder: Path, scratch: Path, inputs: Inputs, results: Results) -> None:
        self.config, self.scratch, self.results, self._inputs = config, scratch, results, inputs
        self.catalogue = catalogue_of(folder, tuple(config.plugins.disable))
        self.orders = Orders(self, config.last_order)
        self._stamps: dict[int, str | None] = {}

    def plugins(self, kind: type[P]) -> list[Installed[P]]:
        """Return the plugins of a kind that are not disabled."""
        return self.catalogue.registry.all(kind)

    def cached(self, topic: str, item: object, key: object, compute: Compute, part: object = "") -> Result:
        """Return a result that follows from its key alone, and calls no plugin. See `Results.fetch`."""
        return self.results.fetch(topic, item, key, compute, part)

    def answer(
        self, topic: str, plugins: Sequence[Installed[Any]], key: object, compute: Compute, part: object = ""
    ) -> Result:
        """Return a result that calls some plugins, and goes by the name of the first.

        It is cached only if each of them is built in, or has named what it depends on.
        """
        for each in plugins:
            if id(each) not in self._stamps:
                self._stamps[id(each)] = _stamp(each, self._inputs)
        stamps = [self._stamps[id(each)] for each in plugins]
        if all(stamps):
            return self.cached(topic, plugins[0].name, [stamps, key], compute, part)
        with self.results.timed("asked", plugins[stamps.index(None)].name):
            return Result.of(compute())

    @cached_property
    def readable(self) -> str:
        """A hash of all the files that this step may read. It belongs in the key of each result that reads one."""
        return digest(self.results.readable)

    def hash_of(self, path: str) -> str:
        """Return the hash of one file of the dataset, for the key of a result that reads no other."""
        return self.results.readable[f"data/{path}"]

    def read(self, path: str) -> Any:
        """Return the content of a JSON file of the dataset that an earlier step wrote."""
        return from_json(self.results.read(f"data/{path}"))

    def shared(self, path: str) -> Document:
        """Like `read`, but each process parses the file once and then shares it, so nobody may change it."""
        hashed = self.hash_of(path)
        if hashed not in _parsed:
            _parsed[hashed] = self.read(path)
            gc.freeze()  # These objects are many, and stay to the end. The collector need not go through them.
        return _parsed[hashed]

    def write(self, path: str, content: bytes) -> None:
        """Add a file to the dataset, as a part of the result that is being computed."""
        self.results.write(f"data/{path}", content)

    def write_json(self, kind: str, key: object, document: Callable[[], Document], path: str = "") -> None:
        """Write a file of a kind in MODELS, by default as `<kind>.json`, unless its key is as before."""
        path = path or f"{kind}.json"
        self.cached("dataset", path, key, lambda: self.write(path, json_file(kind, document())))


@cache
def catalogue_of(folder: Path, disabled: tuple[str, ...]) -> Catalogue:
    """Return the plugins and the imports, which each process of a build loads once."""
    return Catalogue(folder, Registry(disabled))


def _stamp(installed: Installed[Any], inputs: Inputs) -> str | None:
    """Return a hash of what a plugin's answers depend on besides the built-in code, or None if that is not known."""
    if installed.built_in:
        return installed.name
    if installed.plugin.depends_on is None:
        return None
    package, module = sys.modules[installed.module.partition(".")[0]], sys.modules[installed.module]
    own = getattr(package, "__path__", [package.__file__])
    paths = [*map(Path, own), *(Path(module.__file__ or "").parent / each for each in installed.plugin.depends_on)]
    sources = Sources(paths, inputs.catalogue.digest)
    # A path that is missing may be a slip, and a file that was edited after the start may have been read before that.
    if all(path.exists() for path in paths) and all(
        changed < inputs.started for *_, changed in sources.stamps.values()
    ):
        return digest([sources.digest, sources.stamps])
    return None


class Orders(Mapping[int, Document]):
    """The files of the orders up to `last`, each parsed by `Job.shared` when it is first asked for."""

    def __init__(self, job: Job, last: int) -> None:
        self._job, self._range = job, range(1, last + 1)

    def __getitem__(self, order: int) -> Document:
        if order not in self:
            raise KeyError(order)
        return self._job.shared(f"orders/{order}.json")

    def __contains__(self, order: object) -> bool:
        return order in self._range

    def __iter__(self) -> Iterator[int]:
        return iter(self._range)

    def __len__(self) -> int:
        return len(self._range)
