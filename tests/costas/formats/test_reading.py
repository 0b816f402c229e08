import io
import json
import re
import subprocess
import sys
from contextlib import suppress
from pathlib import Path

import forms
import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support import ROOT, costas, permutations, rows

from costas import InputError, format_arrays, label, read_arrays

INPUTS = ROOT / "tests" / "fixtures" / "inputs"
EXPECTED = json.loads((INPUTS / "expected.json").read_text())
TWO = [(3, 1, 6, 2, 5, 4), (2, 4, 5, 1, 6, 3)]
several = st.lists(permutations(3, 14), min_size=1, max_size=5)


def read(text, **options):
    return read_arrays(text.encode(), note=lambda message: None, **options)


@pytest.mark.parametrize("name", [name for name, value in EXPECTED.items() if isinstance(value, list)])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be"])
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_the_sample_files(name, encoding, line_end):
    data = (INPUTS / name).read_text().replace("\n", line_end).encode(encoding)
    assert list(map(list, read_arrays(data))) == EXPECTED[name]


@pytest.mark.parametrize(
    ("name", "message"),
    [
        ("repeated-value.txt", "line 2: .*repeated: 7; missing: 3"),
        ("short-of-header.txt", "line 1: the header promises 12 arrays, and the file holds 7"),
        ("time-slots.txt", "line 1: this is not a permutation"),
    ],
)
def test_the_damaged_sample_files(name, message):
    result = costas("check", INPUTS / name)
    assert (result.returncode, result.stdout) == (2, "")
    assert re.fullmatch(f"error: .*{name}, {message}.*\n", result.stderr)


@pytest.mark.parametrize("text", forms.FORMS)
def test_one_array_in_every_form(text):
    assert read(text) == read_arrays(text) == [forms.ARRAY]


@pytest.mark.parametrize("text", forms.DAMAGED)
def test_damage_is_named(text):
    with pytest.raises(InputError, match=re.escape(forms.DAMAGED[text])):
        read(text)


@pytest.mark.parametrize(
    "text",
    [
        "0,1,2,3,4,5\n3,1,6,2,5,4\n2,4,5,1,6,3",
        "0,1,2,3,4,5\n2,0,5,1,4,3\n1,3,4,0,5,2",
        ",0,1,2,3,4,5\n0,2,0,5,1,4,3\n1,1,3,4,0,5,2",
        "name,1,2,3,4,5,6\nnorth,3,1,6,2,5,4\nsouth,2,4,5,1,6,3",
        "north,3,1,6,2,5,4\nsouth,2,4,5,1,6,3",
        "user 1;3;1;6;2;5;4\nuser 2;2;4;5;1;6;3",
        "sep=;\nUser;T1;T2;T3;T4;T5;T6;Band\n101;3,0;1,0;6,0;2,0;5,0;4,0;40\n\n102;2;4;5;1;6;3;20",
        '"V1","V2","V3","V4","V5","V6"\n"1",3,1,6,2,5,4\n"2",2,4,5,1,6,3',
        "index t1 t2 t3 t4 t5 t6\n0 3 1 6 2 5 4\n1 2 4 5 1 6 3",
        "   0  1  2  3  4  5\n0  3  1  6  2  5  4\n1  2  4  5  1  6  3",
        "north,south\n3,2\n1,4\n6,5\n2,1\n5,6\n4,3",
        "6 3 1 6 2 5 4\n6 2 4 5 1 6 3",
        "1,3,1,6,2,5,4\n2,2,4,5,1,6,3",
        "Hello, world\n3,1,6,2,5,4\nand then, later\n2,4,5,1,6,3",
        "1. 3 1 6 2 5 4\n2. 2 4 5 1 6 3",
        "A = [3 1 6 2 5 4; 2 4 5 1 6 3];",
        "A = [3 1 6 2 5 4\n     2 4 5 1 6 3];",
        "3 1 6 2 5 4; 2 4 5 1 6 3",
        "[[3 1 6\n  2 5 4]\n [2 4 5\n  1 6 3]]",
        '{"permutation": [3,1,6,2,5,4]}\n{"permutation": [2,4,5,1,6,3]}',
        "Run 1 of 2 (seed 42)\n3 1 6 2 5 4\nchecked 7, 11 and 13 :)\nRun 2 of 2\nfound: 2 4 5 1 6 3.\n",
        "\n".join(f"x{i}={y}" for f in TWO for i, y in enumerate(f)),
        "3\n1\n6\n2\n5\n4\n\n2\n4\n5\n1\n6\n3\n",
        "\n".join(str(list(enumerate(f, 1))) for f in TWO),
    ],
)
def test_several_arrays(text):
    assert read(text) == TWO


@pytest.mark.parametrize("value", [TWO, np.array(TWO), np.array(TWO, float) - 1, np.asfortranarray(TWO, ">u2")])
def test_python_values_and_npy_files(value):
    np.save("arrays.npy", value)
    assert read_arrays(value) == read_arrays("arrays.npy") == read_arrays(Path("arrays.npy")) == TWO


@pytest.mark.parametrize("show", [str, repr])
@pytest.mark.parametrize("kind", [float, int, bool])
def test_a_matrix_whose_rows_numpy_wraps(kind, show):
    f = tuple(pow(3, k, 31) for k in range(30))
    assert read(show(np.eye(30, dtype=kind)[:, np.array(f) - 1])) == [f]


def test_npy_files_are_never_unpickled_nor_trusted_for_their_size():
    np.save("objects.npy", np.array([{}, 1], dtype=object))
    np.save("cut.npy", np.arange(9))
    Path("cut.npy").write_bytes(Path("cut.npy").read_bytes().replace(b"(9,), }       ", b"(99999999,), }"))
    for name in ("objects.npy", "cut.npy"):
        with pytest.raises(InputError, match="cannot be read"):
            read_arrays(name)


@pytest.mark.slow
def test_real_ambiguity_names_the_option_that_settles_it():
    Path("both.txt").write_text("4 0 1 3 2\n4 0 2 3 1\n")
    refused = costas("convert", "both.txt")
    assert (refused.returncode, "--first-column" in refused.stderr) == (2, True)
    assert rows(costas("convert", "both.txt", "--first-column", "skip").stdout) == [(1, 2, 4, 3), (1, 3, 4, 2)]
    assert rows(costas("convert", "both.txt", "--first-column", "keep").stdout) == [(5, 1, 2, 4, 3), (5, 1, 3, 4, 2)]


def test_what_was_inferred_is_said():
    assert "0-based" in costas("convert", 3, 1, 4, 0, 6, 5, 2).stderr
    assert "by columns" in costas("convert", "-", input=forms.drawn("0", "1")).stderr
    assert costas("convert", "1 3 2").stderr == ""


def test_a_literal_loads_no_library_for_files():
    program = "import costas, sys; costas.read_arrays('1,3,2'); print(*sys.modules)"
    loaded = subprocess.run([sys.executable, "-c", program], capture_output=True, text=True, check=True).stdout.split()
    assert {"scipy", "python_calamine", "pygments", "markdown_it", "tarfile"}.isdisjoint(loaded)
    assert "costas.formats.reading.scanning" in loaded


def test_labels_and_missing_files():
    assert read_arrays(label([3, 2, 6, 4, 5, 1])) == [(1, 5, 4, 6, 2, 3)]
    for text, message in (
        ("6.000000000000", "no class"),
        ("arrays2.txt", "no such file"),
        ("lists/12", "no such file"),
    ):
        with pytest.raises(InputError, match=message):
            read_arrays(text)


@pytest.mark.parametrize(
    "text", ["tone\n1\n3\n2\nNaN", "1\nfour\n3\n2", "1 3 4 2 5\n1 3 4 2 five", "tone\n#DIV/0!\n1\n3\n2"]
)
def test_a_damaged_entry_is_not_taken_for_prose(text):
    with pytest.raises(InputError, match="is not a whole number"):
        read(text)


def test_a_wrapped_array_whose_lines_begin_as_if_numbered():
    printed = "ans =\n\n  Columns 1 through 4\n\n   7   1   3   2\n\n  Columns 5 through 8\n\n   8   6   5   4"
    assert read(printed) == [(7, 1, 3, 2, 8, 6, 5, 4)]


@pytest.mark.parametrize("hops", [False, True])
def test_a_total_below_a_sheet_is_passed_over_only_if_it_adds_up(hops):
    sheet = "name,t1,t2,t3,t4,t5,t6\nnorth,3,1,6,2,5,4\nsouth,2,4,5,1,6,3\nTotal,"
    assert read(sheet + "5,5,11,3,11,7", hops=hops) == TWO
    assert read(sheet + "3,1,6,2,5,4", hops=hops) == [*TWO, TWO[0]]


def test_markdown_fences():
    assert read("```csv\nname,a,b,c\nx,1,3,2\n```\n") == [(1, 3, 2)]


@pytest.mark.parametrize(
    ("title", "signs", "encodings"),
    [
        ("", "○●", "gbk cp932 cp949 utf-16-le utf-16-be utf-32"),
        ("", "□■", "gbk cp932 cp949"),
        ("Café\n", "·•", "cp1252 utf-8-sig"),
        ("Массив\n", ".X", "cp1251 utf-16-le utf-16-be"),
        ("中\n", ".X", "gbk utf-16-le"),
        ("# シミュレーション、 1 3 2\n", ".X", "cp932"),
    ],
)
def test_encodings(title, signs, encodings):
    for encoding in encodings.split():
        assert read_arrays((title + forms.drawn(*signs)).encode(encoding)) == [forms.ARRAY], encoding


def test_an_empty_file_gets_one_message():
    Path("empty.txt").write_bytes(b"\xef\xbb\xbf")
    assert re.fullmatch("error: empty.txt: no array found.*\n", costas("convert", "empty.txt").stderr)


def test_an_empty_first_cell_does_not_make_a_header():
    with pytest.raises(InputError, match="line 2: an entry is empty"):
        read("f,t\n,1\n1,2\n3,3\n2,4")


def test_an_error_in_json_has_its_line():
    with pytest.raises(InputError, match="line 2: 'None' is not a whole number"):
        read('{"seed": [1, 0],\n"best": [1, null, 2]}')
    with pytest.raises(InputError, match=r"line 3: .*repeated"):
        read('{"arrays": [\n[1, 3, 2],\n[1, 3, 3]\n]}')


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (b"[" * 100_000, "nested"),
        (b'{"a":' * 100_000, "nested"),
        (" ".join(map(str, range(50_001))).encode(), "limit on the order"),
        (b"1 2 " + b"9" * 5000, "whole number"),
        (b"PK\x03\x04", "CSV"),
        (b"\x00\x01\x02\xff" * 9 + b"\x07", "text"),
    ],
    ids=["brackets", "objects", "order", "digits", "workbook", "binary"],
)
def test_limits(data, message):
    with pytest.raises(InputError, match=message):
        read_arrays(io.BytesIO(data))


def test_an_oversized_file_is_refused_unread():
    with Path("huge.txt").open("wb") as file:
        file.truncate(2**30)
    with pytest.raises(InputError, match="256 MiB"):
        read_arrays("huge.txt")


@pytest.mark.slow
@given(
    st.lists(permutations(), min_size=1, max_size=4),
    st.sampled_from(["text", "json", "csv", "grid", "matlab", "c", "latex"]),
    st.integers(0, 1),
)
@settings(max_examples=1500)
def test_every_text_form_reads_back(arrays, format, base):
    try:
        assert read(format_arrays(arrays, format, base=base)) == arrays
    except InputError as error:
        assert "--first-column" in str(error)  # noqa: PT017
        assert read(format_arrays(arrays, format, base=base), first_column="keep") == arrays


@pytest.mark.slow
@given(
    several,
    st.sampled_from([" ", ", ", "\t", ";"]),
    st.sampled_from(["{}", "[{}]", "f = ({});", "found: {}", "{} ok"]),
    st.data(),
)
@settings(max_examples=500)
def test_a_damaged_row_is_never_dropped(arrays, separator, frame, data):
    cells = [list(map(str, f)) for f in [(1, 3, 4, 2, 5), *arrays]]
    line = data.draw(st.integers(1, len(arrays)))
    column = data.draw(st.integers(0, len(cells[line]) - 1))
    cells[line][column] = data.draw(st.sampled_from([cells[line][column - 1], "99", "2.5", "?", "-1"]))
    with pytest.raises(InputError, match=f"line {line + 1}:"):
        read("\n".join(frame.format(separator.join(row)) for row in cells))


@pytest.mark.slow
@given(
    st.text('0123456789 \n,;[](){}.-#%"xX=:|e', max_size=60)
    | st.sampled_from(forms.FORMS).flatmap(
        lambda text: st.integers(0, len(text)).map(lambda k: text[:k] + text[k + 2 :])
    )
)
@settings(max_examples=3000)
def test_any_text_gives_permutations_or_a_clear_error(text):
    with suppress(InputError):
        assert all(sorted(f) == list(range(1, len(f) + 1)) for f in read(text))
