"""One input being read: where its errors point, and what had to be inferred."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple, NoReturn

from ...arrays.shapes import MAX_ORDER, Permutation, permutation_fault
from ...errors import InputError, abridged

MAX_BYTES = 256 * 2**20
MAX_NESTING = 32


class Row(NamedTuple):
    """Some numbers that stood together. They are `bare` if no bracket or word marked them as an array."""

    line: int
    values: list[int]
    bare: bool = False


class Found(NamedTuple):
    """An array, and the line on which it begins."""

    line: int
    permutation: Permutation


def is_permutation(values: Sequence[int]) -> bool:
    """Tell whether the values are 1..n or 0..n−1 in some sequence."""
    return (
        bool(values) and (least := min(values)) in (0, 1) and max(values) - least + 1 == len(values) == len(set(values))
    )


@dataclass
class Context:
    name: str
    first_column: str | None = None
    """`skip` or `keep`, where the user has said whether each row begins with something else."""
    unit: str = "line"
    empty_on_purpose: bool = False
    skipped: dict[int, str] = field(default_factory=dict)
    """The lines that were taken for prose."""
    _notes: dict[str, list[int]] = field(default_factory=dict)

    def fail(self, line: int | None, cause: str) -> NoReturn:
        raise InputError(f"{self.name}, {self.unit} {line}: {cause}" if line else f"{self.name}: {cause}")

    def note(self, what: str, line: int | None = None) -> None:
        self._notes.setdefault(what, []).extend([line] if line else [])

    def notes(self) -> list[str]:
        def where(lines: list[int]) -> str:
            lines = sorted(set(lines))
            return f" ({self.unit}{'s' * (len(lines) > 1)} {abridged(lines, 6)})" if lines else ""

        return [f"{self.name}: {what}{where(lines)}" for what, lines in self._notes.items()]

    def limit_order(self, line: int | None, count: int) -> None:
        if count > MAX_ORDER:
            self.fail(line, f"more than {MAX_ORDER} entries, which is the limit on the order")

    def one_based(self, line: int, values: Sequence[int], what: str = "this is") -> Permutation:
        """Return a 0- or 1-based permutation as a 1-based one, or fail."""
        self.limit_order(line, len(values))
        base = 0 if 0 in values else 1
        if not is_permutation(values):
            self.fail(line, f"{what} {permutation_fault(values, base)}")
        if base:
            return tuple(values)
        self.note("read as 0-based")
        return tuple([value + 1 for value in values])

    def found(self, row: Row) -> Found:
        return Found(row.line, self.one_based(row.line, row.values))
