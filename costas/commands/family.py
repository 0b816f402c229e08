"""The command `costas family`, which sweeps a family and prints a row for each field."""

import re
from typing import Annotated, Any

import typer

from ..errors import InputError
from ..runtime.progress import meter, say
from .options import JsonOption, SchedulerOption, ThreadsOption, print_json_list


def command(
    name: Annotated[str, typer.Argument(metavar="NAME", help="A family (see `costas plugins`).")],
    primes: Annotated[str, typer.Option(metavar="A..B", help="A range, a prime, or a list of them.")] = "5..61",
    threads: ThreadsOption = None,
    scheduler: SchedulerOption = None,
    json: JsonOption = False,
) -> None:
    """Measure a family's greatest cross-correlation in each region of shifts."""
    from ..catalogue.settings import registry_of
    from ..plugins.family import Family, field_sizes
    from ..sweeps import sweep_family

    installed = registry_of().get(Family, name)
    spans = _spans(primes)
    sizes = field_sizes(installed.plugin, (q for span in spans for q in span))
    rows = []
    with meter(f"{name}, fields") as update:
        for row in sweep_family(installed, sizes, threads, scheduler):
            rows.append(row)
            update(len(rows), len(sizes), "")
        if len(rows) < len(sizes):  # The family does not exist over some of the fields.
            update(len(sizes), len(sizes), "")
    rows.sort(key=lambda row: row["prime"])
    if json:
        print_json_list(rows)
    elif rows:
        print("prime  size  max  with self  origin  horizontal  vertical  oblique  witness; published bounds")
        print(*map(_line, rows), sep="\n")
    for span in spans:
        if not any(row["prime"] in span for row in rows):
            kind = "a prime power" if installed.plugin.prime_powers else "prime"
            say(_why_no_row(name, span, None if any(q in span for q in sizes) else kind))
    if not rows:
        raise typer.Exit(1)


def _why_no_row(name: str, span: range, lacking: str | None) -> str:
    """Say that a part of --primes gave no row. `lacking` is what none of its numbers is, if that is the reason."""
    first, last = span[0], span[-1]
    text = f"there is no {name} family for {first if first == last else f'{first}..{last}'}"
    if not lacking:
        return text
    return f"{text}: {f'{first} is not' if first == last else f'no number from {first} to {last} is'} {lacking}"


def _spans(text: str) -> list[range]:
    """Read the value of --primes, such as "7..31,101", as ranges of numbers."""
    spans = []
    for part in text.split(","):
        match = re.fullmatch(r"\s*([0-9]{1,9})\s*(?:(?:\.\.|-)\s*([0-9]{1,9})\s*)?", part)
        if not match or int(match[1]) > int(match[2] or match[1]):
            raise InputError(f"--primes takes a rising range such as 7..277, or a list such as 7,11, not '{text}'")
        spans.append(range(int(match[1]), int(match[2] or match[1]) + 1))
    return spans


def _line(row: dict[str, Any]) -> str:
    """Return one field's line of the table: its maxima, the pair that reaches the greatest, and the bounds."""
    from ..catalogue.generation import spelled

    values = [row["prime"], row["size"], row["max"], row["max_with_self"], *row["regions"].values()]
    columns = "  ".join(f"{value:>{width}}" for value, width in zip(values, (5, 4, 3, 9, 6, 10, 8, 7), strict=True))
    notes = ["no pair"]
    if witness := row["witness"]:
        pair = " and ".join(f"[{spelled(recipe)}]" for recipe in witness["parameters"])
        notes = [f"{pair} at {tuple(witness['shift'])}"]
    for bound in row["bounds"]:
        relation, verdict = (
            "=" if bound["exact"] else "<=",
            "" if bound["holds"] else f" (measured {bound['measured']})",
        )
        notes.append(f"{bound['title']}: {'/'.join(bound['regions'])} {relation} {bound['value']:g}{verdict}")
    return f"{columns}  {'; '.join(notes)}"
