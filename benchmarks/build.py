"""The default build, against the cold build of the first release on the same interpreter and libraries.

A cold build starts with no kernel compiled and no result cached. The release is taken from the Git history, or from
the folder that COSTAS_RELEASE names.
"""

import os
import subprocess
from pathlib import Path
from tempfile import TemporaryDirectory

from .releases import install, install_release
from .timing import COSTAS, TotalCost, total_cost_of

RELEASE = "0514d90"

_EDITS = {"pow(2, i, p)": "pow(2, order - 1 - i, p)", "axis=1) > 0": "axis=1) < 0"}
"""These change both the arrays of the tutorial's generator and the values of its analysis."""


def run() -> None:
    """Print the cost of each kind of build, and how many times as fast it is as the release's cold build."""
    with TemporaryDirectory() as name:
        folder = Path(name)
        release = _release_cost(folder / "release")
        print(f"release {RELEASE}, cold: {release or 'not measured; name a copy of it in COSTAS_RELEASE'}", flush=True)

        catalogue = folder / "today"

        def measure(title: str) -> None:
            cost = _build(catalogue)
            ratio = f", {release.seconds / cost.seconds:.1f} times as fast" if release else ""
            print(f"{title}: {cost}{ratio}", flush=True)

        measure("cold")
        size = sum(path.stat().st_size for path in (catalogue / "site").rglob("*") if path.is_file())
        measure("unchanged")

        subprocess.run([COSTAS, "new-plugin", "doubling"], cwd=folder, check=True, capture_output=True)
        install(folder / "doubling", catalogue / "packages")
        measure("a generator and an analysis added")
        measure("unchanged, with that plugin")

        source = catalogue / "packages" / "costas_doubling" / "__init__.py"
        for old, new in _EDITS.items():
            if old not in source.read_text(encoding="utf-8"):
                raise SystemExit(f"the tutorial's plugin no longer has '{old}', which this benchmark edits")
            source.write_text(source.read_text(encoding="utf-8").replace(old, new), encoding="utf-8")
        measure("both edited")
    print(f"site: {size / 1e6:.0f} MB")


def _release_cost(folder: Path) -> TotalCost | None:
    """Build with the release, or return None if there is no copy of it."""
    return _build(folder) if install_release(RELEASE, folder, os.environ.get("COSTAS_RELEASE")) else None


def _build(folder: Path) -> TotalCost:
    """Build the default catalogue in a folder, with the packages and the compiled kernels of that folder."""
    folder.mkdir(exist_ok=True)
    environment = {"NUMBA_CACHE_DIR": str(folder / "kernels"), "PYTHONPATH": str(folder / "packages")}
    return total_cost_of([COSTAS, "build"], folder, environment)
