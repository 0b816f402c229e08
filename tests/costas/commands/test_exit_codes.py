"""Exit 1 is an answer. No fault, of whatever kind, may look like it."""

import subprocess
import sys
from pathlib import Path

import pytest
from support import COSTAS

PROGRAM = """
import sys, typer
from costas.commands.app import make_app
from costas.commands.ending import run

def faulty():
    {statement}

app = make_app()
app.command("faulty")(faulty)
run(app)
"""


def ending_of(statement):
    command = [sys.executable, "-c", PROGRAM.format(statement=statement), "faulty"]
    return subprocess.run(command, capture_output=True, text=True, check=False)


@pytest.mark.parametrize(
    ("statement", "message"),
    [
        ("raise EOFError('Ran out of input')", "internal error: EOFError: Ran out of input"),
        ("1 / 0", "internal error: ZeroDivisionError"),
        ("import missing_module", "internal error: ModuleNotFoundError"),
        ("sys.exit('a library gave up')", "a library gave up"),
        ("sys.exit(1)", "internal error: SystemExit"),
        ("raise MemoryError", "out of memory"),
    ],
)
def test_an_internal_error_exits_with_2(statement, message):
    result = ending_of(statement)
    assert result.returncode == 2
    assert message in result.stderr
    assert "Traceback" not in result.stderr


def test_an_answer_and_an_interruption_keep_their_codes():
    assert [ending_of(each).returncode for each in ("raise typer.Exit(1)", "raise KeyboardInterrupt")] == [1, 130]


def test_debugging_adds_the_traceback_and_keeps_the_code(monkeypatch):
    monkeypatch.setenv("COSTAS_DEBUG", "1")
    result = ending_of("1 / 0")
    assert (result.returncode, "in faulty" in result.stderr) == (2, True)


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="needs a device that is always full")
def test_output_to_a_full_disk_exits_with_2():
    with Path("/dev/full").open("w") as full:
        result = subprocess.run([COSTAS, "convert", "1,2,3"], stdout=full, stderr=subprocess.PIPE, check=False)
    assert (result.returncode, b"No space left" in result.stderr) == (2, True)


@pytest.mark.parametrize(
    ("error", "to_a_pipe", "code"),
    [("OSError(22, 'Invalid')", True, 0), ("OSError(22, 'Invalid')", False, 2), ("OSError(22, 'Bad', 'a?')", True, 2)],
)
def test_on_windows_a_closed_pipe_is_an_invalid_argument_that_names_no_file(error, to_a_pipe, code):
    program = PROGRAM.format(statement=f"sys.platform = 'win32'; raise {error}")
    with Path("output").open("w") as file:
        output = subprocess.PIPE if to_a_pipe else file
        result = subprocess.run([sys.executable, "-c", program, "faulty"], stdout=output, stderr=output, check=False)
    assert result.returncode == code


def test_a_closed_pipe_that_takes_the_messages_too_ends_with_0():
    with subprocess.Popen([COSTAS, "convert", "0,1"], stdout=subprocess.PIPE, stderr=subprocess.STDOUT) as process:
        process.stdout.close()
        assert process.wait() == 0
