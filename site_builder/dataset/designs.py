"""The file of designed sets: those that the config asks for, the stored records, and the disjoint sets.

A published set for K users is the first K arrays of the stored record with the lowest peak that has so many. The build
searches only where that will not do: no record is large enough, the config asks for more effort than the records had,
or the order has lost some of their arrays or gained many new ones.

A stored bound that the build does not prove again is published with the command that does.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np
import yaml

from costas.arrays.shapes import Batch
from costas.arrays.symmetry import canonical_batch, orbit_sizes
from costas.catalogue.completeness import Completeness
from costas.catalogue.known import Catalogue
from costas.designer.bounds import FalseBoundError, is_proved_again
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
from costas.designer.solving import solve
from costas.errors import CostasError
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
        CostasError: The stored records contradict each other or the catalogue.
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


class _Choice(NamedTuple):
    """A set for some users, the command that finds it, and the one that proves its bound if this build has not."""

    design: Design
    command: str
    proof_command: str | None


@dataclass(frozen=True)
class _Stored:
    """An order's records, as they apply to this catalogue."""

    records: Records
    sets: list[RecordSet]
    """The sets whose arrays the catalogue holds."""
    pool: int
    same_pool: bool
    """Whether the catalogue holds exactly the arrays that the sets were chosen from. If not, the proofs lapse."""
    proved_again: set[int]
    """The peaks whose stored bounds this build has proved for itself."""
    completeness: Completeness

    @property
    def at_most(self) -> dict[int, int]:
        """The proofs that still hold."""
        if not self.same_pool or not scope_of_search(self.completeness):
            return {}
        return {each.max: self.pool for each in self.sets if len(each.arrays) == self.pool} | self.records.at_most

    @property
    def trusted(self) -> set[int]:
        """The peaks whose bounds hold only on the word of the stored search."""
        return (self.at_most.keys() & self.records.at_most.keys()) - self.proved_again

    def is_worth_searching(self, effort: int) -> bool:
        """Tell whether a search with this effort has a fair chance to do better than the records."""
        records = self.records
        return effort > records.effort or len(self.sets) < len(records.sets) or self.pool > LITTLE_GROWTH * records.pool

    def design(self, problem: Problem) -> _Choice | None:
        """Return the best set for a number of users that the records give, if any is large enough."""
        large = [each for each in self.sets if not each.synchronised and len(each.arrays) >= problem.users]
        if not large:
            return None
        source, first = min(large, key=lambda each: each.max), slice(problem.users)
        arrays, peak = (
            list(map(tuple, source.arrays[first].tolist())),
            int(np.triu(source.peaks[first, first], 1).max()),
        )
        ruled_out = {limit for limit, size in self.at_most.items() if size < problem.users}
        best, own = (
            judged(problem, arrays, peak, self.pool, max(limits, default=-1) + 1, self.completeness)
            for limits in (ruled_out, ruled_out - self.trusted)
        )
        if best.lower_bound == own.lower_bound:
            return _Choice(own, self.records.command, None)
        proof = best.proof and best.proof.replace("a complete search", "a stored, complete search")
        return _Choice(replace(best, proof=proof), self.records.command, self.records.proof_command)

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
            "peaks": stored.peaks.tolist(),
            "at_most": at_most,
            "largest": users == at_most,
            "scope": "known" if known_only else "all",
            "pool": self.pool,
            "command": self.records.command,
            "proof_command": self.records.proof_command if stored.max in self.trusted else None,
        }


def _stored(catalogue: Catalogue, order: int, classes: Sequence[Sequence[int]] | None) -> _Stored:
    records = read_records(records_path(order), order)
    held = set(catalogue.members(order) if classes is None else map(tuple, classes))
    members = np.array(sorted(held), np.int64).reshape(-1, order)
    same_pool, pool = checksum(held) == records.classes_sha256, int(orbit_sizes(members).sum())

    def is_held(arrays: Batch) -> bool:
        return held.issuperset(map(tuple, canonical_batch(arrays)[0].tolist()))

    sets = [each for each in records.sets if is_held(each.arrays)]
    if same_pool and records.pool != pool:
        raise _wrong(records, f"the pool is given as {records.pool:,} arrays, but its classes hold {pool:,}")
    if same_pool and len(sets) < len(records.sets):
        raise _wrong(records, "a set holds an array that is not in the pool that it was chosen from")
    proved_again = _proved_again(records, members) if same_pool else set()
    return _Stored(records, sets, pool, same_pool, proved_again, catalogue.completeness(order, pool))


def _proved_again(records: Records, classes: Batch) -> set[int]:
    """Test each stored bound against the classes, and return the peaks of those that this proves."""
    proved = set()
    for peak, size in records.at_most.items():
        # A set that breaks this bound also breaks one as low for a higher peak, so we need look for it only there.
        is_implied = any(0 < peak < higher and bound <= size for higher, bound in records.at_most.items())
        try:
            if is_proved_again(classes, peak, size, [] if is_implied else [each.arrays for each in records.sets]):
                proved.add(peak)
        except FalseBoundError:
            raise _wrong(records, f"the bound of {size} for the peak {peak} is false: a larger set exists") from None
    return proved


def _wrong(records: Records, fault: str) -> CostasError:
    return records.error(records_path(records.order), fault)


def _design(problem: Problem, effort: int, catalogue: Catalogue, stored: _Stored | None) -> Document | None:
    """Return the entry for one number of users, or None if the catalogue has too few arrays."""
    recorded = stored.design(problem) if stored else None
    choices = [recorded] if recorded else []
    settled = stored and recorded and (recorded.design.optimal or not stored.is_worth_searching(effort))
    if not settled and (found := solve(problem, catalogue, effort=effort * 1_000_000)):
        command = f"costas design --order {problem.order} --users {problem.users} --effort {effort}"
        choices.append(_Choice(found, command, None))
    if not choices:
        return None
    best, command, proof_command = min(choices, key=lambda each: (each.design.max, -each.design.lower_bound))
    if stored and any(limit >= best.max and size < problem.users for limit, size in stored.at_most.items()):
        raise _wrong(stored.records, f"a bound is false, since {problem.users} arrays stay within the peak {best.max}")
    peaks = pairwise_peaks(np.array(best.arrays, np.int64)).tolist()
    about = {"peaks": peaks, "command": command, "proof_command": proof_command}
    return {"order": problem.order, "users": problem.users, **vars(best), **about}
