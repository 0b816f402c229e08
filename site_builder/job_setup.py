"""What the process that directs a build tells each of its workers."""

from pathlib import Path
from typing import NamedTuple

from .config.settings import Config
from .engine.inputs import Inputs


class Setup(NamedTuple):
    """All that a process needs to be told about a build."""

    config: Config
    folder: Path
    """The catalogue's folder."""
    out: Path
    scratch: Path
    inputs: Inputs
    fingerprints: dict[str, str]
