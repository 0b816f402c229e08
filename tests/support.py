"""What many tests need: the command line, the expected values, and strategies for Hypothesis."""

import csv
import subprocess
import sys
from pathlib import Path

from hypothesis import strategies as st

ROOT = Path(__file__).resolve().parent.parent
COSTAS = Path(sys.executable).with_name("costas")


def costas(*arguments, **options):
    """Run the installed command and return the finished process."""
    command = [COSTAS, *map(str, arguments)]
    return subprocess.run(command, capture_output=True, text=True, check=False, **options)


def reference(name):
    """Return a table of expected values by its first column, with None for an empty cell."""
    with (ROOT / "tests" / "reference" / name).open() as file:
        rows = [
            {key: int(cell) if cell.isdigit() else cell or None for key, cell in row.items()}
            for row in csv.DictReader(file)
        ]
    return {next(iter(row.values())): row for row in rows}


ORDERS = reference("orders.csv")


def permutations(least=1, most=12):
    return st.integers(least, most).flatmap(lambda n: st.permutations(range(1, n + 1))).map(tuple)
