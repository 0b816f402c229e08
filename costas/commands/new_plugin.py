"""`costas new-plugin`."""

import re
from pathlib import Path
from string import Template
from typing import Annotated

import typer

from ..errors import InputError
from ..runtime.files import write_atomically
from ..runtime.progress import say
from ..runtime.resources import resource_folder
from ..runtime.shell import command_line


def command(
    name: Annotated[str, typer.Argument(metavar="NAME", help="The plugin's name, and its folder's.")],
    folder: Annotated[Path, typer.Option(metavar="DIR", help="Where to put that folder.")] = Path(),
) -> None:
    """Write a working, installable plugin package with a test."""
    from ..plugins.registry import GROUPS, entry_points

    if not re.fullmatch(r"[a-z][a-z0-9]*(?:[-_][a-z0-9]+)*", name) or len(name) > 50:
        raise InputError(f"'{name}' cannot name a plugin: use lower-case words joined by hyphens, such as my-arrays")
    if name in {"all", "atlas", "costas-atlas"} | {entry.name for kind in GROUPS for entry in entry_points(kind)}:
        raise InputError(f"the name '{name}' is taken; `costas plugins` lists what is installed")
    target = folder / name
    if target.exists() and (not target.is_dir() or any(target.iterdir())):
        raise InputError(f"{target} exists already, and is left as it is")
    distribution = name if name.startswith("costas-") else f"costas-{name}"
    words = {"name": name, "distribution": distribution, "package": distribution.replace("-", "_")}
    skeleton = resource_folder("templates") / "plugin"
    for template in sorted(skeleton.rglob("*.in")):
        path = target / str(template.relative_to(skeleton).with_suffix("")).replace("PACKAGE", words["package"])
        path.parent.mkdir(parents=True, exist_ok=True)
        write_atomically(path, Template(template.read_text(encoding="utf-8")).substitute(words).encode())
    print(target)
    say(f"Next: {command_line(['pip', 'install', '-e', target.resolve()])} && costas plugins --check {distribution}")
