"""The default build: cold, with no kernel compiled and no result cached, and then unchanged."""

from pathlib import Path
from tempfile import TemporaryDirectory

from .timing import COSTAS, cost_of


def run() -> None:
    with TemporaryDirectory() as name:
        folder = Path(name)
        cold, again = (
            cost_of([COSTAS, "build"], folder, {"NUMBA_CACHE_DIR": str(folder / "kernels")}) for _ in range(2)
        )
        size = sum(path.stat().st_size for path in (folder / "site").rglob("*") if path.is_file())
    print(
        f"cold: {cold}\nunchanged: {again}, {cold.seconds / again.seconds:.1f} times as fast\nsite: {size / 1e6:.0f} MB"
    )
