"""The record of the last build, by which an unchanged one ends without loading a plugin or a large library."""

from importlib import invalidate_caches
from pathlib import Path

from .engine.cache import Cache
from .engine.draft import holds
from .engine.inputs import Inputs, environment_state, library_state, state_of
from .request import Request


class LastBuild:
    """What the last build of the same request read and wrote."""

    def __init__(self, request: Request) -> None:
        self._cache, self._out = Cache(request.folder), request.out
        config = request.config and str(request.config.absolute())
        self._key = ["last build", config, str(request.folder.absolute()), str(request.out), *request[2:]]
        self._environment = environment_state()

    def still_stands(self) -> bool:
        """Tell whether every input is as it was, and every file of the site as it was written."""
        record = self._cache.get(self._key)
        return bool(
            record
            and record["environment"] == self._environment
            and all(state_of(Path(name)) == state for name, state in record["inputs"].items())
            and all(library_state(Path(name)) == state for name, state in record["libraries"].items())
            and holds(self._out, record["files"])
        )

    def replace(self, inputs: Inputs, outside: dict[str, str], files: dict[str, str]) -> None:
        """Record a finished build.

        Args:
            inputs: What it read.
            outside: The state of each further file that a third party read.
            files: The hash of each file of the site.
        """
        record = {"environment": self._environment, "inputs": inputs.states | outside, "libraries": inputs.libraries}
        self._cache.put(self._key, record | {"files": files})
        self._cache.put(_OUTSIDE, sorted(outside))


_OUTSIDE = "files read by third parties"


def watched_paths(config: Path | None) -> list[Path]:
    """List what a build reads, the sources of third-party plugins included. No plugin is imported.

    Args:
        config: The config's file, or None for the default.

    Returns:
        Absolute paths of files and folders, some of which may not exist yet. Each folder stands for the names in
        it, and not for what lies deeper. The list can change, so ask again after each build.
    """
    from .engine.fingerprints import take_fingerprints  # It loads NumPy, which an unchanged build does without.

    invalidate_caches()  # A package may have been installed since this process last looked.
    request = Request(config, Path())
    inputs, cache = catalogue_inputs(request), Cache(request.folder)
    take_fingerprints(inputs, cache)
    return sorted(map(Path, {*inputs.states, *(cache.get(_OUTSIDE) or [])}))


def catalogue_inputs(request: Request) -> Inputs:
    """Start the inputs of a build with the catalogue's own files: its config and its imports."""
    inputs, imports = Inputs(), request.folder / "imports"
    for path in [request.config or Path("catalogue.yml"), imports, *imports.glob("*.json")]:
        inputs.state(path)
    return inputs
