"""`costas build`."""

import gc
import json
import time
from pathlib import Path
from typing import Annotated

import typer

from costas.commands.options import ThreadsOption
from costas.runtime.bytecode import distrust_old_bytecode
from costas.runtime.progress import say


def command(
    config: Annotated[
        Path | None, typer.Option(metavar="FILE", help="[default: ./catalogue.yml, or the built-in one]")
    ] = None,
    out: Annotated[Path, typer.Option(metavar="DIR", help="Where the site goes.")] = Path("site"),
    max_order: Annotated[
        int | None, typer.Option(min=1, metavar="N", help="Cap every range, for a quick build.")
    ] = None,
    url: Annotated[
        str | None, typer.Option(metavar="ADDRESS", help="The public address, in place of site.url.")
    ] = None,
    threads: ThreadsOption = None,
    check: Annotated[bool, typer.Option("--check", help="Only check the config, and print it in full.")] = False,
) -> None:
    """Build the dataset and the site."""
    from ..inputs import Request, config_or_default

    distrust_old_bytecode()
    started = time.monotonic()
    request = Request(config_or_default(config), out, max_order, url)
    if check:
        from ..config.reading import load_config

        settings = load_config(request.config, url)
        settings = settings.capped(max_order) if max_order else settings
        print(json.dumps(settings.model_dump(mode="json"), indent=2))  # ASCII, so valid JSON in any locale.
        return

    from ..build import build

    gc.set_threshold(1_000_000, 20, 100)  # A build makes millions of objects, and little garbage.
    build(request, threads)
    say(f"built {out} in {time.monotonic() - started:.1f} s; `costas serve` shows it")
