"""One row of a sweep: the maxima over a field, their witnesses, and the published bounds beside them."""

from typing import Any

import numpy as np

from ..algebra.arithmetic import prime_factors
from ..arrays.shapes import Integers
from ..arrays.symmetry import image_batch
from ..plugins.family import REGIONS, Family
from ..plugins.registry import Installed
from ..plugins.running import plain
from .kernels import HORIZONTAL, VERTICAL
from .members import Members
from .tasks import Records

FamilyRow = dict[str, Any]


def make_row(installed: Installed[Family], prime: int, members: Members, parts: list[Records]) -> FamilyRow:
    """Merge the records of a field's tasks, which must come in their own sequence for a fixed witness."""
    between = np.array([part.between for part in parts])
    records = between[between[:, :, 0].argmax(axis=0), range(4)]
    if members.transposing is not None:
        low, high = sorted((HORIZONTAL, VERTICAL), key=lambda region: records[region, 0])
        if records[low, 0] < records[high, 0]:
            records[low] = _transposed(records[high], members, members.transposing)
    regions = dict(zip(REGIONS, records[:, 0].tolist(), strict=True))
    witnesses = {name: _witness(record, members) for name, record in zip(REGIONS, records, strict=True)}
    highest = max(REGIONS, key=regions.__getitem__)
    half = (prime - 1) // 2
    return {
        "prime": prime,
        "order": members.batch.shape[1],
        "safe_prime": prime_factors(prime) == [prime] and prime_factors(half) == [half],
        "size": len(members.batch),
        "max": regions[highest],
        "max_with_self": max(regions[highest], *(part.off_origin for part in parts)),
        "regions": regions,
        "witness": witnesses[highest],
        "witnesses": witnesses,
        "bounds": _bounds(installed, prime, regions),
    }


def _transposed(record: Integers, members: Members, symmetry: int) -> Integers:
    value, first, second, u, v = record
    images = image_batch(members.batch[[first, second]], symmetry)
    return np.array([value, *map(members.index, images), -v if symmetry & 1 else v, -u if symmetry & 2 else u])


def _witness(record: Integers, members: Members) -> dict[str, Any] | None:
    value, first, second, u, v = record.tolist()
    if not value:
        return None
    return {
        "value": value,
        "shift": [u, v],
        "arrays": members.batch[[first, second]].tolist(),
        "parameters": [members.parameters[first], members.parameters[second]],
    }


def _bounds(installed: Installed[Family], prime: int, regions: dict[str, int]) -> list[dict[str, Any]]:
    beside = []
    for bound in installed.plugin.bounds:
        with installed.blamed(f"in the bound '{bound.title}' at {prime}"):
            value = bound.value(prime)
            if value is None:
                continue
            measured = max(regions[region] for region in bound.regions)
            holds = measured == value if bound.exact else measured <= value
            entry = {"title": bound.title, "regions": list(bound.regions), "value": round(value, 3)}
        beside.append(entry | {"exact": bound.exact, "measured": measured, "holds": holds})
    return list(plain(installed, beside, "bounds"))
