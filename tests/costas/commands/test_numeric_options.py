"""Every numeric option gives finite results or a refusal. The signals' commands have tests of their own."""

import re
from typing import get_args, get_type_hints

import pytest
import typer

from costas import CostasError
from costas.commands.app import make_app

EXTREMES = ["0", "-1", str(2**63), "9" * 400, "-" + "9" * 400, "9" * 5000, "nan", "inf", "-inf", "1e308", "1e-320"]

# Each `N` is given every extreme value in turn, while the others keep the sound value that follows their colon.
COMMANDS = [
    "list N:5 --limit N:3 --random N:4 --seed N:1 --base N:1 --where hops.min=N:1 --threads N:1 --json",
    "list N:4..N:5 --where entry:N:1<N:3 --count",
    "generate welch --order N:4 --param p=N:5 --param a=N:2 --param c=N:0 --base N:1 --json",
    "generate golomb --param q=N:9 --param polynomial=x^N:2+1 --param a=N:4",
    "search N:1 --threads N:1 --base N:1",
    "correlate 1,2 2,1 --pick N:1 --json",
    "convert 1,2 --base N:1",
    "family welch --primes N:5..N:7 --threads N:1 --json",
    "design --order N:4 --users N:2 --time-limit N:9 --max-shift N:1,N:1 --min-hop N:1 --seed N:1 --base N:1 --json",
    "design --order 4 --users 2 --effort N:1 --json",
]
SLOT = re.compile(r"N:([0-9]+)")


@pytest.mark.slow
@pytest.mark.parametrize("command", COMMANDS)
def test_extreme_values(command, capsys):
    costas = typer.main.get_command(make_app())

    def ending_of(line):
        with pytest.raises((SystemExit, CostasError)) as ending:
            costas.main(SLOT.sub(r"\1", line).split())
        return ending.value

    assert ending_of(command).code == 0
    for slot in SLOT.finditer(command):
        for value in EXTREMES:
            ending_of(command[: slot.start()] + value + command[slot.end() :])
            assert not re.search(r"\b(nan|inf|infinity)\b", capsys.readouterr().out, re.IGNORECASE), slot.start()


def test_no_numeric_option_is_left_out():
    def is_numeric(hint):
        return hint in (int, float) or any(map(is_numeric, get_args(hint)))

    for name, command in typer.main.get_command(make_app()).commands.items():
        tried, hints = " ".join(each for each in COMMANDS if each.startswith(name)), get_type_hints(command.callback)
        numeric = [each.opts[0] for each in command.params if is_numeric(hints[each.name]) and "--" in each.opts[0]]
        assert name in ("waveform", "ambiguity", "nearest") or all(f"{flag} N:" in tried for flag in numeric), name
