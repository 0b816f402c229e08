"""The fields that a query can filter by, sort by and show, and reading their names from what a user wrote."""

import re
from difflib import get_close_matches
from typing import Any, NamedTuple

import numpy as np

from ..errors import InputError, suggestion
from ..plugins.registry import Installed, Registry
from ..plugins.running import measured
from ..plugins.types import Analysis, Generator
from .dataset import Dataset
from .filters import Filter, Kind, kind_of, read_filter

CONSTRUCTION = "construction"
"""The names of the constructions that explain an array's class."""

ENTRY = "entry:"
"""`entry:3` is the array's third entry."""

PARAMETER = "param:"
"""`param:a` is a parameter of the class's recipes, as the dataset gives them."""


class Condition(NamedTuple):
    """A field, and the filter that its value must pass."""

    field: str
    filter: Filter


def is_measured(field: str) -> bool:
    """Tell whether an analysis gives a field."""
    return field != CONSTRUCTION and not field.startswith((ENTRY, PARAMETER))


class Fields:
    """The fields of the installed plugins, and of a dataset's if there is one. An unknown one raises InputError."""

    def __init__(self, registry: Registry, dataset: Dataset | None) -> None:
        self._registry, self._dataset = registry, dataset

    def named(self, written: str) -> str:
        """Return the name of a field."""
        field = written.strip()
        if field.startswith(ENTRY):
            if not re.fullmatch(r"0*[1-9][0-9]{0,8}", column := field.removeprefix(ENTRY)):
                raise InputError(f"there is no field '{field}'. Entries are counted from 1, as in entry:3")
            return f"{ENTRY}{int(column)}"
        if field == PARAMETER:
            raise InputError("param: needs the name of a parameter, as in param:a")
        if is_measured(field):
            name, _, part = field.partition(".")
            if not part:
                raise InputError(f"there is no field '{field}'. {self._hint(name)}")
            installed = self.analysis(name)
            if not (installed and part in installed.plugin.fields) and part not in (example := self._example(name)):
                raise InputError(f"the analysis '{name}' has no field '{part}'. {suggestion(part, example)}")
        return field

    def shown(self, written: str) -> list[str]:
        """Return the fields that a word of `--show` stands for. An analysis's name stands for all of its own."""
        name = written.strip()
        if name != CONSTRUCTION and name in self._analyses():
            return [f"{name}.{part}" for part in self._example(name)]
        return [self.named(name)]

    def condition(self, written: str) -> Condition:
        """Read a field's name and then a filter, as in `hops.min=2..` or `deficiency.value<40`."""
        if not (match := re.fullmatch(r"([^=<>!≤≥≠]+)([=<>≤≥≠].*|!=.*)", written, re.DOTALL)):
            raise InputError(f"a filter is FIELD=VALUE, FIELD=A..B or a comparison such as hops.min>2, not '{written}'")
        field = self.named(match[1])
        kind = self._kind(field)
        try:
            read = read_filter(match[2], kind)
        except InputError as error:
            raise InputError(f"{field} {error}") from None
        if field == CONSTRUCTION and read.text not in (choices := [*self._constructions(), "none"]):
            raise InputError(f"there is no construction '{read.text}'. {suggestion(read.text, choices)}")
        return Condition(field, read)

    def analysis(self, name: str) -> Installed[Analysis] | None:
        """Return the installed analysis of a name, or None if only the dataset has it."""
        if self._dataset is None:
            return self._registry.get(Analysis, name)
        if name not in (names := self._analyses()):
            raise InputError(f"there is no analysis '{name}', here or in the dataset. {suggestion(name, names)}")
        if not (described := self._dataset.plugins.analyses.get(name)):
            return self._registry.get(Analysis, name)
        # Two packages may well use one name for different things.
        own = (each for each in self._registry.load(Analysis).sound if each.distribution == described.distribution)
        return next((each for each in own if each.name == name), None)

    def _kind(self, field: str) -> Kind:
        if not is_measured(field):
            return "number" if field.startswith(ENTRY) else "other"
        name, _, part = field.partition(".")
        return kind_of(self._example(name).get(part))

    def _example(self, name: str) -> dict[str, Any]:
        """Return an analysis's fields for one small array, which show their names and their kinds."""
        if self._dataset and (described := self._dataset.plugins.analyses.get(name)):
            return described.example
        return measured(self._registry.get(Analysis, name), np.array([[1, 3, 4, 2, 5]], np.int64))[0]

    def _analyses(self) -> dict[str, list[str]]:
        """Return the names of all the analyses, with those of their fields where they are known without measuring."""
        names = {each.name: list(each.plugin.fields) for each in self._registry.load(Analysis).sound}
        described = self._dataset.plugins.analyses if self._dataset else {}
        return names | {name: list(each.example) for name, each in described.items()}

    def _constructions(self) -> list[str]:
        if self._dataset:
            return self._dataset.plugins.constructions
        return [each.name for each in self._registry.all(Generator) if each.plugin.is_construction]

    def _hint(self, word: str) -> str:
        """Return the fields that a word may stand for, and then all the fields."""
        fields = [CONSTRUCTION, f"{ENTRY}N", f"{PARAMETER}NAME"]
        fields += [f"{name}.{part}" for name, parts in self._analyses().items() for part in parts or ["FIELD"]]
        alike = [each for each in fields if word in each.split(".")] or get_close_matches(word, fields, n=1, cutoff=0.5)
        guess = f"Did you mean {' or '.join(map(repr, alike))}? " if alike else ""
        return f"{guess}The choices are: {', '.join(fields)}."
