"""What many tests need: the command line, the expected values, and strategies for Hypothesis."""

import csv
import os
import re
import signal
import subprocess
import sys
import time
from contextlib import suppress
from pathlib import Path
from tempfile import TemporaryFile

from forking import can_fork, run_forked
from hypothesis import strategies as st

ROOT = Path(__file__).resolve().parents[2]
COSTAS = Path(sys.executable).with_name("costas")
PLAIN_COMMAND = re.compile(r"costas [\w ,.=^+-]+")
"""A line in which a shell would do nothing but split the words."""


def costas(*arguments, **options):
    """Run the installed command and return the finished process."""
    arguments = list(map(str, arguments))
    if can_fork(arguments, options):
        return run_forked(arguments, 1200, **options)
    return subprocess.run([COSTAS, *arguments], capture_output=True, text=True, check=False, timeout=1200, **options)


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


def rows(text):
    return [tuple(map(int, line.split())) for line in text.splitlines()]


def contents(folder):
    """Return every file under a folder, by relative path."""
    return {str(path.relative_to(folder)): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def wait_until(condition, seconds=120):
    deadline = time.monotonic() + seconds
    while not condition():
        assert time.monotonic() < deadline, "gave up waiting"
        time.sleep(0.01)


def run_snippet(language, code, folder, binaries=COSTAS.parent):
    """Run a snippet as a reader would, and return what it printed."""
    if language == "sh" and binaries == COSTAS.parent and all(map(PLAIN_COMMAND.fullmatch, code.splitlines())):
        results = [costas(*line.split()[1:], cwd=folder) for line in code.splitlines()]
        assert [result.stderr[-2000:] for result in results if result.returncode] == [], code
        return "".join(result.stdout for result in results)
    command = {"sh": ["bash", "-euo", "pipefail", "-c"], "python": [binaries / "python", "-c"]}[language]
    environment = os.environ | {"PATH": f"{binaries}{os.pathsep}{os.environ['PATH']}"}
    # Files and a process group, so that nothing which a snippet leaves running can hold up or outlive the test.
    with TemporaryFile("w+") as output, TemporaryFile("w+") as errors:
        options = {"cwd": folder, "env": environment, "stdout": output, "stderr": errors, "start_new_session": True}
        with subprocess.Popen([*command, code], **options) as process:
            try:
                process.wait(timeout=900)
            finally:
                with suppress(ProcessLookupError):
                    os.killpg(process.pid, signal.SIGKILL)
        output.seek(0)
        errors.seek(0)
        printed = output.read()
        assert process.returncode == 0, f"{code}\n{printed[-2000:]}\n{errors.read()[-2000:]}"
    return printed


def snippets_of(page):
    """Return the language and the code of each shell or Python block in a page of the manual."""
    return re.findall(r"^```(sh|python)\n(.*?)^```$", (ROOT / "docs" / page).read_text(), re.DOTALL | re.MULTILINE)
