"""One row of a sweep: the maxima over a field, their witnesses, and the published bounds beside them."""

from typing import Any

from ..algebra.arithmetic import prime_factors
from ..arrays.symmetry import image_batch
from ..plugins.family import REGIONS, Family
from ..plugins.registry import Installed
from ..plugins.running import plain
from .members import Members
from .pairs import Record
from .tasks import Records

FamilyRow = dict[str, Any]


def make_row(installed: Installed[Family], prime: int, members: Members, parts: list[Records]) -> FamilyRow:
    """Merge the records of a field's tasks into its row. The tasks may come in any sequence."""
    records = {
        region: min((part.between[index] for part in parts), key=lambda record: (-record.value, record))
        for index, region in enumerate(REGIONS)
    }
    if members.transposing is not None:  # Only one of a pair and its transpose was measured.
        low, high = sorted(("horizontal", "vertical"), key=lambda region: records[region].value)
        if records[low].value < records[high].value:
            records[low] = _transposed(records[high], members, members.transposing)
    regions = {region: record.value for region, record in records.items()}
    witnesses = {region: _witness(record, members) for region, record in records.items()}
    highest = max(REGIONS, key=regions.__getitem__)
    half = (prime - 1) // 2
    return {
        "prime": prime,
        "order": members.batch.shape[1],
        "safe_prime": prime_factors(prime) == [prime] and prime_factors(half) == [half],
        "size": len(members.batch),
        "max": regions[highest],
        "max_with_self": max(regions[highest], *(part.sidelobe for part in parts)),
        "regions": regions,
        "witness": witnesses[highest],
        "witnesses": witnesses,
        "bounds": _bounds(installed, prime, regions),
    }


def _transposed(record: Record, members: Members, symmetry: int) -> Record:
    """Return the image of a record under a symmetry that swaps the axes."""
    value, first, second, u, v = record
    first, second = map(members.index, image_batch(members.batch[[first, second]], symmetry))
    return Record(value, first, second, -v if symmetry & 1 else v, -u if symmetry & 2 else u)


def _witness(record: Record, members: Members) -> dict[str, Any] | None:
    value, first, second, u, v = record
    if not value:
        return None
    return {
        "value": value,
        "shift": [u, v],
        "arrays": members.batch[[first, second]].tolist(),
        "parameters": [members.parameters[first], members.parameters[second]],
    }


def _bounds(installed: Installed[Family], prime: int, regions: dict[str, int]) -> list[dict[str, Any]]:
    """Return each published bound that applies to this field, beside the value that was measured."""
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
