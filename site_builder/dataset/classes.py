"""The step that finds the classes of a block of orders, from the cached listing of each generator and import.

Up to `listed_to`, every generator is listed. Past it, the construction with the largest census is only counted. It
gives its first array as an example, and is asked which of the other generators' classes it gives too.
"""

from collections.abc import Iterable
from functools import partial
from typing import Any, NamedTuple

from costas.catalogue.imports import Import
from costas.plugins.registry import Installed
from costas.plugins.types import Generator

from ..engine.cache import digest
from ..engine.results import Result
from .job import Job
from .listings import Source, census_of, provenance_of
from .merging import Ingredients, Share, merged

_NOTHING = b"null"


class OrderClasses(NamedTuple):
    """What the generators and the imports give at an order."""

    order: int
    merged: Result
    """What `merged` returned."""
    members: str | None
    """A hash of the canonical members that the order's file shows, or None if it has no class."""
    arrays: str
    """A hash of every array that was listed, with its recipe, and of every census."""
    generators: list[str]
    """The generators that give arrays, or that might since they were not tried."""
    all_tried: bool


def find_classes(job: Job, block: list[int]) -> list[OrderClasses]:
    """Find the classes of each order of a block."""
    finder = _Finder(job)
    return [finder.classes(order) for order in block]


class _Finder:
    def __init__(self, job: Job) -> None:
        self._job = job
        self._constructions, self._lists = job.catalogue.constructions, job.catalogue.lists
        self._withheld = job.catalogue.registry.withheld_constructions()

    def classes(self, order: int) -> OrderClasses:
        settings = self._job.config.orders
        full = order <= settings.listed_to
        skipped = [e.name for e in self._constructions if e.plugin.kind == "tested" and order > settings.tested_to]
        tried = {each.name: each for each in self._constructions if each.name not in skipped}
        censuses = {} if full else self._censuses(order, tried.values())
        for name in [name for name, (class_count, _) in censuses.items() if not class_count]:
            del tried[name], censuses[name]
        largest = tried[max(censuses, key=lambda name: censuses[name][0])] if censuses else None

        generators = [*tried.values(), *self._lists]
        shares = [share for each in generators if (share := self._generator(order, each, full, largest))]
        giving = [share.name for share in shares]
        shares += [self._import(order, each, largest) for each in self._job.catalogue.imports if order in each.classes]
        if largest and not any(share.overlap.value["parameters"] for share in shares if share.overlap):
            raise largest.fault(f"has a census of order {order}, but yields no array there that it identifies")

        census = (largest.name, *censuses[largest.name]) if largest else None
        untried = sorted({*self._withheld, *skipped})
        ingredients = Ingredients(order, full, untried, shares, census, self._provenances(order))
        result = self._job.cached("orders", order, ingredients.key, partial(merged, ingredients))
        members = self._job.cached("orders", order, result.digest, partial(_members, result), "members")
        return OrderClasses(order, result, members.value, digest(ingredients.key), [*giving, *skipped], not untried)

    def _censuses(self, order: int, constructions: Iterable[Installed[Generator]]) -> dict[str, tuple[int, int]]:
        answers = {
            each.name: self._job.answer(
                "generators", [each], None, partial(census_of, each, order), (order, "census")
            ).value
            for each in constructions
            if each.plugin.census
        }
        return {name: census for name, census in answers.items() if census}

    def _provenances(self, order: int) -> dict[str, Any]:
        answers = {
            each.name: self._job.answer(
                "generators", [each], None, partial(provenance_of, each, order), (order, "source")
            ).value
            for each in self._lists
        }
        return {name: provenance for name, provenance in answers.items() if provenance}

    def _generator(
        self, order: int, installed: Installed[Generator], full: bool, largest: Installed[Generator] | None
    ) -> Share | None:
        role = "example" if installed is largest else "list" if installed.plugin.kind == "listed" else "construction"
        source = Source(order, installed, first_only=role == "example")
        all_members = full or role == "list"
        listing = self._job.answer("generators", [installed], [role, full], partial(source.listing, all_members), order)
        if listing.text == _NOTHING:
            return None
        return Share(installed.name, role, listing, self._overlap(order, installed.name, source, listing, largest))

    def _import(self, order: int, imported: Import, largest: Installed[Generator] | None) -> Share:
        source, key, name = Source(order, imported), digest(imported.classes[order]), imported.path.name
        listing = self._job.cached("imports", name, key, partial(source.listing, True), order)
        return Share(imported.source, "list", listing, self._overlap(order, name, source, listing, largest))

    def _overlap(
        self, order: int, name: str, source: Source, listing: Result, largest: Installed[Generator] | None
    ) -> Result | None:
        """Ask the counted construction, if there is one, which classes of a listing it gives too."""
        if largest is None:
            return None
        return self._job.answer(
            "generators", [largest], listing.digest, partial(source.overlap, largest), (order, name)
        )


def _members(result: Result) -> str | None:
    classes = result.value["classes"]
    return digest([entry["permutation"] for entry in classes]) if classes else None
