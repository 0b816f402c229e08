"""`costas serve`."""

import threading
from contextlib import suppress
from pathlib import Path
from typing import Annotated

import typer

from costas.errors import InputError
from costas.runtime.progress import say


def command(
    site: Annotated[Path, typer.Option("--site", "--out", metavar="DIR", help="The built site.")] = Path("site"),
    port: Annotated[int, typer.Option(min=0, max=65535, help="0 takes any free one.")] = 8000,
    watch: Annotated[
        bool, typer.Option("--watch", help="Build, and build and reload the page again after every change.")
    ] = False,
    config: Annotated[Path | None, typer.Option(metavar="FILE", help="With --watch: as for build.")] = None,
    max_order: Annotated[int | None, typer.Option(min=1, metavar="N", help="With --watch: as for build.")] = None,
    threads: Annotated[int | None, typer.Option(min=1, metavar="N", help="With --watch: as for build.")] = None,
) -> None:
    """Preview a built site on this machine alone."""
    given = {"--config": config, "--max-order": max_order, "--threads": threads}
    build_options = [f"{flag}={value}" for flag, value in given.items() if value is not None]
    with suppress(KeyboardInterrupt):
        if watch:
            _serve_and_watch(site, port, config, build_options)
        elif build_options:
            raise InputError(f"{build_options[0]} is an option of the build, so it needs --watch")
        else:
            _serve(site, port)


def _serve(site: Path, port: int) -> None:
    from .preview import server

    if not (site / "index.html").is_file():
        raise InputError(f"there is no site in {site}; run `costas build` first, or add --watch")
    with server(site, port) as listening:
        _announce(listening.server_port)
        listening.serve_forever()


def _serve_and_watch(site: Path, port: int, config: Path | None, build_options: list[str]) -> None:
    from .preview import server
    from .watch import Watcher

    watcher = Watcher(config, site, [f"--out={site}", *build_options])
    with server(site, port, watcher) as listening:
        threading.Thread(target=listening.serve_forever, daemon=True).start()
        _announce(listening.server_port)
        try:
            watcher.run()
        finally:
            listening.shutdown()


def _announce(port: int) -> None:
    print(f"http://127.0.0.1:{port}/", flush=True)
    say("serving; Ctrl-C stops")
