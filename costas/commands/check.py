"""`costas check`."""

import sys
from contextlib import suppress
from typing import TYPE_CHECKING, Any

import typer

from ..errors import CostasError
from ..runtime.progress import say
from .options import FirstColumnOption, Inputs, JsonOption, NameOption, by_order, print_records, read_named

if TYPE_CHECKING:
    from ..catalogue.known import Catalogue
    from ..catalogue.verdicts import Verdict


def command(
    inputs: Inputs, json: JsonOption = False, first_column: FirstColumnOption = None, name: NameOption = None
) -> None:
    """Say whether arrays are Costas, how to construct them, and whether they are known."""
    given = read_named(inputs, first_column, name)
    arrays, names = [each.permutation for each in given], [each.name for each in given]

    from ..catalogue.known import Catalogue
    from ..catalogue.verdicts import judge

    catalogue, warnings = Catalogue(), list[str]()
    found: dict[int, Verdict] = {}
    for positions, batch in by_order(arrays):
        found.update(zip(positions, judge(batch, catalogue, warnings.append), strict=True))
    verdicts = [found[position] for position in range(len(arrays))]
    for warning in dict.fromkeys(warnings):
        say(f"warning: {warning}")
    if json:
        print_records(map(_record, verdicts, names))
    else:
        sys.stdout.writelines(map(_report, verdicts, names))
    for order in sorted({verdict.order for verdict in verdicts if verdict.is_costas}):
        _say_what_is_missing(catalogue, order)
    failures = sum(not verdict.is_costas for verdict in verdicts)
    if len(verdicts) != 1:
        say(f"{len(verdicts)} arrays: {len(verdicts) - failures} Costas, {failures} not")
    if discoveries := sum(verdict.possible_discovery is True for verdict in verdicts):
        say(f"*** {discoveries} not in the catalogue, at an order that nobody has enumerated: a possible discovery ***")
    raise typer.Exit(1 if failures else 0)


def _say_what_is_missing(catalogue: "Catalogue", order: int) -> None:
    """Say so if the catalogue lacks some of an order's known arrays."""
    from ..catalogue.completeness import shortfall_note

    # A faulty plugin or a damaged import leaves nothing to count, and has had its own warning.
    with suppress(CostasError):
        if note := shortfall_note(catalogue, order):
            say(note)


def _record(verdict: "Verdict", name: str) -> dict[str, Any]:
    record = {field: getattr(verdict, field) for field in verdict.__slots__}
    return record | {"constructions": list(map(vars, verdict.constructions)), "name": name or None}


def _report(verdict: "Verdict", name: str) -> str:
    """Return the array on one line, and what was found out about it on indented lines below."""
    lines = [" ".join(map(str, verdict.permutation)), *([f"name: {name}"] if name else [])]
    if not verdict.is_costas:
        shown = ", ".join(map(str, verdict.repeated_vectors[:10]))
        more = ", ..." if len(verdict.repeated_vectors) > 10 else ""
        lines.append(f"not a Costas array: it repeats the vectors {shown}{more} (columns right, rows down)")
    else:
        lines.append(f"Costas array of order {verdict.order}, label {verdict.label}")
        lines += [f"{recipe.generator}: {recipe.command(verdict.order)}" for recipe in verdict.constructions]
        lines += _standing(verdict)
    return "\n  ".join(lines) + "\n"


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
