"""The step that finds the classes of a block of orders, from what each generator and import answers.

Up to `listed_to`, every generator is listed. Past it, a construction gives its orbits if it has any. Of the others,
the one with the largest census is only counted, and the rest are listed.
"""

from collections.abc import Callable, Iterator
from functools import cache, partial
from hashlib import sha256
from itertools import islice
from typing import NamedTuple

import numpy as np

from costas.catalogue.order import Counted, Order
from costas.catalogue.sources import RecipeRule, Source, Store
from costas.plugins.proving import ProvedOrbit, proved_orbits
from costas.plugins.registry import Installed
from costas.plugins.running import Chunk, census_of, generated, provenance_of
from costas.plugins.types import Census, Generator

from ..engine.cache import digest
from ..engine.results import Result
from .entries import order_fields
from .job import Document, Job
from .orbits import described_orbits

_NOTHING = b"null"


class OrderClasses(NamedTuple):
    """What the generators and the imports give at an order."""

    order: int
    merged: Result
    """What `order_fields` returned."""
    orbits: Result | None
    """The field `orbits`, unless the order is listed in full."""
    members: str | None
    """A hash of the canonical members that the order's file shows, or None if it has no class."""
    arrays: str
    """A hash of every array that was listed, with its recipe, and of the orbits and every census."""
    generators: list[str]
    """The generators that give arrays, or that might since they were not tried."""
    all_tried: bool


class _Share(NamedTuple):
    """What one generator yields. A generator that yields nothing has no share."""

    installed: Installed[Generator]
    first_only: bool
    """Whether it was asked only for its first array, as an example."""
    kept: Result
    """What `_kept_arrays` returned."""

    def store(self) -> Store:
        kept = self.kept.value
        chunk = Chunk(np.array(kept["arrays"], np.int64), kept["parameters"])
        return Store(self.installed.name, [chunk], is_list=self.installed.plugin.kind == "listed")


def find_classes(job: Job, block: list[int]) -> list[OrderClasses]:
    """Find the classes of each order of a block."""
    constructions, lists = job.catalogue.constructions, job.catalogue.lists
    withheld = job.catalogue.registry.withheld_constructions()
    return [_Finder(job, order).classes(constructions, lists, withheld) for order in block]


class _Finder:
    def __init__(self, job: Job, order: int) -> None:
        self._job, self._order = job, order
        self._full = order <= job.config.orders.listed_to
        self._orbits: dict[str, Callable[[], list[ProvedOrbit] | None]] = {}
        """For each construction that has orbits here, a function that proves them when it is first called."""

    def classes(
        self, constructions: list[Installed[Generator]], lists: list[Installed[Generator]], withheld: list[str]
    ) -> OrderClasses:
        job, order = self._job, self._order
        too_far = order > job.config.orders.tested_to
        skipped = [each.name for each in constructions if too_far and each.plugin.kind == "tested"]
        untried = sorted({*withheld, *skipped})
        tried = [each for each in constructions if each.name not in skipped]
        shares, counted = (self._shares(tried), None) if self._full else self._past_listing(tried)
        shares += self._shares(lists)
        imports = [each for each in job.catalogue.imports if order in each.classes]
        answers = {e.name: self._answer(e, None, partial(provenance_of, e, order), "source").value for e in lists}
        provenances = {name: provenance for name, provenance in answers.items() if provenance}

        @cache
        def held() -> Order:
            sources: list[Source] = [orbit for prove in self._orbits.values() for orbit in prove() or []]
            sources += [share.store() for share in shares]
            sources += [Store.of_list(e.source, batch) for e in imports if (batch := e.batch(order)) is not None]
            return Order(order, sources, provenances=provenances, untried=untried, counted=counted)

        key = [
            [self._full, untried, provenances, counted and (counted.installed.name, vars(counted.census))],
            [(each.installed.name, each.installed.plugin.kind, each.first_only, each.kept.digest) for each in shares],
            [(each.source, digest(each.classes[order])) for each in imports],
        ]
        examples = None if self._full else [share.installed.name for share in shares if share.first_only]
        with_orbits = [each for each in tried if each.name in self._orbits]
        orbits = None if self._full else Result.of([])
        if with_orbits:  # They are large and seldom change, so they are kept apart from the other fields.
            orbits = job.answer("orbits", with_orbits, list(self._orbits), lambda: described_orbits(held()), order)
        if asked := [*with_orbits, *([counted.installed] if counted else [])]:
            part = order, "merged"
            fields = job.answer(
                "orbits", asked, [list(self._orbits), key], lambda: order_fields(held(), examples), part
            )
        else:
            fields = job.cached("orders", order, key, lambda: order_fields(held(), examples))

        members = job.cached("orders", order, fields.digest, partial(_members, fields), "members")
        giving = list(dict.fromkeys([*(share.installed.name for share in shares), *self._orbits]))
        arrays = digest([key, orbits and orbits.digest])
        return OrderClasses(order, fields, orbits, members.value, arrays, [*giving, *skipped], not untried)

    def _past_listing(self, tried: list[Installed[Generator]]) -> tuple[list[_Share], Counted | None]:
        """Note the constructions that have orbits, and return what is listed of the others, and which is counted."""
        censuses = [Counted(each, census) for each in tried if (census := self._census(each))]
        empty = [each.installed.name for each in censuses if not each.census.classes]
        others = [each for each in tried if not self._answers_by_orbits(each) and each.name not in empty]
        by_size = sorted((each for each in censuses if each.census.classes), key=lambda each: -each.census.classes)
        counted = next((each for each in by_size if each.installed in others), None)
        # Listing these two would take long, so the example of each is its first array, and not its least.
        large = {each.installed.name: each.installed for each in [*by_size[:1], *([counted] if counted else [])]}
        examples = self._shares(list(large.values()), first_only=True)
        return [*examples, *self._shares([each for each in others if each.name not in large])], counted

    def _census(self, installed: Installed[Generator]) -> Census | None:
        def count() -> object:
            return (census := census_of(installed, self._order)) and vars(census)

        answer = installed.plugin.census and self._answer(installed, None, count, "census").value
        return Census(**answer) if answer else None

    def _answers_by_orbits(self, installed: Installed[Generator]) -> bool:
        """Tell whether a construction need not be listed, and note its orbits if there are any."""
        if installed.plugin.orbits is None:
            return False
        prove = cache(partial(proved_orbits, installed, self._order))
        count = self._answer(installed, None, lambda: None if prove() is None else len(prove() or []), "orbits").value
        if count:
            self._orbits[installed.name] = prove
        return count is not None

    def _shares(self, generators: list[Installed[Generator]], *, first_only: bool = False) -> list[_Share]:
        answers = [
            (each, self._answer(each, first_only, partial(_kept_arrays, each, self._order, first_only), "arrays"))
            for each in generators
        ]
        return [_Share(each, first_only, kept) for each, kept in answers if kept.text != _NOTHING]

    def _answer(self, installed: Installed[Generator], key: object, compute: Callable[[], object], part: str) -> Result:
        return self._job.answer("generators", [installed], key, compute, (self._order, part))


def _kept_arrays(installed: Installed[Generator], order: int, first_only: bool) -> Document | None:
    """Return a generator's store as JSON, or None if it is empty. Designs depend on the sequence of all its arrays."""
    sequence = sha256()

    def chunks() -> Iterator[Chunk]:
        for chunk in islice(generated(installed, order, verify=False), 1 if first_only else None):
            sequence.update(chunk.batch.astype(np.uint16).tobytes())
            yield chunk

    if not (store := Store.of_generator(installed, chunks(), RecipeRule.CANONICAL)):
        return None
    arrays, parameters = store.arrays(np.arange(len(store))).tolist(), list(map(store.parameters, range(len(store))))
    return {"arrays": arrays, "parameters": parameters, "sequence": sequence.hexdigest()}


def _members(result: Result) -> str | None:
    classes = result.value["classes"]
    return digest([entry["permutation"] for entry in classes]) if classes else None
