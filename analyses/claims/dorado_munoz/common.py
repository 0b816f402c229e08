"""What several parts of the thesis share: the action of a unit, and the kinds of table that it prints."""

from typing import Any

import numpy as np

from costas import Field, transform

from ...vectors import Integers
from .. import subjects as on
from ..cases import Case, Cases, Check, Scope
from ..ledger import Paper, printed

THESIS = Paper("dorado-munoz-2012", "thesis")

ROOTS = Scope("every primitive element", "p")
ARRAYS = Scope("every array in our transcription")


def transcribed(name: str) -> Any:
    """Return one kind of worked example, as our copy of the thesis has it."""
    return printed("dorado-munoz")[name]


def acted(batch: Any, u: int, v: Any, width: int, height: int) -> Integers:
    """Move each dot (i, j) of an array, or of a batch, to (ui mod width, vj mod height)."""
    rows = np.asarray(batch)
    columns = (u * np.arange(1, rows.shape[-1] + 1) - 1) % width
    return np.asarray(v * rows[..., np.argsort(columns)] % height)


def beside(row: dict[str, Any], key: str, computed: Any) -> Case:
    """Return the case that the array under `key` in a transcribed row is the computed one."""
    where = ", ".join(f"{name} = {row[name]}" for name in ("p", "q", "a", "b", "u", "v") if name in row)
    array = np.asarray(computed).tolist()
    return Case(None, row[key], array, arrays=[array], where=where)


def operation_table(name: str) -> Check:
    """Return the check of a table of the sums or the differences of a set's elements."""

    def check(_: object) -> Cases:
        table = transcribed("operations")[name]
        elements = np.array(table["set"])
        for i, (row, told) in enumerate(zip(elements, table["rows"], strict=True)):
            columns = elements[i if table["half"] else 0 :]
            entries = {"row + column": row + columns, "row - column": row - columns, "column - row": columns - row}
            yield Case(None, told, entries[table["entry"]].tolist(), where=f"the row of {row.tolist()}")

    return check


def welch_table(name: str) -> Check:
    """Return the check of a table of Welch arrays under units, or of their transposes."""

    def check(_: object) -> Cases:
        for row in transcribed("welch")[name]:
            f = acted(on.welch(row["p"], row["a"], 1), row["u"], row["v"], row["p"] - 1, row["p"]).tolist()
            forms = {"exponential": f, "logarithmic": transform(f, "transpose")}
            yield from (beside(row, form, array) for form, array in forms.items() if form in row)

    return check


def golomb_table(name: str) -> Check:
    """Return the check of a list of Golomb arrays, each under a unit if its row gives one."""

    def check(_: object) -> Cases:
        for row in transcribed("golomb")[name]:
            (f,) = on.golomb_arrays(Field(row["q"], row.get("polynomial")), [(row["a"], row["b"])])
            yield beside(row, "permutation", acted(f, row.get("u", 1), row.get("v", 1), row["q"] - 1, row["q"] - 1))

    return check


def golomb_workings(name: str) -> Check:
    """Return the check of the tables that work out Golomb arrays over GF(11), row by row."""

    def check(_: object) -> Cases:
        for table, rows in transcribed("workings")[name].items():
            for row in rows:
                heading, computed = _worked_row(row)
                yield Case(None, row["entries"], computed, where=f"{table}, the row of {heading}")

    return check


def _worked_row(row: dict[str, Any]) -> tuple[str, list[int]]:
    a, powers = row["a"], on.welch(11, row["a"], 1)
    if row["row"] == "powers":
        return f"{a}ⁱ", powers
    if row["row"] == "complements":
        return f"1 − {a}ⁱ", [(1 - power) % 11 for power in powers[:-1]]
    return f"the logarithms of 1 − {a}ⁱ to the base {row['b']}", on.golomb_arrays(Field(11), [(a, row["b"])])[
        0
    ].tolist()
