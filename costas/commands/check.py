"""`costas check`."""

import sys
from contextlib import suppress
from typing import TYPE_CHECKING, Any

import typer

from ..errors import CostasError, abridged
from ..runtime.progress import say
from .options import FirstColumnOption, Inputs, JsonOption, NameOption, by_order, print_json_list, read_named
from .signal_options import HopsOption, suggesting_hops

if TYPE_CHECKING:
    from ..catalogue.verdicts import Verdict


def command(
    inputs: Inputs,
    hops: HopsOption = False,
    json: JsonOption = False,
    first_column: FirstColumnOption = None,
    name: NameOption = None,
) -> None:
    """Say whether arrays are Costas, how to construct them, and whether they are known."""
    with suggesting_hops():
        given = read_named(inputs, first_column, name, hops=hops)
    check = _check_hops if hops else _check_arrays
    failures = check([each.permutation for each in given], [each.name for each in given], json)
    raise typer.Exit(1 if failures else 0)


def _check_hops(sequences: list[tuple[int, ...]], names: list[str], json: bool) -> int:
    """Report on sequences that need not be permutations, and return how many repeat a vector."""
    from ..arrays.sequences import MOST_REPEATED_VECTORS, as_sequence, permutation_in, repeats_in

    results: list[dict[str, Any]] = []
    for sequence, name in zip(map(as_sequence, sequences), names, strict=True):
        repeats = repeats_in(sequence, MOST_REPEATED_VECTORS)
        results.append(
            {
                "hops": sequence,
                "name": name or None,
                "tones": max(sequence) - min(sequence) + 1,
                "repeated_vectors": repeats,
                "is_costas": not repeats and permutation_in(sequence) is not None,
                "label": None,
            }
        )
    if json:
        print_json_list(results)
    else:
        sys.stdout.writelines(map(_report_on_hops, results))
    failures = sum(bool(result["repeated_vectors"]) for result in results)
    if len(results) != 1:
        say(f"{len(results)} sequences: {len(results) - failures} repeat no vector, and {failures} do")
    return failures


def _report_on_hops(result: dict[str, Any]) -> str:
    hops, tones, repeats = result["hops"], result["tones"], result["repeated_vectors"]
    size = f"{len(hops)} hop{'s' * (len(hops) > 1)} over {tones} tone{'s' * (tones > 1)}"
    lines = [f"{size}: {_repeating(repeats) if repeats else 'no vector is repeated'}"]
    if result["is_costas"]:
        lines.append("it uses each tone once: leave out --hops to look it up in the catalogue")
    return _paragraph(hops, result["name"], lines)


def _check_arrays(arrays: list[tuple[int, ...]], names: list[str], json: bool) -> int:
    """Report on permutations, and return how many are not Costas arrays."""
    from ..catalogue.verdicts import refutations

    verdicts, notes = (refuted, []) if (refuted := refutations(arrays)) else _looked_up(arrays)
    if json:
        print_json_list(map(_fields, verdicts, names))
    else:
        sys.stdout.writelines(map(_report, verdicts, names))
    for note in notes:
        say(note)
    failures = sum(not verdict.is_costas for verdict in verdicts)
    if len(verdicts) != 1:
        say(f"{len(verdicts)} arrays: {len(verdicts) - failures} Costas, {failures} not")
    if discoveries := sum(verdict.possible_discovery is True for verdict in verdicts):
        say(f"*** {discoveries} not in the catalogue, at an order that nobody has enumerated: a possible discovery ***")
    return failures


def _looked_up(arrays: list[tuple[int, ...]]) -> tuple[list["Verdict"], list[str]]:
    """Return each array's verdict, and notes on whatever in the catalogue is faulty or missing."""
    from ..catalogue.checking import judge
    from ..catalogue.known import Catalogue

    catalogue, warnings = Catalogue(), list[str]()
    found: dict[int, Verdict] = {}
    for positions, batch in by_order(arrays):
        found.update(zip(positions, judge(batch, catalogue, warnings.append), strict=True))
    notes = [f"warning: {warning}" for warning in dict.fromkeys(warnings)]
    for order in sorted({verdict.order for verdict in found.values() if verdict.is_costas}):
        # A faulty plugin or a damaged import leaves nothing to count, and has had its own warning.
        with suppress(CostasError):
            if note := catalogue.completeness(order).note:
                notes.append(note)
    return [found[position] for position in range(len(arrays))], notes


def _fields(verdict: "Verdict", name: str) -> dict[str, Any]:
    fields = {field: getattr(verdict, field) for field in verdict.__slots__}
    return fields | {"constructions": list(map(vars, verdict.constructions)), "name": name or None}


def _report(verdict: "Verdict", name: str) -> str:
    if not verdict.is_costas:
        return _paragraph(verdict.permutation, name, [f"not a Costas array: {_repeating(verdict.repeated_vectors)}"])
    lines = [f"Costas array of order {verdict.order}, label {verdict.label}"]
    lines += [f"{recipe.generator}: {recipe.command(verdict.order)}" for recipe in verdict.constructions]
    return _paragraph(verdict.permutation, name, lines + _standing(verdict))


def _paragraph(array: tuple[int, ...], name: str | None, lines: list[str]) -> str:
    """Return the array on one line, and what was found out about it on indented lines below."""
    return "\n  ".join([" ".join(map(str, array)), *([f"name: {name}"] if name else []), *lines]) + "\n"


def _repeating(vectors: list[tuple[int, int]]) -> str:
    return f"it repeats the vectors {abridged(vectors, 10)} (columns right, rows down)"


def _standing(verdict: "Verdict") -> list[str]:
    """Return the lines that say whether a Costas array is sporadic, and whether it is known."""
    lines = []
    if verdict.sporadic:
        lines.append("sporadic: every construction was tried, and none gives it")
    elif verdict.sporadic is None:
        lines.append("unexplained: not every construction could be tried")
    if verdict.known:
        lines.append("in the catalogue" + (f", listed by: {'; '.join(verdict.sources)}" if verdict.sources else ""))
    elif verdict.possible_discovery:
        lines.append("*** NOT IN THE CATALOGUE, and nobody has enumerated this order: this may be a discovery ***")
    elif verdict.possible_discovery is None:
        lines.append("not found, but it may be known: a construction or a list is disabled, faulty or too slow")
    else:
        lines.append("not in this catalogue's lists, though the published enumeration of its order includes it")
    return lines
