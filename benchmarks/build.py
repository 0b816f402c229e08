"""The default build, by today's code and by the latest release, on the same interpreter and libraries.

A cold build starts with no kernel compiled and no result cached. The release is taken from the Git history, or from
the folder that COSTAS_RELEASE names.
"""

import os
import subprocess
from collections.abc import Iterator
from pathlib import Path
from tempfile import TemporaryDirectory

from .releases import install, install_release
from .timing import COSTAS, TotalCost, total_cost_of

RELEASE = "20d9485"

_EDITS = {"pow(2, i, p)": "pow(2, order - 1 - i, p)", "axis=1) > 0": "axis=1) < 0"}
"""These change both the arrays of the tutorial's generator and the values of its analysis."""


def run() -> None:
    """Print the cost of each kind of build, against today's cold build and against the same kind by the release."""
    with TemporaryDirectory() as name:
        today, release = Path(name, "today"), Path(name, "release")
        released = _costs(release) if install_release(RELEASE, release, os.environ.get("COSTAS_RELEASE")) else None
        cold = None
        for title, cost in _costs(today):
            cold = cold or cost
            print(f"{title}: {cost}, {cold.seconds / cost.seconds:.1f} times as fast as cold", flush=True)
            if released:
                before = next(released)[1]
                print(f"  {RELEASE}: {before}; today takes {cost.seconds / before.seconds:.2f} times as long")
            if cost is cold:
                size = sum(path.stat().st_size for path in (today / "site").rglob("*") if path.is_file())
                print(f"site: {size / 1e6:.0f} MB")
        if not released:
            print(f"{RELEASE} was not measured; name a copy of it in COSTAS_RELEASE")


def _costs(folder: Path) -> Iterator[tuple[str, TotalCost]]:
    """Make each kind of build in turn."""
    yield "cold", _build(folder)
    yield "unchanged", _build(folder)

    subprocess.run([COSTAS, "new-plugin", "doubling"], cwd=folder, check=True, capture_output=True)
    install(folder / "doubling", folder / "packages")
    yield "a generator and an analysis added", _build(folder)
    yield "unchanged, with that plugin", _build(folder)

    source = folder / "packages" / "costas_doubling" / "__init__.py"
    for old, new in _EDITS.items():
        if old not in source.read_text(encoding="utf-8"):
            raise SystemExit(f"the tutorial's plugin no longer has '{old}', which this benchmark edits")
        source.write_text(source.read_text(encoding="utf-8").replace(old, new), encoding="utf-8")
    yield "both edited", _build(folder)


def _build(folder: Path) -> TotalCost:
    """Build the default catalogue in a folder, with the packages and the compiled kernels of that folder."""
    folder.mkdir(exist_ok=True)
    environment = {"NUMBA_CACHE_DIR": str(folder / "kernels"), "PYTHONPATH": str(folder / "packages")}
    return total_cost_of([COSTAS, "build"], folder, environment)
