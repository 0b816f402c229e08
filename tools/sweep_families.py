"""Sweep the fields that lie past a default build's, and store their rows: what `make families` runs.

Each row is stored as soon as it is finished, and a row that still holds is not swept again. So the command can be
stopped and run again, and after a change to a family it sweeps just the fields whose members changed.
"""

import argparse
import time
from contextlib import suppress

from costas.errors import CostasError
from costas.plugins.family import Family, field_sizes
from costas.plugins.registry import Installed, Registry
from costas.site_builder.config.reading import load_config
from costas.sweeps import sweep_family
from costas.sweeps.stored import Entry, entry_of, read_entries, recounted, write_entries

LAST_FIELD = 1031

LIMITS = {"golomb": 277}
"""This family has φ(q − 1)² members, so it stops sooner, unless it is named together with `--to`."""


def fields_to_store(family: Family, last: int) -> list[int]:
    """Return the sizes of the fields past those that the default config sweeps."""
    settings = load_config(None).families
    swept = min(settings.primes_to, settings.limits.get(family.name, settings.primes_to))
    return field_sizes(family, range(swept + 1, last + 1))


def still_holds(installed: Installed[Family], entry: Entry | None) -> bool:
    """Tell whether an entry is of the family's present members, and has the right witnesses."""
    with suppress(CostasError):
        return bool(entry and recounted(installed, entry))
    return False


def main(arguments: list[str] | None = None) -> None:
    """Read the command line, and sweep by rising size of field, so that the families advance together."""
    built_in = {each.name: each for each in Registry().all(Family) if each.built_in}
    parser = argparse.ArgumentParser(description="Store the rows of the built-in families, or of those that are named.")
    parser.add_argument("names", nargs="*", metavar="FAMILY", help=", ".join(built_in))
    parser.add_argument("--to", type=int, help=f"the last field ({LAST_FIELD}); golomb passes 277 only if named")
    parser.add_argument("--again", action="store_true", help="discard the families' stored rows first")
    parser.add_argument("--threads", type=int)
    parser.add_argument("--scheduler", help="the address of a Dask scheduler")
    options = parser.parse_args(arguments)
    if unknown := [name for name in options.names if name not in built_in]:
        parser.error(f"{unknown[0]} is not a built-in family")

    entries = {name: {} if options.again else read_entries(name) for name in options.names or built_in}
    last, limits = options.to or LAST_FIELD, {} if options.to and options.names else LIMITS
    fields = {name: fields_to_store(built_in[name].plugin, min(last, limits.get(name, last))) for name in entries}
    for q, name in sorted((size, each) for each in fields for size in fields[each]):
        if still_holds(built_in[name], entries[name].get(q)):
            continue
        started = time.process_time()
        for row in sweep_family(built_in[name], [q], options.threads, options.scheduler):
            entries[name][q] = entry_of(built_in[name], row)
            write_entries(name, entries[name].values())
            print(f"{name} at {q}: {row['regions']}, {time.process_time() - started:.1f} s", flush=True)


if __name__ == "__main__":
    try:
        main()
    except CostasError as error:
        raise SystemExit(str(error)) from None
