"""The console entry point: the everyday commands, with `build` and `serve`."""

from costas.commands.app import make_app
from costas.commands.ending import run

from .commands import build, serve


def main() -> None:
    """Run the `costas` command."""
    app = make_app()
    app.command("build")(build.command)
    app.command("serve")(serve.command)
    run(app)
