"""Samples of a construction that is too large to list, drawn through its parameters.

A *line* is what a construction gives when one parameter runs through its values and the rest stay fixed:
the Welch arrays of every root at one shift, or the Golomb arrays that share the element a. The arrays of a
line are related algebraically, and at high orders they often correlate far less than arrays picked at
random. The lines through one array also show each parameter's values, from which recipes can be drawn.
"""

from collections.abc import Mapping
from contextlib import suppress
from typing import Any

import numpy as np

from ..arrays.shapes import Batch
from ..errors import InputError
from ..plugins.registry import Installed
from ..plugins.running import Chunk, generated
from ..plugins.types import Generator

FEW_VALUES = 4
"""A parameter with no more values than this picks a variant, such as Welch's exponential or logarithmic form."""


class Sampler:
    """One construction at one order, seen from the recipe of its first array."""

    def __init__(self, installed: Installed[Generator], order: int, first: Mapping[str, Any], longest: int) -> None:
        """Follow the line of each parameter in the recipe `first`, for about `longest` arrays at most."""
        self._installed, self._order, self._first = installed, order, first
        self.lines: list[Batch] = []
        self._values: dict[str, list[Any]] = {}
        for name in first:
            line = self._select({key: value for key, value in first.items() if key != name}, longest)
            if len(line.batch) > 1:
                self.lines.append(line.batch)
                self._values[name] = [recipe.get(name) for recipe in line.parameters]

    @property
    def has_variants(self) -> bool:
        """Whether some parameter only picks among a few variants of the construction."""
        return len(self._values) > 2 and any(len(values) <= FEW_VALUES for values in self._values.values())

    def sample(self, count: int, chance: np.random.Generator, *, one_variant: bool = False) -> Batch:
        """Return the arrays of `count` random recipes, less any that the construction refuses.

        Each parameter goes through its shuffled values, so all are used before any is repeated.
        Set `one_variant` to stay with the variant of the first array.
        """
        drawn = {
            name: [
                values[index] for index in np.resize(chance.permutation(len(values)), count)[chance.permutation(count)]
            ]
            for name, values in self._values.items()
            if not one_variant or len(values) > FEW_VALUES
        }
        recipes = [{**self._first, **{name: values[k] for name, values in drawn.items()}} for k in range(count)]
        return np.concatenate([self._select(recipe, 1).batch for recipe in recipes])

    def _select(self, parameters: Mapping[str, Any], most: int) -> Chunk:
        batches, recipes = [np.empty((0, self._order), np.int64)], list[dict[str, Any]]()
        with suppress(InputError):
            for chunk in generated(self._installed, self._order, parameters, verify=False):
                batches.append(chunk.batch)
                recipes += chunk.parameters
                if len(recipes) >= most:
                    break
        return Chunk(np.concatenate(batches), recipes)
