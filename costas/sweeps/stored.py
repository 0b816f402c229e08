"""The rows in data/families/, which take the built-in families past the fields that a build sweeps.

A stored row is little more than its witnesses, each named by two members' parameters and a shift, and a hash of all the
members that were swept. To show the row, the family is asked for its members again. If their hash is the same, every
witness is counted again, and the row's values are those counts. What rests on the stored sweep alone is that no other
pair does better.
"""

import hashlib
import json
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any

import numpy as np

from ..errors import CostasError
from ..plugins.family import REGIONS, Family, field_sizes
from ..plugins.registry import Installed
from ..plugins.running import Chunk
from ..runtime.files import write_atomically
from ..runtime.resources import data_path
from .axes import sidelobe_peak
from .members import member_chunks
from .rows import FamilyRow, Witness, row_of, witness_of

FORMAT_VERSION = 1

Entry = dict[str, Any]
"""What is stored of a row: `prime`, `members` (their hash), `witnesses`, and `sidelobe` if that is above them all."""


def stored_path(name: str) -> Path:
    """Return the file of a built-in family's stored rows, whether or not it exists."""
    return data_path("families", f"{name}.json")


def stored_rows(installed: Installed[Family], after: int, last: int) -> list[FamilyRow]:
    """Return the stored rows that carry a sweep on without a gap, each with its witnesses counted again.

    They end before the first field that has no stored row, or whose members are not those that were swept. A third
    party's family has none, whatever its name.

    Args:
        installed: The family.
        after: The size of field up to which it has been swept.
        last: The largest size that is wanted.

    Raises:
        CostasError: The file is damaged, or a witness is wrong.
    """
    if not installed.built_in or last <= after:
        return []
    entries, rows = read_entries(installed.name), []
    for q in field_sizes(installed.plugin, range(after + 1, last + 1)):
        if q not in entries or not (row := recounted(installed, entries[q])):
            break
        rows.append(row)
    return rows


def recounted(installed: Installed[Family], entry: Entry) -> FamilyRow | None:
    """Return an entry's row, or None if the family's members have changed. Raise CostasError if a witness is wrong."""
    q = entry["prime"]
    chunks = list(member_chunks(installed, q))
    try:
        if _digest(chunks) != entry["members"]:
            return None
        witnesses = {region: _recounted(entry["witnesses"][region], region, chunks) for region in REGIONS}
        sidelobe = _recounted(entry["sidelobe"], "sidelobe", chunks)["value"] if "sidelobe" in entry else 0
    except _WrongWitnessError as error:
        raise _damaged(installed.name, f"at {q}, {error}") from None
    except (KeyError, TypeError, ValueError):
        raise _damaged(installed.name, f"at {q}, part of the row is missing or cannot be read") from None
    size = sum(len(chunk.batch) for chunk in chunks)
    return row_of(installed, q, (size, chunks[0].batch.shape[1]), witnesses, sidelobe, "stored")


def entry_of(installed: Installed[Family], row: FamilyRow) -> Entry:
    """Return what is stored of a row that has just been swept, or raise CostasError if that would not give it back."""
    chunks = list(member_chunks(installed, row["prime"]))
    witnesses = {region: _without_arrays(witness) for region, witness in row["witnesses"].items() if witness}
    entry = {"prime": row["prime"], "members": _digest(chunks), "witnesses": witnesses}
    if row["max_with_self"] > row["max"]:
        batch = np.concatenate([chunk.batch for chunk in chunks], dtype=np.int64)
        parameters = [each for chunk in chunks for each in chunk.parameters]
        peak = sidelobe_peak(batch.astype(np.int16) - 1)
        entry["sidelobe"] = _without_arrays(witness_of(peak, batch, parameters))
    if len(witnesses) < len(REGIONS) or recounted(installed, entry) != row | {"source": "stored"}:
        raise CostasError(f"the row of '{installed.name}' at {row['prime']} cannot be stored as its witnesses")
    return entry


def read_entries(name: str) -> dict[int, Entry]:
    """Return a family's stored entries by the size of the field, or raise CostasError if its file is damaged."""
    if not (path := stored_path(name)).exists():
        return {}
    try:
        stored = json.loads(path.read_bytes())
        if stored["format_version"] != FORMAT_VERSION:
            raise _damaged(name, f"its format is version {stored['format_version']}, and not {FORMAT_VERSION}")
        return {entry["prime"]: entry for entry in stored["rows"]}
    except (OSError, KeyError, TypeError, ValueError) as error:
        raise _damaged(name, f"it cannot be read ({type(error).__name__}: {error})") from None


def write_entries(name: str, entries: Iterable[Entry]) -> None:
    """Replace a family's file. Each row is a line, so that a change to one is easy to see."""
    rising = sorted(entries, key=lambda entry: entry["prime"])
    head = {"format_version": FORMAT_VERSION, "family": name, "command": _command(name)}
    lines = ",\n".join(json.dumps(entry, separators=(",", ":")) for entry in rising)
    stored_path(name).parent.mkdir(exist_ok=True)
    write_atomically(stored_path(name), f'{json.dumps(head)[:-1]}, "rows": [\n{lines}\n]}}\n'.encode())


class _WrongWitnessError(Exception):
    """A stored witness is not what it says."""


def _recounted(stored: dict[str, Any], region: str, chunks: list[Chunk]) -> Witness:
    """Return a stored witness with its arrays, once it is seen to be a pair of its region with its value."""
    value, (u, v), parameters = stored["value"], stored["shift"], stored["parameters"]
    if any(type(number) is not int for number in (value, u, v)):
        raise TypeError
    f, g = (next(_named(each, chunks), None) for each in parameters)
    if f is None or g is None:
        raise _WrongWitnessError(f"the {region} witness names an array that is not in the family")
    alike, own_region = np.array_equal(f, g), REGIONS[(u != 0) + 2 * (v != 0)]
    if not (alike and own_region != "origin" if region == "sidelobe" else not alike and own_region == region):
        raise _WrongWitnessError(f"the {region} witness is a pair or a shift of another kind")
    n = len(f)
    hits = int((g[max(u, 0) : n + u] - f[max(-u, 0) : n - u] == v).sum()) if abs(u) < n else 0
    if hits != value or not hits:
        raise _WrongWitnessError(f"the {region} witness lines up {hits} dots, and is stored as {value}")
    return {"value": hits, "shift": [u, v], "arrays": [f.tolist(), g.tolist()], "parameters": parameters}


def _named(parameters: dict[str, Any], chunks: list[Chunk]) -> Iterator[Any]:
    for batch, each in chunks:
        if parameters in each:
            yield batch[each.index(parameters)].astype(np.int64)


def _without_arrays(witness: Witness) -> dict[str, Any]:
    return {key: value for key, value in witness.items() if key != "arrays"}


def _digest(chunks: list[Chunk]) -> str:
    """Return a hash of the members in their sequence. Permutations need no mark between them, given their order."""
    digest = hashlib.sha256(str(chunks[0].batch.shape[1] if chunks else 0).encode())
    for chunk in chunks:
        digest.update(np.ascontiguousarray(chunk.batch, "<u2").data)
    return digest.hexdigest()[:32]


def _command(name: str) -> str:
    return f'make families ARGS="{name} --again"'


def _damaged(name: str, what: str) -> CostasError:
    return CostasError(f"{stored_path(name)}: {what}. Restore the file, or make it again with: {_command(name)}")
