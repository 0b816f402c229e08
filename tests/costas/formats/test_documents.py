"""Documents are searched for their arrays."""

import io
import json
import random
from contextlib import suppress
from pathlib import Path

import forms
import pytest
from documents import FIVE, OTHER, SEVEN, SIX, drawn, joined, read
from support import ROOT, costas, rows

from costas import InputError, read_arrays
from costas.catalogue.reading import read_located

INPUTS = ROOT / "tests" / "fixtures" / "inputs"
DOCUMENTS, LANGUAGES, TRAPS, MISREAD = (
    json.loads((INPUTS / each / "expected.json").read_text()) for each in ("documents", "languages", "traps", "failing")
)
SYNC = INPUTS / "languages" / "sync.c"


@pytest.mark.parametrize("name", DOCUMENTS)
def test_each_kind_of_document(name):
    arrays, notes = read(INPUTS / "documents" / name)
    assert (list(map(list, arrays)), "warning" in notes) == (DOCUMENTS[name], False)


@pytest.mark.parametrize("name", LANGUAGES)
def test_other_languages_and_layouts(name):
    found = read_located(INPUTS / "languages" / name, None, lambda message: None)
    got = {"arrays": [list(each.permutation) for each in found], "names": [each.name for each in found]}
    assert got == got | LANGUAGES[name]


@pytest.mark.parametrize("name", TRAPS)
def test_files_that_are_easily_misread(name):
    if isinstance(TRAPS[name], str):
        with pytest.raises(InputError, match=f"{name}.*{TRAPS[name]}"):
            read(INPUTS / "traps" / name)
    else:
        assert list(map(list, read(INPUTS / "traps" / name)[0])) == TRAPS[name]


@pytest.mark.parametrize("name", MISREAD)
def test_files_that_lose_arrays_or_get_a_false_cause_unless_read_with_care(name):
    wanted = MISREAD[name]
    words = wanted["command"].split() if isinstance(wanted, dict) else ["convert", "FILE"]
    result = costas(*(INPUTS / "failing" / name if word == "FILE" else word for word in words))
    if isinstance(wanted, str):
        assert (result.returncode, wanted in result.stderr.partition(name)[2]) == (2, True)
    elif "peak" in wanted:
        assert f"peak: {wanted['peak']}" in result.stdout
    else:
        printed = [list(map(int, line.split())) for line in result.stdout.splitlines() if line[0].isdigit()]
        assert printed == (wanted if isinstance(wanted, list) else wanted["rows"])


@pytest.mark.parametrize(
    ("text", "ending"),
    [
        ("enum {\n  A = (1 << 0),\n  B = (1 + 2),\n};", "no array found"),
        ('{"id": 720}', "no array found"),
        ("Send each of {1, 2, ..., n} once.", "passed over 3 numbers (line 1)"),
        ("Intro\nOne might send (3, 1, 2, ..., 9) to them.", "passed over 5 numbers (line 2)"),
        ('{"a": 1,\n"b": "try 30, 10, 20"}', "the largest table fails (line 2: this is not a permutation"),
    ],
)
def test_a_document_without_arrays_gets_a_true_reason(text, ending):
    with pytest.raises(InputError, match=r"^the input: no array found") as refusal:
        read(text)
    assert ending in str(refusal.value)
    assert ("fails" in ending) == ("not a" in str(refusal.value))


@pytest.mark.parametrize("last", ["...", "…", "[...]", "..., ..., ...", "... 20 more", "....", "...\n..."])
@pytest.mark.parametrize("frame", ["{}", "({})", "[{}],"])
def test_an_ellipsis_after_the_last_row_is_no_damage(frame, last):
    text = "\n".join([*(frame.format(joined(f, ", ")) for f in (FIVE, OTHER)), last])
    for whole in (text, f"Some of them:\n\n```\n{text}\n```\n\nThat is all."):
        arrays, notes = read(whole)
        assert (arrays, "warning" in notes) == ([FIVE, OTHER], False)


@pytest.mark.parametrize(
    "text", ["1\n3\n2\n...", "1 1\n2 3\n3 2\n...", "2 1 3\n1 3 2 ...", "n = 3\nf = [1, 3, 2, ...]"]
)
def test_an_ellipsis_within_an_array_is_damage(text):
    with pytest.raises(InputError, match=r"line \d: '\.\.\.'"):
        read(text)


FRAMES = {
    "x.py": ["{name} = [{numbers}]", "{name} = np.array(({numbers}))  # 1, 3, 2", "{name}: list[int] = [{numbers}]"],
    "x.c": ["static const int {name}[] = {{{numbers}}}; /* 2, 1, 3 */", "#define {name} {{ {numbers} }}"],
    "x.f90": ["data {name}/{numbers}/ ! 1, 3, 2", "integer :: {name}(9) = (/ {numbers} /)"],
    "x.m": ["{name} = [{numbers}]; % it's 1 3 2", "{name} = uint8([{numbers}]');"],
    "x.md": ["We sent ({numbers}) twice.", "- `{name} = [{numbers}]`", "\n```\n{numbers}\n```\n"],
    "x.tex": ["Take $({numbers})$, as in (1).", "The tones {numbers} work for 50\\% of them."],
    "x.log": ["12:00:01 [INFO] {name}: {numbers}", "[ 40%] {name}=[{numbers}] in 3 ms"],
}
NOISE = ["x = [0] * n", "y = f(a[(k + 1) % 7], 2)", "call(2, 1, 3)", "see (1) and (2)", "z = [1, 0]", "", "on 1/2/2024"]


@pytest.mark.slow
@pytest.mark.parametrize("name", FRAMES)
def test_planted_arrays_come_back_and_nothing_else(name):
    chance = random.Random(name)
    for _ in range(40):
        planted, lines = [], []
        for k in range(chance.randint(3, 12)):
            n, base = chance.randint(3, 14), chance.randint(0, 1)
            if k == 2 or chance.random() < 0.3:
                planted.append(tuple(chance.sample(range(1, n + 1), n)))
                numbers = [y - 1 + base for y in planted[-1]]
            else:
                numbers = chance.choices(chance.choice([range(20, 300), range(-9, 0), (0, 1), (0.5, 2.25)]), k=n + 3)
            lines += [chance.choice(FRAMES[name]).format(name=f"table_{k}", numbers=joined(numbers, ", "))]
            lines += [chance.choice(NOISE)]
        Path(name).write_text("\n".join(lines))
        assert read(Path(name))[0] == planted, "\n".join(lines)


def test_what_was_taken_and_passed_over_is_said():
    result = costas("check", SYNC, "--json")
    assert [each["name"] for each in json.loads(result.stdout)] == ["sync", "short_sync", "short_sync", "gray"]
    assert "took 4 arrays: sync, order 7 (line 3); short_sync, order 4 (line 5)" in result.stderr
    assert "passed over 29 other numbers (lines 10, 16, 21, 23)" in result.stderr
    assert "passed over a permutation among the arguments of a call (line 23)" in result.stderr


@pytest.mark.slow
def test_a_name_picks_one_variable_in_every_command():
    assert costas("check", SYNC, "--name", "sync").stdout.startswith("4 2 5 1 7 6 3\n  name: sync\n")
    assert json.loads(costas("analyse", SYNC, "--name", "SYNC", "--json").stdout)[0]["name"] == "sync"
    assert rows(costas("convert", SYNC, "--name", "a").stdout) == [(1, 2)]
    assert "choose one with --name: sync, short_sync, gray" in costas("correlate", SYNC, "1 3 2").stderr
    assert "peak: 7" in costas("correlate", SYNC, joined(SEVEN), "--name", "sync").stdout
    assert "line 9: gray is not a Costas array" in costas("import", SYNC).stderr
    assert "1 classes of order 7" in costas("import", SYNC, "--name", "sync").stdout


@pytest.mark.parametrize(
    ("name", "message"), [("synk", "Did you mean 'sync'"), ("mask", "line 10: this is not a permutation")]
)
def test_a_name_that_holds_no_array(name, message):
    with pytest.raises(InputError, match=message):
        read(SYNC, name=name)


@pytest.mark.parametrize(
    ("text", "name"),
    [
        (f"name,a,b,c,d,e\nnorth,{joined(OTHER, ',')}\nsouth,{joined(FIVE, ',')}", "south"),
        (f"north = {list(OTHER)}\nsouth = self.b = c = np.array({list(FIVE)})", "south"),
        (f"south = {list(OTHER)}\nsouth.b <- c <- c{FIVE}", "south.b"),
        (f"s = struct('north', [{joined(OTHER)}], 'south', [{joined(FIVE)}]);", "south"),
        (f"north.f = [{joined(OTHER)}]; south.f = [{joined(FIVE)}];", "south"),
        (f"south = north; f = [{joined(OTHER)}];\nsouth = [{joined(FIVE)}];", "south"),
        (f"north {joined(OTHER)}\nsouth {joined(FIVE)}", "south"),
        (json.dumps({"permutation": OTHER, "more": {"south": FIVE}}), "south"),
        (json.dumps({"a": {"f": OTHER}, "b": {"f": FIVE}}), "b.f"),
        (json.dumps([{"name": "north", "array": OTHER}, {"name": "south", "array": FIVE}]), "south"),
        (f"var south = [1][5]uint8{{\n\t{{{joined(FIVE, ', ')}}},\n}}\nvar size = 5", "south"),
    ],
)
def test_rows_and_fields_have_names_too(text, name):
    assert read(text, name=name)[0] == [FIVE]


@pytest.mark.parametrize("name", ["63 m²", "5 µs", "Zoe\u0308", "Bob’s", "north–south"])
def test_a_name_is_found_as_the_file_spells_it(name):
    sheet = f"name,a,b,c,d,e\nnorth,{joined(OTHER, ',')}\n{name},{joined(FIVE, ',')}"
    assert read(sheet, name=name)[0] == read(sheet, name=name.upper())[0] == [FIVE]


@pytest.mark.parametrize("hops", [False, True])
@pytest.mark.parametrize(("delimiter", "line_end"), [(",", "\n"), (";", "\r\n"), ("\t", "\n")])
def test_a_line_break_in_a_cell_parts_its_words_and_numbers(delimiter, line_end, hops):
    cells = [("name", "permutation"), ("north", "2 1 3"), ('"far\nsouth"', '"1 3\n4 2 5"')]
    sheet = line_end.join(map(delimiter.join, cells))
    assert read(sheet, hops=hops)[0] == [(2, 1, 3), (1, 3, 4, 2, 5)]
    assert read(sheet, hops=hops, name="far south")[0] == [(1, 3, 4, 2, 5)]


@pytest.mark.parametrize("text", ["def f(n):\n    x = [0] * n\n    y = [1]", "It does (1) this and (2, 1) that."])
def test_a_document_yields_nothing_below_order_3(text):
    Path("notes.txt").write_text(text)
    result = costas("import", "notes.txt")
    assert (result.returncode, "no array found" in result.stderr, Path("imports").exists()) == (2, True, False)


@pytest.mark.parametrize("damaged", ["3, 1, 6, 2, 5, 5", "3, 1, 6, 2, 5", "3, 1, 6, ?, 5, 4", "3, 1, 6,, 5, 4"])
def test_a_damaged_array_is_never_passed_over_in_silence(damaged):
    beside = f"a = [1, 3, 2]\nb = [{damaged}]\n"
    arrays, notes = read(beside)
    assert (arrays, "may be a damaged array: b, line 2" in notes) == ([(1, 3, 2)], True)
    with pytest.warns(UserWarning, match="line 2"):
        read_arrays(beside)
    for text in (f"n = 6\nb = [{damaged}]", f"b = [1, 3, 2]\nb = [{damaged}]", f"n = f([{list(SIX)},\n[{damaged}]])"):
        with pytest.raises(InputError, match="line 2"):
            read(text)


def model(f, others=0):
    n = len(f)
    true = {x * n + y for x, y in enumerate(f)} | set(range(n * n + 1, n * n + others, 3))
    return [variable if variable in true else -variable for variable in range(1, n * n + others + 1)]


def test_sat_models():
    wrapped = "".join(f"v {joined(model(SEVEN)[k : k + 12])}\n" for k in range(0, 49, 12))
    assert read(f"c a solver 3.1.0\ns SATISFIABLE\n{wrapped}v 0\n")[0] == [SEVEN]
    assert read(f"SAT\n{joined(model(SIX, 40))} 0\n")[0] == [SIX]
    assert read(f"{model(FIVE)}\n{model(SIX)}")[0] == [FIVE, SIX]
    with pytest.raises(InputError, match="SAT model is not a permutation"):
        read(joined(model((1, 3, 3, 2, 5))))


@pytest.mark.parametrize("frame", ["{row}", "  {row}", "d={k}: {row}", "{k} | {row}", "{row} 0 0"])
def test_a_row_above_its_difference_triangle(frame):
    lines = []
    for f in ((2, 4, 8, 5, 10, 9, 7, 3, 6, 1), SEVEN):
        differences = (joined(b - a for a, b in zip(f, f[k:], strict=False)) for k in range(1, len(f)))
        lines += [joined(f), *(frame.format(k=k, row=row) for k, row in enumerate(differences, 1))]
    assert read("\n".join(lines))[0] == [(2, 4, 8, 5, 10, 9, 7, 3, 6, 1), SEVEN]


@pytest.mark.parametrize("gap", ["   ", " | ", "\t"])
@pytest.mark.parametrize("signs", [(".", "X", ""), ("·", "●", " "), ("0", "1", ""), ("0", "1", " ")])
def test_grids_side_by_side(signs, gap):
    lines = zip(*(drawn(f, *signs) for f in (FIVE, OTHER, FIVE)), strict=True)
    assert read("\n".join(map(gap.join, lines)))[0] == [FIVE, OTHER, FIVE]


def test_grids_of_different_orders_side_by_side():
    lines = zip([*drawn(FIVE), "", ""], drawn(SEVEN), strict=True)
    assert read("\n".join(f"{left:9}{right}" for left, right in lines))[0] == [FIVE, SEVEN]


def test_a_notebook_gives_its_code_its_prose_and_its_outputs():
    shown = {"data": {"text/plain": [f"array({list(SIX)})"], "text/html": [str(SIX)], "image/png": "1 3 2"}}
    cells = [
        {"cell_type": "markdown", "source": ["# Step (1)\n", f"Try {FIVE}."]},
        {
            "cell_type": "code",
            "source": f"x = [0] * 5  # 1 3 2\nf = {list(OTHER)}",
            "outputs": [shown, {"text": "1\n"}],
        },
    ]
    assert read(json.dumps({"cells": cells, "nbformat": 4}))[0] == [FIVE, OTHER, SIX]


@pytest.mark.slow
@pytest.mark.parametrize("folder", ["documents", "languages", "traps"])
def test_mutated_files_give_arrays_or_a_clear_error(folder):
    chance = random.Random(folder)
    for path in sorted((INPUTS / folder).glob("*")):
        for _ in range(
            1 if path.name in ("matfile.mat", "sparse.npz", "wide-and-tall.xlsx") else 12
        ):  # These are slow.
            file = io.BytesIO(forms.mutated(path.read_bytes(), chance))
            file.name = path.name
            with suppress(InputError):
                assert all(sorted(f) == list(range(1, len(f) + 1)) for f in read(file)[0])


@pytest.mark.parametrize(
    "command",
    [
        "check 4,2,5,1,7,6,3 1,2,3,4",
        "analyse 4,2,5,1,7,6,3 --full",
        "generate golomb --order 7",
        "design --order 6 --users 4",
        "list 6",
        "nearest 32",
    ],
)
def test_our_own_json_reads_back(command):
    printed = costas(*command.split(), "--json").stdout
    document = json.loads(printed)
    results = document if isinstance(document, list) else [document]
    expected = [array for result in results for array in result.get("arrays", [result.get("permutation")])]
    assert list(map(list, read(printed)[0])) == expected != []


def test_the_report_of_check_reads_back():
    found = read_located(costas("check", joined(FIVE), "1 2 3 4 5").stdout.encode(), None, lambda message: None)
    assert [(each.permutation, each.name) for each in found] == [(FIVE, ""), ((1, 2, 3, 4, 5), "")]


@pytest.mark.parametrize(
    "text", ["import os, re, sys\nHOPS = [1, 3, 2]\n", "Rain, wind, fog and sun\nstop 1, 3, 2 from working.\n"]
)
def test_commas_do_not_make_a_sheet(text):
    assert read(text)[0] == [(1, 3, 2)]


def test_an_ellipsis_between_a_word_and_an_array():
    assert read(f"Searching ... {joined(FIVE)}\nok")[0] == [FIVE]


def test_a_solver_s_other_numbers():
    literals = joined(sorted(model(FIVE), reverse=True))
    assert read(f"c round 1 3 2\nc 1 2 3 4 0.1\ns SATISFIABLE\nv {literals} 0\n")[0] == [FIVE]
    assert read("enum {A0 = 0, A1 = 1, A2 = 2};\nint f[] = {[0] = 0, [1] = 2, [2] = 1};")[0] == [(1, 3, 2)]


def test_a_constructor_s_list_is_meant_even_if_it_only_counts():
    assert read("np.array([1, 2, 3])\nnp.array([2, 1, 3])\ndone")[0] == [(1, 2, 3), (2, 1, 3)]
