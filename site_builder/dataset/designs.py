"""The file of designed sets: those that the config asks for, the stored records, and the disjoint sets.

A set for K users is cut from the stored record with the lowest peak that has K arrays. The build searches only
where that will not do: no record is large enough, the config asks for more effort than the records had, or the
order has lost some of their arrays or gained many new ones.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np
import yaml

from costas.arrays.shapes import Batch
from costas.arrays.symmetry import canonical_batch, orbit_sizes
from costas.catalogue.completeness import Completeness, completeness_of
from costas.catalogue.known import Catalogue
from costas.designer import solve
from costas.designer.problem import Problem
from costas.designer.records import (
    Records,
    RecordSet,
    checksum,
    pairwise_peaks,
    read_records,
    recorded_orders,
    records_path,
)
from costas.designer.results import Design, judged, scope_of_search
from costas.runtime.resources import data_path

from ..config.settings import Config, Designs
from .job import Document

PARTS = ("designs", "records", "disjoint")

LITTLE_GROWTH = 1.1
"""Until the pool has grown by more than this factor, a short search is unlikely to beat a record."""


def design_orders(config: Config) -> list[int]:
    """Return the orders that the config asks for or that have stored records, as far as the build goes."""
    return sorted({n for n in (*config.designs.orders, *recorded_orders()) if n <= config.last_order})


def order_designs(
    settings: Designs, catalogue: Catalogue, order: int, classes: Sequence[Sequence[int]] | None
) -> Document:
    """Return one order's entries for each part of designs.json.

    Args:
        settings: The config's section on designs.
        catalogue: The arrays to choose from.
        order: The order.
        classes: The canonical members of all its classes, if the caller has them already.

    Raises:
        CostasError: A stored set is not what its file says.
    """
    stored = _stored(catalogue, order, classes) if records_path(order).exists() else None
    problems = [Problem.of(order, k, False, None, 0) for k in sorted(set(settings.users)) if order in settings.orders]
    designs = (_design(problem, settings.effort, catalogue, stored) for problem in problems)
    return {
        "designs": [each for each in designs if each],
        "records": [stored.entry(each) for each in stored.sets if not each.synchronised] if stored else [],
        "disjoint": [stored.entry(each) for each in stored.sets if each.synchronised] if stored else [],
    }


def designs_document(_config: Config, results: Mapping[int, Document]) -> Document:
    """Join the orders' entries into the content of designs.json, beside the published numbers of disjoint arrays."""
    document = {part: [entry for order in sorted(results) for entry in results[order][part]] for part in PARTS}
    published = yaml.safe_load(data_path("designs", "published.yml").read_text(encoding="utf-8"))["disjoint"]
    return document | {
        "disjoint": [each | {"published": published.get(each["order"])} for each in document["disjoint"]]
    }


@dataclass(frozen=True)
class _Stored:
    """An order's records, as they apply to this catalogue."""

    records: Records
    sets: list[RecordSet]
    """The sets whose arrays the catalogue holds."""
    pool: int
    same_pool: bool
    """Whether the catalogue holds exactly the arrays that the sets were chosen from. If not, the proofs lapse."""
    completeness: Completeness

    @property
    def at_most(self) -> dict[int, int]:
        """The proofs that still hold."""
        if not self.same_pool or not scope_of_search(self.completeness):
            return {}
        return {each.max: self.pool for each in self.sets if len(each.arrays) == self.pool} | self.records.at_most

    def is_worth_searching(self, effort: int) -> bool:
        """Tell whether a search with this effort has a fair chance to do better than the records."""
        records = self.records
        return effort > records.effort or len(self.sets) < len(records.sets) or self.pool > LITTLE_GROWTH * records.pool

    def design(self, problem: Problem) -> Design | None:
        """Return the best set for a number of users that can be cut from the records, if any is large enough."""
        large = [each for each in self.sets if not each.synchronised and len(each.arrays) >= problem.users]
        if not large:
            return None
        arrays = min(large, key=lambda each: each.max).arrays[: problem.users]
        peak = int(np.triu(pairwise_peaks(arrays), 1).max())
        floor = max((limit + 1 for limit, size in self.at_most.items() if size < problem.users), default=0)
        return judged(problem, list(map(tuple, arrays.tolist())), peak, self.pool, floor, self.completeness)

    def entry(self, stored: RecordSet) -> Document:
        """Return a set as designs.json lists it among the records or the disjoint sets."""
        users, order = stored.arrays.shape
        at_most = self.at_most.get(stored.max, order if stored.synchronised else None)
        known_only = stored.max in self.at_most and scope_of_search(self.completeness) == "known"
        return {
            "order": order,
            "users": users,
            "max": stored.max,
            "arrays": stored.arrays.tolist(),
            "peaks": pairwise_peaks(stored.arrays, stored.synchronised).tolist(),
            "at_most": at_most,
            "largest": users == at_most,
            "scope": "known" if known_only else "all",
            "pool": self.pool,
            "command": self.records.command,
        }


def _stored(catalogue: Catalogue, order: int, classes: Sequence[Sequence[int]] | None) -> _Stored:
    records = read_records(records_path(order))
    held = set(catalogue.entries(order, catalogue.constructions) if classes is None else map(tuple, classes))
    same_pool = checksum(held) == records.classes_sha256
    pool = records.pool if same_pool else int(orbit_sizes(np.array(list(held), np.int64).reshape(-1, order)).sum())

    def is_held(arrays: Batch) -> bool:
        return held.issuperset(map(tuple, canonical_batch(arrays)[0].tolist()))

    sets = [each for each in records.sets if is_held(each.arrays)]
    return _Stored(records, sets, pool, same_pool, completeness_of(catalogue, order, pool))


def _design(problem: Problem, effort: int, catalogue: Catalogue, stored: _Stored | None) -> Document | None:
    """Return the entry for one number of users, or None if the catalogue has too few arrays."""
    best, command = (stored.design(problem), stored.records.command) if stored else (None, "")
    settled = stored and best and (best.optimal or not stored.is_worth_searching(effort))
    found = None if settled else solve(problem, catalogue, effort=effort * 1e6)
    if found and (best is None or (found.max, -found.lower_bound) < (best.max, -best.lower_bound)):
        best, command = found, f"costas design --order {problem.order} --users {problem.users} --effort {effort}"
    if best is None:
        return None
    peaks = pairwise_peaks(np.array(best.arrays, np.int64)).tolist()
    return {"order": problem.order, "users": problem.users, **vars(best), "peaks": peaks, "command": command}
