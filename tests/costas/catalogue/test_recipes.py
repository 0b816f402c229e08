"""A printed recipe means the same to sh and to cmd.exe."""

import re
import subprocess

import pytest

from costas.catalogue.recipes import Recipe, parameter_text, unescaped
from costas.runtime.shell import command_line

VALUES = [
    *(3, -1.5, None, [1, [2, 3]], ["a b", "c^d&e"], {"k": "<|>"}, ["φ"]),
    *(
        "x^2+x+2",
        "a b",
        "it's",
        "a&b|c",
        "*",
        "$HOME",
        "%PATH%",
        "`id`",
        'say "a&b"',
        "a\\",
        "a\\nb",
        "a\nb",
        "!!",
        "φ",
    ),
]


def words_in_sh(line):
    return subprocess.check_output(["sh", "-c", f"printf '%s\\0' {line}"], text=True).split("\0")[:-1]


def words_in_cmd(line):
    """Follow Microsoft's rules: those of cmd.exe, and then those by which a program splits its command line."""
    assert "%" not in line
    assert not re.search(r"[&|<>^]", "".join(line.split('"')[::2]))
    words, quoted = [""], False
    for slashes, character in re.findall(r"(\\*)([^\\]|$)", line):
        if character == '"':
            words[-1] += slashes[: len(slashes) // 2] + '"' * (len(slashes) % 2)
            quoted ^= len(slashes) % 2 == 0
        elif character == " " and not quoted:
            words[-1:] = words[-1] + slashes, ""
        else:
            words[-1] += slashes + character
    return words


@pytest.mark.parametrize("split", [words_in_sh, words_in_cmd])
def test_any_value_of_a_parameter_arrives_whole(split):
    words = split(Recipe("mine", {f"k{i}": value for i, value in enumerate(VALUES)}, "identity").command(5))
    assert [unescaped(word.partition("=")[2]) for word in words[6::2]] == list(map(parameter_text, VALUES))


@pytest.mark.parametrize("split", [words_in_sh, words_in_cmd])
def test_any_path_arrives_whole(split):
    words = ["pip", r"C:\My arrays\new", "C:\\", "/home/o'brien", "a&b", ""]
    assert split(command_line(words)) == words


def test_only_the_words_that_need_quotes_get_them():
    command = Recipe("golomb", {"q": 8, "polynomial": "x^3+x+1"}, "rotate-90").command(6)
    assert command == 'costas generate golomb --order 6 --param q=8 --param "polynomial=x^3+x+1" --symmetry rotate-90'
