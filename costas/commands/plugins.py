"""`costas plugins`."""

from typing import Annotated

import typer

from ..errors import InputError, PluginError, suggestion
from ..runtime.progress import say
from .options import JsonOption, print_json_list


def command(
    names: Annotated[
        list[str] | None, typer.Argument(metavar="[NAME]...", help="Only these plugins or distributions.")
    ] = None,
    check: Annotated[bool, typer.Option("--check", help="Run each plugin, and say what is wrong with it.")] = False,
    json: JsonOption = False,
) -> None:
    """List the installed plugins, and the distribution that each came from."""
    from ..catalogue.settings import registry_of
    from ..conformance import check_installed
    from ..plugins.registry import GROUPS, handles, kind_name

    registry, wanted = registry_of(warn=say), set(names or [])
    rows, faults = [], []
    known: set[str] = set()
    for kind in GROUPS:
        loaded = registry.load(kind)
        faults += [fault for fault, words in loaded.faults.items() if not wanted or wanted.intersection(words)]
        for each in loaded.sound:
            known |= {each.name, each.distribution}
            if wanted and wanted.isdisjoint(handles(kind, each.name, each.distribution)):
                continue
            row = {"kind": kind_name(kind), "name": each.name, "distribution": each.distribution}
            rows.append(row | {"version": each.version, "title": each.plugin.title})
            try:
                if check:
                    check_installed(each)
            except PluginError as fault:
                faults.append(fault)
    if wanted and not rows and not faults:
        raise InputError(f"there is no plugin '{min(wanted)}'. {suggestion(min(wanted), sorted(known))}")
    if json:
        print_json_list(rows)
    else:
        _print_table(rows, in_full=bool(wanted))
    for problem in faults:
        say(f"faulty: {problem}")
    if check:
        say(f"checked {len(rows)} plugins: {len(faults)} faults")
        raise typer.Exit(1 if faults else 0)


def _print_table(rows: list[dict[str, str]], in_full: bool) -> None:
    from ..plugins.registry import DISTRIBUTION

    ledger = [] if in_full else [r for r in rows if (r["kind"], r["distribution"]) == ("claim", DISTRIBUTION)]
    shown = [row for row in rows if row not in ledger]
    if ledger:
        shown.append(
            ledger[0] | {"name": f"({len(ledger)} claims)", "title": f"`costas plugins {DISTRIBUTION}` lists them"}
        )
    width = max((len(row["name"]) for row in shown), default=0)
    for row in shown:
        print("{kind:<9}  {name:<{width}}  {distribution} {version}  {title}".format(**row, width=width))
