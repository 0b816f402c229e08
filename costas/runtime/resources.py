"""Where the files that ship beside the code are, in a wheel and in a checkout."""

from pathlib import Path
from typing import Literal

_PACKAGE = Path(__file__).resolve().parent.parent


def resource_folder(name: Literal["data", "defaults", "docs", "templates"]) -> Path:
    """Return a shipped folder. `defaults` holds catalogue.yml and mkdocs.yml: a checkout's root."""
    if (_PACKAGE / name).is_dir():
        return _PACKAGE / name
    return _PACKAGE.parent if name == "defaults" else _PACKAGE.parent / name


def data_path(*parts: str) -> Path:
    """Find a file or folder in the data that ships with Costas Atlas.

    Args:
        *parts: The steps of its path under `data/`.

    Returns:
        Its path, whether or not it exists.

    Examples:
        >>> data_path("published", "orders.yml").is_file()
        True
    """
    return resource_folder("data").joinpath(*parts)
