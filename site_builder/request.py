"""What a build is asked to make, and which files it reads to make it."""

from pathlib import Path
from typing import NamedTuple


class Request(NamedTuple):
    """The options of `costas build` that decide what the site holds."""

    config: Path | None
    """None stands for the default config."""
    out: Path
    max_order: int | None = None
    url: str | None = None

    @property
    def folder(self) -> Path:
        """The catalogue's folder, which holds its imports and its cache."""
        return self.config.parent if self.config else Path()


def config_or_default(config: Path | None) -> Path | None:
    """Return the given config, or else the catalogue.yml of the current folder if there is one."""
    return config or (Path("catalogue.yml") if Path("catalogue.yml").exists() else None)
