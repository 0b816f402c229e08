"""A query at one order: the values of its arrays' fields, and which arrays pass the filters.

Order 1008 has more than half a million arrays, so they are handled by their *numbers* in sorted sequence. An array is
made only when it has to be measured, drawn or printed.
"""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from hashlib import blake2b
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..arrays.heads import as_bytes
from ..arrays.shapes import Batch, Integers, in_pieces
from ..arrays.symmetry import SYMMETRIES
from ..errors import InputError
from ..plugins.columns import Column
from ..runtime.executor import execute
from .dataset import PublishedOrder
from .fields import CONSTRUCTION, ENTRY, PARAMETER, Condition, Fields, is_measured
from .measuring import measure_classes
from .order import Mask, Order, Origins

FIRST_PIECE = 8
"""Arrays are filtered in pieces that grow from this size, so that the first results come soon."""


@dataclass(frozen=True)
class Rows:
    """The numbers of some arrays, and their values of the fields that have been needed so far."""

    numbers: Integers
    columns: dict[str, Column]

    def __len__(self) -> int:
        return len(self.numbers)

    def __getitem__(self, index: Any) -> "Rows":
        return Rows(self.numbers[index], {field: column[index] for field, column in self.columns.items()})

    @staticmethod
    def joined(pieces: Iterable["Rows"]) -> "Rows":
        """Put pieces together. Their columns become objects, so that no piece's values take another's type."""
        pieces = [each for each in pieces if each] or [Rows(np.empty(0, np.int64), {})]
        columns = {
            field: np.concatenate([e.columns[field] for e in pieces], dtype=object) for field in pieces[0].columns
        }
        return Rows(np.concatenate([each.numbers for each in pieces]), columns)


@dataclass(frozen=True)
class Question:
    """What a query asks of every order."""

    fields: Fields
    conditions: Sequence[Condition]
    images: bool
    deciding: Sequence[str]
    """The fields that are filtered or sorted by. Without all their values, the answer would be wrong."""
    threads: int | None
    progress: Callable[[str], None]


class Selection:
    """The arrays of an order, or the canonical members of its classes, under a question."""

    def __init__(self, held: Order, question: Question) -> None:
        self.held, self._question, self._classes = held, question, held.classes
        self.left_empty: set[str] = set()
        """The analyses of a dataset whose values were wanted, but are not stored and cannot be measured here."""

    def __len__(self) -> int:
        return int(self._classes.sizes.sum()) if self._question.images else len(self._classes)

    def arrays(self, numbers: Integers, length: int | None = None) -> Batch:
        """Return some arrays, or their first entries."""
        if self._question.images:
            return self._classes.images(self._codes[numbers], length)
        return self._classes.members(numbers, length)

    def numbers_of(self, batch: Batch) -> Integers:
        """Return the numbers of some arrays that the order holds, under a question about all images."""
        codes = self._classes.find(batch) * len(SYMMETRIES)
        numbers, found = np.full(len(self._classes) * len(SYMMETRIES), -1), np.full(len(batch), -1)
        numbers[self._codes] = np.arange(len(self._codes))
        for tried in (codes + symmetry for symmetry in range(len(SYMMETRIES))):
            equal = (numbers[tried] >= 0) & (self._classes.images(tried) == batch).all(axis=1)
            found[equal] = numbers[tried[equal]]
        return found

    def origins(self, numbers: Integers) -> list[Origins]:
        """Return how the classes of some arrays are known, with the names sorted."""
        return [Origins(*map(sorted, each)) for each in self.held.origins(self._positions(numbers))]

    def lots(self, seed: int) -> NDArray[np.uint64]:
        """Return each array's lot. It depends only on the seed and the array, so a sample is the same everywhere."""
        start, lots, done = f"{seed}:".encode(), np.empty(len(self), np.uint64), 0

        def draw(piece: tuple[Integers, Batch]) -> bytes:
            return b"".join(blake2b(start + array, digest_size=8).digest() for array in as_bytes(piece[1]).tolist())

        pieces = ((numbers, self.arrays(numbers)) for numbers in in_pieces(np.arange(len(self)), self._classes.at_once))
        for (numbers, _), drawn in execute(draw, pieces, threads=self._question.threads):
            lots[numbers], done = np.frombuffer(drawn, ">u8"), done + len(numbers)
            self._report("drawing lots for", done, len(self))
        return lots

    def passing(self, numbers: Integers, growth: int) -> Iterator[Rows]:
        """Yield those of some arrays that pass, piece by piece. Each piece is `growth` times as large as the last."""
        size = FIRST_PIECE
        while len(numbers):
            yield self.filtered(numbers[:size])
            numbers, size = numbers[size:], size * growth

    def filtered(self, numbers: Integers) -> Rows:
        """Return those of some arrays that pass. The cheap filters come first, and each analysis sees only the rest."""
        conditions = self._question.conditions
        for each in (each for each in conditions if each.field == CONSTRUCTION):
            numbers = numbers[self._given_by(each.filter.text)[self._positions(numbers)] != each.filter.negated]
        if any(each.field.startswith(PARAMETER) for each in conditions):
            numbers = numbers[np.fromiter(map(bool, self._fitting_recipes(numbers)), np.bool_, len(numbers))]
        rows, rest = Rows(numbers, {}), [e for e in conditions if e.field.startswith(ENTRY) or is_measured(e.field)]
        for field, wanted in sorted(rest, key=lambda each: is_measured(each.field)):
            name = field.partition(".")[0]
            rows = self.with_fields(rows, [each.field for each in rest if each.field.partition(".")[0] == name])
            rows = rows[wanted.mask(rows.columns[field])]
        return rows

    def with_fields(self, rows: Rows, fields: Iterable[str]) -> Rows:
        """Add the columns of some fields, and compute no others."""
        columns, parts = dict(rows.columns), dict[str, list[str]]()
        for field in (field for field in dict.fromkeys(fields) if field not in columns):
            if not rows:
                columns[field] = np.empty(0, object)
            elif is_measured(field):
                name, _, part = field.partition(".")
                parts.setdefault(name, []).append(part)
            else:
                columns[field] = np.fromiter(self._plain_values(field, rows.numbers), object, len(rows))
        for name, wanted in parts.items():
            columns |= {f"{name}.{part}": each for part, each in self._analysed(name, wanted, rows.numbers).items()}
        return Rows(rows.numbers, columns)

    @cached_property
    def _codes(self) -> Integers:
        return self._classes.sorted_images()

    def _positions(self, numbers: Integers) -> Integers:
        return self._codes[numbers] // len(SYMMETRIES) if self._question.images else numbers

    def _given_by(self, construction: str) -> Mask:
        if construction == "none":
            return self.held.unconstructed
        return self.held.constructions.get(construction, self.held.union([]))

    def _fitting_recipes(self, numbers: Integers) -> Iterator[list[dict[str, Any]]]:
        """Yield for each array the parameters of its class's recipes that meet all the filters on parameters.

        If constructions are asked for, only their recipes count.
        """
        conditions = self._question.conditions
        chosen = {each.text for field, each in conditions if field == CONSTRUCTION and not each.negated}
        filters = [(field.removeprefix(PARAMETER), each) for field, each in conditions if field.startswith(PARAMETER)]
        for piece in in_pieces(numbers, 1 << 14):
            for recipes in self.held.parameters(self._positions(piece)):
                offered = (parameters for name, parameters in recipes.items() if not chosen or name in chosen)
                yield [each for each in offered if all(test.holds_for(each.get(name)) for name, test in filters)]

    def _plain_values(self, field: str, numbers: Integers) -> Iterator[Any]:
        """Yield the values of a field that needs no analysis."""
        if field == CONSTRUCTION:
            yield from (each.constructions for each in self.origins(numbers))
        elif field.startswith(PARAMETER):
            name = field.removeprefix(PARAMETER)
            for recipes in self._fitting_recipes(numbers):
                yield next((each[name] for each in recipes if name in each), None)
        elif (column := int(field.removeprefix(ENTRY))) > self.held.order:
            yield from [None] * len(numbers)
        else:
            for piece in in_pieces(numbers, self._classes.at_once):
                yield from self.arrays(piece, column)[:, -1].tolist()

    def _analysed(self, name: str, parts: list[str], numbers: Integers) -> dict[str, Column]:
        """Return some fields of an analysis: a dataset's stored values where there are any, and else measured ones."""
        if not isinstance(self.held, PublishedOrder):
            return self._measured(name, parts, numbers)
        columns, lacking = {part: np.full(len(numbers), None) for part in parts}, np.ones(len(numbers), np.bool_)
        values = {} if self._question.images else self.held.values  # They are the canonical members'.
        for row in np.flatnonzero(np.isin(numbers, list(values))).tolist():
            if (stored := values[int(numbers[row])].get(name)) is not None:
                lacking[row] = False
                for part in parts:
                    columns[part][row] = stored.get(part)
        if lacking.any():
            for part, column in self._measured(name, parts, numbers[lacking]).items():
                columns[part][lacking] = column
        return columns

    def _measured(self, name: str, parts: list[str], numbers: Integers) -> dict[str, Column]:
        question = self._question
        if installed := question.fields.analysis(name):
            return measure_classes(
                self._classes,
                installed,
                self._positions(numbers),
                parts,
                symmetries=self._codes[numbers] % len(SYMMETRIES) if question.images else None,
                threads=question.threads,
                progress=lambda done: self._report(f"measuring {name} on", done, len(numbers)),
            )
        if deciding := [field for part in parts if (field := f"{name}.{part}") in question.deciding]:
            lack = (
                "for every array, only for canonical members"
                if question.images
                else f"for every class of order {self.held.order}"
            )
            raise InputError(
                f"the dataset does not store {deciding[0]} {lack}, and the analysis '{name}' is not installed here "
                f"to measure the rest; install it, or ask {'without --images' if question.images else 'lower orders'}"
            )
        self.left_empty.add(name)
        return {}

    def _report(self, doing: str, done: int, total: int) -> None:
        self._question.progress(f"{doing} {total:,} arrays of order {self.held.order}: {100 * done // total}%")
