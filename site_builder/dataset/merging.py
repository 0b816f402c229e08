"""Putting together what the generators and the imports give at one order."""

from collections import Counter
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from costas.arrays.labels import label_of_canonical
from costas.arrays.symmetry import SYMMETRIES

from ..engine.results import Result
from .job import Document


class Share(NamedTuple):
    """What one source gives."""

    name: str
    """A generator's name, or an import's credit."""
    role: str
    """`construction`, `list`, or `example` for the first array of the construction that is counted."""
    listing: Result
    overlap: Result | None

    @property
    def key(self) -> object:
        """This share, with hashes in place of its results."""
        return self.name, self.role, self.listing.digest, self.overlap and self.overlap.digest


class Ingredients(NamedTuple):
    """All that the classes of an order are made from. A source that gives nothing there has no share."""

    order: int
    full: bool
    """Whether to show every class, and not only examples."""
    untried: list[str]
    shares: list[Share]
    census: tuple[str, int, int] | None
    """The name of the construction that is counted, with its numbers of classes and arrays."""
    provenances: dict[str, tuple[str, bool]]

    @property
    def key(self) -> object:
        """The ingredients, with hashes in place of results."""
        return self.full, self.untried, [share.key for share in self.shares], self.census, self.provenances


@dataclass(slots=True)
class _Class:
    size: int
    member: list[int] | None = None
    recipes: dict[str, Document] = field(default_factory=dict)
    sources: list[str] = field(default_factory=list)


def merged(ingredients: Ingredients) -> Document:
    """Return the fields of an order's file that need no analysis, and `searched`: whether a list is exhaustive."""
    classes = _united(ingredients)
    counted_name, counted_classes, counted_arrays = ingredients.census or ("", 0, 0)
    sizes = [each.size for each in classes if counted_name not in each.recipes]
    by_construction = Counter(name for each in classes for name in each.recipes)
    if counted_name:
        by_construction[counted_name] = counted_classes
    in_sequence = sorted((each for each in classes if each.member), key=lambda each: each.member or [])
    return {
        "class_count": len(sizes) + counted_classes,
        "array_count": sum(sizes) + counted_arrays,
        # Past order 2, a class has 4 arrays if it is symmetric, and otherwise 8.
        "symmetric_count": sum(size < 8 for size in sizes) + (8 * counted_classes - counted_arrays) // 4,
        "sporadic_count": 0 if ingredients.untried else sum(not each.recipes for each in classes),
        "constructions": dict(sorted(by_construction.items())),
        "untried": ingredients.untried,
        "searched": any(exhaustive for _, exhaustive in ingredients.provenances.values()),
        "sources": _sources(in_sequence, ingredients.provenances),
        "classes": [
            {
                "label": label_of_canonical(each.member or []),
                "permutation": each.member,
                "constructions": [each.recipes[name] for name in sorted(each.recipes)],
                "sources": each.sources,
                "sporadic": not ingredients.untried and not each.recipes,
            }
            for each in (in_sequence if ingredients.full else _examples(in_sequence))
        ],
    }


def _united(ingredients: Ingredients) -> list[_Class]:
    classes: dict[str, _Class] = {}
    for share in ingredients.shares:
        listing = share.listing.value
        overlap = share.overlap.value if share.overlap else {"parameters": {}, "members": {}}
        for name, (parameters, symmetry, size) in listing["classes"].items():
            entry = classes.get(name) or classes.setdefault(name, _Class(size))
            if share.role == "construction":
                entry.recipes[share.name] = _recipe(share.name, parameters, SYMMETRIES[symmetry])
            elif share.role == "list" and share.name not in entry.sources:
                entry.sources.append(share.name)
        for name, member in (listing["members"] | overlap["members"]).items():
            classes[name].member = member
        if ingredients.census:
            counted = ingredients.census[0]
            for name, parameters in overlap["parameters"].items():
                classes[name].recipes[counted] = _recipe(counted, parameters, "identity")
    return list(classes.values())


def _recipe(generator: str, parameters: dict[str, Any], symmetry: str) -> Document:
    return {"generator": generator, "parameters": parameters, "symmetry": symmetry}


def _examples(classes: list[_Class]) -> list[_Class]:
    """Keep the first class of each construction, and every class that none gives."""
    shown: set[str] = set()
    examples = []
    for each in classes:
        if not each.recipes or each.recipes.keys() - shown:
            examples.append(each)
            shown.update(each.recipes)
    return examples


def _sources(classes: list[_Class], provenances: dict[str, tuple[str, bool]]) -> list[Document]:
    counts = Counter(source for each in classes for source in each.sources)
    statements = {name: statement for name, (statement, _) in provenances.items()}
    statements |= {name: f"Verified here, and credited to: {name}" for name in counts if name not in statements}
    return [{"name": name, "statement": text, "classes": counts[name]} for name, text in statements.items()]
