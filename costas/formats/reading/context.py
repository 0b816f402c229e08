"""What the stages of the reader pass to one another: rows, tables, arrays, and the place that they came from."""

import re
import warnings
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from enum import Enum
from typing import Any, NamedTuple, NoReturn

from ...arrays.shapes import Permutation
from ...errors import InputError, abridged

MAX_BYTES = 256 * 2**20
MAX_NESTING = 32
TOO_DEEP = f"this is nested more than {MAX_NESTING} deep, which is the limit"
LEAST_ORDER = 3
"""Documents are full of pairs and single numbers, so they yield no smaller array unless it is asked for by name."""


class NoArrayError(InputError):
    """An input is not damaged, but holds no array, or is a kind of file that is not read."""


@dataclass(slots=True)
class Context:
    """An input or a part of one, such as a sheet of a workbook, with the user's options and the notes for them."""

    name: str
    unit: str = "line"
    first_column: str | None = None
    wanted: str | None = None
    """The name that the user asked for."""
    hops: bool = False
    """Whether sequences of any whole numbers are wanted, and not only permutations."""
    notes: list[tuple[str, str, str, int | None]] = field(default_factory=list)

    def part(self, label: str, unit: str = "line") -> "Context":
        """Return the context of a part of this input. Its notes go to the same list."""
        return replace(self, name=f"{self.name}, {label}" if label else self.name, unit=unit)

    def place(self, line: int | None) -> str:
        return f"{self.name}, {self.unit} {line}" if line else self.name

    def fail(self, line: int | None, cause: str) -> NoReturn:
        raise InputError(f"{self.place(line)}: {cause}")

    def limit_nesting(self, depth: int) -> None:
        if depth > MAX_NESTING:
            self.fail(None, TOO_DEEP)

    @contextmanager
    def blaming(self, kind: str, advice: str = "") -> Iterator[None]:
        """Turn whatever a library raises on a damaged file into an InputError. A panic in Rust is no `Exception`."""
        try:
            with warnings.catch_warnings(action="ignore"):
                yield
        except (InputError, KeyboardInterrupt, SystemExit):
            raise
        except BaseException as error:
            self.fail(None, f"this {kind} cannot be read ({error}){advice}")

    def note(self, what: str, line: int | None = None) -> None:
        self.notes.append((self.name, self.unit, what, line))

    def messages(self) -> list[str]:
        """Return each different note once, with all of its lines."""
        grouped: dict[tuple[str, str, str], dict[int, None]] = {}
        for name, unit, what, line in self.notes:
            grouped.setdefault((name, what, unit), {}).update({line: None} if line else {})
        return [
            f"{name}: {what}" + (f" ({unit}{'s' * (len(lines) > 1)} {abridged(sorted(lines), 6)})" if lines else "")
            for (name, what, unit), lines in grouped.items()
        ]


class Row(NamedTuple):
    """Some numbers that stood together."""

    line: int
    values: list[int]
    flaw: str = ""
    """Why the row is unusable, if it is. An entry that could not be read stands in `values` as −1."""
    bare: bool = False
    """Whether nothing marks where the row begins and ends, so that it may be a header or part of a longer row."""
    name: str = ""


class Kind(Enum):
    """What a table stands in. All but the first are documents, or parts of one."""

    LIST = "a list, which must be read whole"
    DATA = "a program, a field, a saved variable, or one sheet among several"
    LOG = "text of no known language"
    PROSE = "text inside a document, or the sentences of Markdown or LaTeX"


@dataclass(slots=True)
class Table:
    """Rows that belong together. Finding tables never fails: their flaws count only if they are read as arrays."""

    rows: list[Row]
    context: Context
    names: tuple[str, ...] = ()
    """The names of the variables, fields or sheets that hold it, the most telling one last."""
    kind: Kind = Kind.LOG
    aside: str = ""
    """Why a document would not mean it as an array, as in "in a comment"."""
    is_matrix: bool = False
    """Whether it was drawn as a grid, so that even a row such as 0 1 is no array of its own."""
    notes: tuple[str, ...] = ()
    """What to tell the user if it is taken."""
    string: str = ""
    """The string of a JSON text in which it stands, by which its line is found."""
    order_file: Mapping[str, Any] | None = None
    """The dataset's file whose written classes it holds. The file's orbits may hold more."""


class Found(NamedTuple):
    """An array, where it begins, and its name, which may be empty."""

    permutation: Permutation
    context: Context
    line: int
    name: str = ""
    is_drawn: bool = False


class Reading(NamedTuple):
    """The arrays that were taken from a table, or why it could not be read."""

    table: Table
    found: list[Found]
    fault: str = ""


def numbered(pattern: str | re.Pattern[str], text: str, group: int | str = 0) -> Iterator[tuple[int, re.Match[str]]]:
    """Yield each match of a pattern, with the line on which one of its groups begins."""
    line, counted = 1, 0
    for match in re.finditer(pattern, text):
        line, counted = line + text.count("\n", counted, match.start(group)), match.start(group)
        yield line, match


def is_array(row: Row) -> bool:
    """Tell whether a row is a sound permutation, and long enough for a document to mean it."""
    return len(row.values) >= LEAST_ORDER and not row.flaw and is_permutation(row.values)


def is_permutation(values: Sequence[int]) -> bool:
    """Tell whether the values are 1..n or 0..n−1, each once."""
    distinct = set(values)
    base = int(0 not in distinct)
    return len(distinct) == len(values) > 0 and distinct.issuperset(range(base, base + len(values)))


def is_counting(values: Sequence[int]) -> bool:
    """Tell whether the values are 0, 1, 2, ... or 1, 2, 3, ... No Costas array past order 2 is like that."""
    return len(values) > 2 and values[0] in (0, 1) and list(values) == list(range(values[0], values[0] + len(values)))


def resembles_permutation(values: Sequence[int], share: float = 0.25) -> bool:
    """Tell whether three or more values would be a permutation but for one of them, or for a share of them."""
    n, distinct = len(values), set(values)
    fitting = max(len(distinct.intersection(range(base, base + n))) for base in (0, 1))
    return n > 2 and n - fitting <= max(1, share * n)


def is_matrix_row(values: Sequence[int]) -> bool:
    """Tell whether the values are one 1 among 0s."""
    return values.count(0) == len(values) - 1 and 1 in values
