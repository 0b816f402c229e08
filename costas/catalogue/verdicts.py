"""What `costas check` finds out about an array: is it Costas, what made it, and is it known?"""

from collections.abc import Callable
from dataclasses import dataclass, field

from ..arrays.check import costas_mask, find_repeats
from ..arrays.labels import label_of_canonical
from ..arrays.shapes import Batch, Permutation
from ..arrays.symmetry import canonical_batch
from ..errors import CostasError
from ..plugins.types import Generator
from .identification import identify_batch
from .known import Catalogue
from .published import published_classes
from .recipes import Recipe

MOST_REPEATED_VECTORS = 1000


@dataclass(slots=True)
class Verdict:
    permutation: Permutation
    order: int
    is_costas: bool
    repeated_vectors: list[tuple[int, int]] = field(default_factory=list)
    label: str | None = None
    constructions: list[Recipe] = field(default_factory=list)
    sources: list[str] = field(default_factory=list)
    """The stored lists and the imports that hold its class."""
    known: bool = False
    sporadic: bool | None = False
    """None if no construction was found, but not all could be tried."""
    possible_discovery: bool = False


def judge(batch: Batch, catalogue: Catalogue, warn: Callable[[str], None]) -> list[Verdict]:
    """Return a verdict for each permutation of one order. A faulty plugin costs a warning, not the answer."""
    order, mask = batch.shape[1], costas_mask(batch)
    verdicts = [Verdict(tuple(row), order, sound) for row, sound in zip(batch.tolist(), mask.tolist(), strict=True)]
    for verdict, row in zip(verdicts, batch, strict=True):
        if not verdict.is_costas:
            verdict.repeated_vectors = find_repeats(row, MOST_REPEATED_VECTORS)
    if not mask.any():
        return verdicts

    recipes, failures = identify_batch(batch[mask], catalogue.constructions)
    faults: list[CostasError] = [*catalogue.registry.load(Generator).faults, *failures]
    all_tried = not faults and not catalogue.registry.withheld_constructions()
    listed: dict[bytes, list[str]] = {}
    try:
        for source, arrays in catalogue.listed(order):
            for key in {member.tobytes() for member in canonical_batch(arrays)[0]}:
                listed.setdefault(key, []).append(source)
    except CostasError as fault:
        faults.append(fault)
    for message in map(str, faults):
        warn(message)

    sound = [verdict for verdict in verdicts if verdict.is_costas]
    unenumerated = published_classes(order) is None
    for verdict, member, found in zip(sound, canonical_batch(batch[mask])[0], recipes, strict=True):
        verdict.label = label_of_canonical(member.tolist())
        verdict.constructions, verdict.sources = found, listed.get(member.tobytes(), [])
        verdict.known = bool(found or verdict.sources)
        verdict.sporadic = False if found else all_tried or None
        verdict.possible_discovery = unenumerated and not verdict.known
    return verdicts
