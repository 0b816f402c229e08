"""What an order's file says of an analysis over its classes, drawn from a tally."""

import math
from collections import Counter
from collections.abc import Iterable, Mapping
from typing import Literal

from .job import Document
from .tallies import Counts, FieldTally, Group, Tally

Source = Literal["measured", "stored", "examples"]

NO_CONSTRUCTION = ":none"
"""It stands for the classes that no construction gives, as in the explorer."""

SMALL_ORDER = 24
"""Up to here, the arrays that hold the records are kept, to see whether a field differs between their images."""

MOST_COUNTS = 200
"""A field of fractions with more values than this is counted in bins."""


def summarised(tally: Tally, source: Source, order: Document) -> Document:
    """Return an analysis's part of an order's file, for `summary_fields`, and of its own file, for `rows_of`."""
    covers_all, names = source != "examples", _told_apart(tally, source, order)
    measured = sum(group.classes for group in tally.groups)
    whole = {name: field for name, field in tally.fields.items() if field.kind == "whole" and covers_all}
    shown = {entry["label"]: entry["permutation"] for entry in order["classes"]}
    holders = {label for field in tally.fields.values() for label in field.min_at + field.max_at}
    return {
        "summary": {
            "source": source,
            "measured": measured,
            "fields": {name: _field_summary(field, measured, covers_all) for name, field in tally.fields.items()},
        },
        "distributions": {name: list(_joined(field.counts).items()) for name, field in whole.items()},
        "groups": [
            {
                "constructions": [name for name in group.constructions if name in names],
                "classes": group.classes,
                "distributions": {name: list(field.counts[index].items()) for name, field in whole.items() if index},
            }
            for index, group in enumerate(tally.groups)
        ],
        "holders": {label: place for label, place in tally.places.items() if label not in shown},
        "holder_arrays": [array for label, array in shown.items() if label in holders and len(array) <= SMALL_ORDER],
        "constructions": {name: _by_construction(field, tally.groups, names) for name, field in tally.fields.items()},
    }


def summary_fields(parts: Mapping[str, Document]) -> Document:
    """Return the summaries' fields of an order's file, given what `summarised` returned for each analysis."""
    covering = {name: part for name, part in parts.items() if part["summary"]["source"] != "examples"}
    groups = []
    for index, alike in enumerate(zip(*(part["groups"] for part in covering.values()), strict=True)):
        distributions = {name: group["distributions"] for name, group in zip(covering, alike, strict=True)}
        about = {key: alike[0][key] for key in ("constructions", "classes")}
        groups.append(about | {"distributions": distributions} if index else about)
    has_deficiency = "deficiency" in covering and "value" in covering["deficiency"]["distributions"]
    deficiency = covering["deficiency"]["summary"]["fields"]["value"] if has_deficiency else None
    return {
        "deficiency": deficiency and {key: deficiency[key] for key in ("min", "mean", "max")},
        "distributions": {name: part["distributions"] for name, part in covering.items()},
        "groups": groups,
        "summaries": {name: part["summary"] for name, part in parts.items()},
        "holders": {label: place for part in parts.values() for label, place in part["holders"].items()},
    }


def _told_apart(tally: Tally, source: Source, order: Document) -> list[str]:
    """Return the constructions whose classes the tally knows. A stored one knows none that came after it."""
    tallied = Counter[str]()
    for group in tally.groups:
        tallied.update(dict.fromkeys(group.constructions or [NO_CONSTRUCTION], group.classes))
    now = order["constructions"] | {NO_CONSTRUCTION: sum(not entry["constructions"] for entry in order["classes"])}
    return [name for name, count in sorted(tallied.items()) if source == "examples" or now.get(name) == count]


def _by_construction(field: FieldTally, groups: list[Group], names: list[str]) -> Document:
    figures = {}
    for name in names:
        own = [index for index, group in enumerate(groups) if name in (group.constructions or [NO_CONSTRUCTION])]
        if counts := _joined(field.counts[index] for index in own):
            figures[name] = {"measured": sum(groups[index].classes for index in own)} | _spread(counts, field)
    return figures


def _field_summary(field: FieldTally, measured: int, covers_all: bool) -> Document:
    counts = _joined(field.counts)
    summary = _spread(counts, field) | {"min_at": field.min_at, "max_at": field.max_at}
    if nulls := measured - sum(counts.values()):
        summary["nulls"] = nulls
    if field.kind == "whole" or not covers_all:
        return summary
    return summary | (_binned(counts) if len(counts) > MOST_COUNTS else {"counts": list(counts.items())})


def _spread(counts: Counts, field: FieldTally) -> Document:
    least, greatest, total = min(counts), max(counts), sum(counts.values())
    if field.kind == "number":
        mean = float(f"{math.fsum(value * (count / total) for value, count in counts.items()):.9g}")
        return {"min": least, "max": greatest, "mean": min(max(mean, least), greatest)}
    return {"min": least, "max": greatest, "mean": round(sum(v * count for v, count in counts.items()) / total, 3)}


def _binned(counts: Counts) -> Document:
    """Count by bins, whose width is a power of ten. Each goes by its lower end."""
    width = 10.0 ** max(math.ceil(math.log10(max(counts) - min(counts)) - math.log10(MOST_COUNTS)), -300)
    bins = Counter[float]()
    for value, count in counts.items():
        bins[float(f"{math.floor(round(value / width, 6)) * width:.15g}")] += count
    return {"counts": list(bins.items()), "bin": width}


def _joined(parts: Iterable[Counts]) -> Counts:
    total = Counter[float]()
    for counts in parts:
        total.update(counts)
    return dict(sorted(total.items()))
