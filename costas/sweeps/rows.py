"""One row of a sweep: the maxima over a field, their witnesses, and the published bounds beside them."""

from collections.abc import Mapping
from typing import Any, Literal

from ..algebra.arithmetic import prime_factors
from ..arrays.shapes import Batch
from ..arrays.symmetry import image_batch
from ..plugins.family import REGIONS, Family
from ..plugins.registry import Installed
from ..plugins.running import plain
from .members import Members
from .pairs import Peak
from .tasks import Maxima

FamilyRow = dict[str, Any]
Witness = dict[str, Any]


def make_row(installed: Installed[Family], prime: int, members: Members, maxima: Maxima) -> FamilyRow:
    """Return a field's row, given the maxima of its members."""
    peaks = dict(zip(REGIONS, maxima.between, strict=True))
    if members.transposing is not None:  # Only one of a pair and its transpose was measured.
        low, high = sorted(("horizontal", "vertical"), key=lambda region: peaks[region].value)
        if peaks[low].value < peaks[high].value:
            peaks[low] = _transposed(peaks[high], members, members.transposing)
    witnesses = {
        region: witness_of(peak, members.batch, members.parameters) if peak.value else None
        for region, peak in peaks.items()
    }
    return row_of(installed, prime, members.batch.shape, witnesses, maxima.sidelobe, "swept")


def row_of(
    installed: Installed[Family],
    prime: int,
    shape: tuple[int, ...],
    witnesses: Mapping[str, Witness | None],
    sidelobe: int,
    source: Literal["swept", "stored"],
) -> FamilyRow:
    """Return the row that has these witnesses. `shape` is the number of members and their order."""
    regions = {region: witness["value"] if witness else 0 for region, witness in witnesses.items()}
    highest = max(REGIONS, key=regions.__getitem__)
    half = (prime - 1) // 2
    return {
        "prime": prime,
        "order": shape[1],
        "safe_prime": prime_factors(prime) == [prime] and prime_factors(half) == [half],
        "size": shape[0],
        "max": regions[highest],
        "max_with_self": max(regions[highest], sidelobe),
        "regions": regions,
        "witness": witnesses[highest],
        "witnesses": dict(witnesses),
        "bounds": _bounds(installed, prime, regions),
        "source": source,
    }


def witness_of(peak: Peak, batch: Batch, parameters: list[dict[str, Any]]) -> Witness:
    """Return a peak as the dataset shows it, given the members that its indices refer to."""
    value, first, second, u, v = peak
    return {
        "value": value,
        "shift": [u, v],
        "arrays": batch[[first, second]].tolist(),
        "parameters": [parameters[first], parameters[second]],
    }


def _transposed(peak: Peak, members: Members, symmetry: int) -> Peak:
    """Return the image of a peak under a symmetry that swaps the axes."""
    value, first, second, u, v = peak
    first, second = map(members.index, image_batch(members.batch[[first, second]], symmetry))
    return Peak(value, first, second, -v if symmetry & 1 else v, -u if symmetry & 2 else u)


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
