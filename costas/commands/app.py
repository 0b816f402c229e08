"""The `costas` command line: which commands it has."""

from typing import Annotated

import typer

from . import (
    ambiguity,
    analyse,
    check,
    convert,
    correlate,
    design,
    family,
    generate,
    import_lists,
    list_arrays,
    nearest,
    new_plugin,
    plugins,
    search,
    waveform,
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
    app.command("list")(list_arrays.command)
    app.command("generate")(generate.command)
    app.command("search")(search.command)
    app.command("nearest")(nearest.command)
    app.command("correlate")(correlate.command)
    app.command("family")(family.command)
    app.command("design")(design.command)
    app.command("waveform")(waveform.command)
    app.command("ambiguity")(ambiguity.command)
    app.command("convert")(convert.command)
    app.command("import")(import_lists.command)
    app.command("plugins")(plugins.command)
    app.command("new-plugin")(new_plugin.command)
    return app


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
