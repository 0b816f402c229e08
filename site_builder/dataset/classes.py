"""The step that finds the classes of a block of orders, from what each generator and import answers.

Up to `listed_to`, every generator is listed. Past it, a construction gives its orbits if it has any. Of the others,
the one with the largest census is only counted, and the rest are listed.
"""

from collections.abc import Callable
from functools import cache, partial
from typing import Any, NamedTuple

from costas.catalogue.imports import Import
from costas.plugins.proving import ProvedOrbit, proved_orbits
from costas.plugins.registry import Installed
from costas.plugins.running import census_of
from costas.plugins.types import Census, Generator

from ..engine.cache import digest
from ..engine.results import Result
from .job import Job
from .listings import listing_of, listing_of_import, provenance_of
from .merging import Counted, Ingredients, Merger, Share

_NOTHING = b"null"


class OrderClasses(NamedTuple):
    """What the generators and the imports give at an order."""

    order: int
    merged: Result
    """What `Merger.fields` returned."""
    orbits: Result | None
    """The field `orbits`, unless the order is listed in full."""
    members: str | None
    """A hash of the canonical members that the order's file shows, or None if it has no class."""
    arrays: str
    """A hash of every array that was listed, with its recipe, and of the orbits and every census."""
    generators: list[str]
    """The generators that give arrays, or that might since they were not tried."""
    all_tried: bool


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
        shares, counted = (self._listed(tried), None) if self._full else self._past_listing(tried)
        shares += self._listed(lists)
        giving = list(dict.fromkeys([*(share.name for share in shares), *self._orbits]))
        shares += [self._import(each) for each in job.catalogue.imports if order in each.classes]
        ingredients = Ingredients(order, self._full, untried, shares, counted, self._provenances(lists))

        result, orbits = self._merged(ingredients, [each for each in tried if each.name in self._orbits])
        members = job.cached("orders", order, result.digest, partial(_members, result), "members")
        arrays = digest([ingredients.key, orbits and orbits.digest])
        return OrderClasses(order, result, orbits, members.value, arrays, [*giving, *skipped], not untried)

    def _merged(
        self, ingredients: Ingredients, with_orbits: list[Installed[Generator]]
    ) -> tuple[Result, Result | None]:
        """Return the order's merged fields, and apart from them its orbits, which are large and seldom change."""
        job, order, names = self._job, self._order, list(self._orbits)
        merger = cache(
            lambda: Merger(ingredients, [orbit for prove in self._orbits.values() for orbit in prove() or []])
        )
        orbits = None if self._full else Result.of([])
        if with_orbits:
            orbits = job.answer("orbits", with_orbits, names, lambda: merger().orbits(), order)
        key = [names, ingredients.key]
        if asked := [*with_orbits, *([ingredients.counted.installed] if ingredients.counted else [])]:
            return job.answer("orbits", asked, key, lambda: merger().fields(), (order, "merged")), orbits
        return job.cached("orders", order, key, lambda: merger().fields()), orbits

    def _past_listing(self, tried: list[Installed[Generator]]) -> tuple[list[Share], Counted | None]:
        """Note the constructions that have orbits, and return what is listed of the others, and which is counted."""
        censuses = [Counted(each, census) for each in tried if (census := self._census(each))]
        empty = [each.installed.name for each in censuses if not each.census.classes]
        others = [each for each in tried if not self._answers_by_orbits(each) and each.name not in empty]
        by_size = sorted((each for each in censuses if each.census.classes), key=lambda each: -each.census.classes)
        counted = next((each for each in by_size if each.installed in others), None)
        # Listing these two would take long, so the example of each is its first array, and not its least.
        large = {each.installed.name: each.installed for each in [*by_size[:1], *([counted] if counted else [])]}
        examples = self._listed(list(large.values()), first_only=True)
        return [*examples, *self._listed([each for each in others if each.name not in large])], counted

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

    def _listed(self, generators: list[Installed[Generator]], *, first_only: bool = False) -> list[Share]:
        shares = []
        for each in generators:
            listing = self._answer(each, first_only, partial(listing_of, each, self._order, first_only), "listing")
            role = "example" if first_only else "list" if each.plugin.kind == "listed" else "construction"
            if listing.text != _NOTHING:
                shares.append(Share(each.name, role, listing))
        return shares

    def _import(self, imported: Import) -> Share:
        key, listing = digest(imported.classes[self._order]), partial(listing_of_import, imported, self._order)
        return Share(
            imported.source, "list", self._job.cached("imports", imported.path.name, key, listing, self._order)
        )

    def _provenances(self, lists: list[Installed[Generator]]) -> dict[str, Any]:
        answers = {e.name: self._answer(e, None, partial(provenance_of, e, self._order), "source").value for e in lists}
        return {name: provenance for name, provenance in answers.items() if provenance}

    def _answer(self, installed: Installed[Generator], key: object, compute: Callable[[], object], part: str) -> Result:
        return self._job.answer("generators", [installed], key, compute, (self._order, part))


def _members(result: Result) -> str | None:
    classes = result.value["classes"]
    return digest([entry["permutation"] for entry in classes]) if classes else None
