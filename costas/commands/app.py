"""The `costas` command line: its commands, and how it ends."""

import gc
import io
import os
import sys
from typing import Annotated

import typer

from ..errors import CostasError
from . import (
    analyse,
    check,
    convert,
    correlate,
    design,
    family,
    generate,
    import_lists,
    new_plugin,
    plugins,
    search,
)


def make_app() -> typer.Typer:
    """Return a command line with the everyday commands."""
    app = typer.Typer(
        name="costas",
        add_completion=False,
        no_args_is_help=True,
        pretty_exceptions_enable=False,
        rich_markup_mode=None,
        context_settings={"help_option_names": ["-h", "--help"]},
    )
    app.callback()(_options)
    app.command("check")(check.command)
    app.command("analyse")(analyse.command)
    app.command("analyze", hidden=True)(analyse.command)
    app.command("generate")(generate.command)
    app.command("search")(search.command)
    app.command("correlate")(correlate.command)
    app.command("family")(family.command)
    app.command("design")(design.command)
    app.command("convert")(convert.command)
    app.command("import")(import_lists.command)
    app.command("plugins")(plugins.command)
    app.command("new-plugin")(new_plugin.command)
    return app


def run(app: typer.Typer) -> None:
    """Run a command. What a user can mend ends in a message and exit 2; a closed pipe ends quietly."""
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="backslashreplace")  # Not every terminal has "φ".
    gc.set_threshold(200_000)  # Importing Numba and reading long lists make many objects, and little garbage.
    try:
        try:
            app()
        finally:
            gc.freeze()  # Spare the collection at exit.
            sys.stdout.flush()
    except (BrokenPipeError, SystemExit) as ending:
        # Typer turns a closed pipe into exit 1, which here would mean "no".
        if not isinstance(ending, BrokenPipeError) and not isinstance(ending.__context__, BrokenPipeError):
            raise
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        sys.exit(0)
    except (CostasError, OSError) as error:
        if os.environ.get("COSTAS_DEBUG"):
            raise
        print(f"error: {error}", file=sys.stderr)
        sys.exit(2)


def _show_version(wanted: bool) -> None:
    if wanted:
        from importlib.metadata import version

        print(f"costas-atlas {version('costas-atlas')}")
        raise typer.Exit


def _options(
    version: Annotated[
        bool, typer.Option("--version", callback=_show_version, is_eager=True, help="Print the version.")
    ] = False,
) -> None:
    """Costas Atlas: check, construct, search and catalogue Costas arrays.

    Exit 0: fine. Exit 1: the answer is no. Exit 2: unusable input or options.
    """
