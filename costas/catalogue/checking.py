"""Checking arrays against the catalogue: is each Costas, what made it, and is it known?"""

from collections.abc import Callable

from ..arrays.check import costas_mask, find_repeats
from ..arrays.labels import label_of_canonical
from ..arrays.sequences import MOST_REPEATED_VECTORS
from ..arrays.shapes import Batch
from ..arrays.symmetry import canonical_batch
from ..errors import CostasError
from ..plugins.types import Generator
from .identification import identify_batch
from .known import Catalogue
from .published import published_classes
from .verdicts import Verdict


def judge(batch: Batch, catalogue: Catalogue, warn: Callable[[str], None]) -> list[Verdict]:
    """Return a verdict for each of some permutations of one order.

    Args:
        batch: The permutations.
        catalogue: The constructions, lists and imports to look in.
        warn: Called with the message of each faulty plugin or damaged import. Those raise no error: the verdicts
            leave open whatever depends on them.
    """
    order, mask = batch.shape[1], costas_mask(batch)
    verdicts = [Verdict(tuple(row), order, sound) for row, sound in zip(batch.tolist(), mask.tolist(), strict=True)]
    for verdict, row in zip(verdicts, batch, strict=True):
        if not verdict.is_costas:
            verdict.repeated_vectors = find_repeats(row, MOST_REPEATED_VECTORS)
    if not mask.any():
        return verdicts

    recipes, failures = identify_batch(batch[mask], catalogue.constructions)
    faults: list[CostasError] = [*catalogue.registry.load(Generator).faults, *failures]
    constructions_tried = not faults and not catalogue.registry.withheld_constructions()
    listed: dict[bytes, list[str]] = {}
    try:
        for source, arrays in catalogue.stored(order):
            for key in {member.tobytes() for member in canonical_batch(arrays)[0]}:
                listed.setdefault(key, []).append(source)
    except CostasError as fault:
        faults.append(fault)
    for message in map(str, faults):
        warn(message)

    is_open = published_classes(order) is None
    everything_tried = is_open and not faults and catalogue.completeness(order).holds_all_known
    sound = [verdict for verdict in verdicts if verdict.is_costas]
    for verdict, member, found in zip(sound, canonical_batch(batch[mask])[0], recipes, strict=True):
        verdict.label = label_of_canonical(member.tolist())
        verdict.constructions, verdict.sources = found, listed.get(member.tobytes(), [])
        verdict.known = bool(found or verdict.sources)
        if not found:
            verdict.sporadic = True if constructions_tried else None
        if is_open and not verdict.known:
            verdict.possible_discovery = True if everything_tried else None
    return verdicts
