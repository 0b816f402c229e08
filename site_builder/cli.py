"""The console entry point: the everyday commands, with `build` and `serve`."""

from costas.commands.app import make_app
from costas.commands.ending import run
from costas.runtime.bytecode import distrust_old_bytecode

from .commands import build, serve


def main() -> None:
    """Run the `costas` command."""
    distrust_old_bytecode()
    app = make_app()
    app.command("build")(build.command)
    app.command("serve")(serve.command)
    run(app)
