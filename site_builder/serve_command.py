"""`costas serve`."""

from contextlib import suppress
from pathlib import Path
from typing import Annotated

import typer

from costas.errors import InputError
from costas.runtime.progress import say


def serve_command(
    site: Annotated[Path, typer.Option("--site", "--out", metavar="DIR", help="The built site.")] = Path("site"),
    port: Annotated[int, typer.Option(min=0, max=65535, help="0 takes any free one.")] = 8000,
) -> None:
    """Preview a built site on this machine alone."""
    from .preview import server

    if not (site / "index.html").is_file():
        raise InputError(f"there is no site in {site}; run `costas build` first")
    with server(site, port) as listening, suppress(KeyboardInterrupt):
        print(f"http://127.0.0.1:{listening.server_port}/", flush=True)
        say("serving; Ctrl-C stops")
        listening.serve_forever()
