"""Prose, repeats and syntax around the arrays of a document change nothing in what is taken."""

import json
import random
from pathlib import Path

import pytest
from documents import FIVE, OTHER, SEVEN, SIX, drawn, joined, read

from costas import InputError
from costas.catalogue.reading import read_located

SENTENCES = [
    "The display had room only for [4, 1, 3, 2",
    "Channels {1, 2, 4, 5} were noisy",
    "....",
    "...",
    "Steps 1, 2, 3 went well :)",
    "The attempt [1, 3, 3, 2, 5] fails.",
    "Next (see [2], and the rest",
    "3, 9, 27, 81",
    "[1, 2, ..., 7]",
]


def notebook(text):
    cell = {"cell_type": "code", "source": "run()", "outputs": [{"text": text}]}
    return json.dumps({"cells": [cell], "nbformat": 4})


HOLDERS = {
    "x.json": lambda text: json.dumps({"id": 7, "answer": text}),
    "x.jsonl": lambda text: "\n".join(json.dumps({"answer": line}) for line in text.split("\n")),
    "lines.json": lambda text: json.dumps({"id": 7, "answers": text.split("\n")}),
    "x.ipynb": notebook,
    "x.py": lambda text: f'def f():\n    """Some notes.\n\n{text}\n"""\n    return 1\n',
    "x.txt": lambda text: f'def f():\n    """Some notes.\n\n{text}\n"""\n    return 1\n',
    "x.jl": lambda text: f'"""\nSome notes.\n\n{text}\n"""\nf(x) = x\n',
    "x.go": lambda text: f"package main\n\nconst usage = `Some notes.\n{text}\n`\n",
    "x.md": lambda text: f"# Notes\n\nHere they are.\n{text}\n\nThat is all.\n",
    "x.seq": lambda text: "%I A999990\n" + "".join(f"%e A999990 {line}\n" for line in text.split("\n")),
}


def different_arrays(chance, count):
    return [tuple(chance.sample(range(1, n + 1), n)) for n in chance.sample(range(5, 15), count)]


@pytest.mark.parametrize("name", HOLDERS)
def test_arrays_planted_in_prose_come_back_once(name):
    chance = random.Random(name)
    for _ in range(30):
        planted, lines = different_arrays(chance, chance.randint(1, 4)), []
        for k, f in enumerate(planted):
            for shown in [f, *chance.sample(planted[: k + 1], chance.randint(0, 1))]:
                frame = chance.choice(["We sent [{}] all day.", "({})", "So the answer is: {}", ">>> check([{}])"])
                lines += [*chance.sample(SENTENCES, chance.randint(0, 2)), frame.format(joined(shown, ", "))]
        Path(name).write_text(HOLDERS[name]("\n".join([*lines, chance.choice(SENTENCES)])))
        assert read(Path(name))[0] == planted, Path(name).read_text()


@pytest.mark.parametrize("output", ['{"best": [1, 2, 5', "[" * 40, "132"])
def test_an_output_or_a_block_is_not_judged_as_a_whole_file(output):
    printed = json.loads(notebook(output))
    printed["cells"][0]["source"] = f"f = {list(SIX)}"
    assert read(json.dumps(printed))[0] == read(f"Use {SIX}.\n\n```\n{output}\n```\n")[0] == [SIX]


def test_damage_in_prose_is_a_warning_unless_nothing_is_sound():
    arrays, notes = read(json.dumps({"answer": f"Not [3, 1, 6, 2, 5, 5] but {list(SIX)}. Or [1, 3, 4, 2"}))
    assert (arrays, "repeated: 5" in notes, "never closed" in notes) == ([SIX], True, True)
    with pytest.raises(InputError, match="never closed"):
        read(json.dumps({"answer": "It is [1, 3, 4, 2"}))


@pytest.mark.parametrize("end", ["{{1, 3, 2}, {2, 1, 3},", "{{1, 3, 2}, {2, 1", "{3", "{1, 3, 2"])
def test_a_program_that_is_cut_short(end):
    with pytest.raises(InputError, match="never closed"):
        read(f"int a[] = {{2, 1, 3}};\nint b[] = {end}")


def inverse(f):
    return tuple(f.index(y) + 1 for y in range(1, len(f) + 1))


def triangle(f, chance):
    """Return the lines of a difference triangle, with one entry left blank."""
    rows = [[f"{b - a:4}" for a, b in zip(f, f[k:], strict=False)] for k in range(1, len(f))]
    row = chance.choice(rows)
    row[chance.randrange(len(row))] = "    "
    return ["".join(row) for row in rows]


def test_arrays_planted_in_a_log_come_back_once():
    chance = random.Random(1)
    for _ in range(200):
        planted, lines = different_arrays(chance, chance.randint(1, 3)), ["search started"]
        for f in planted:
            answer = chance.choice(["answer: {}", "best = [{}]", "<values>{}</values>", "{}"]).format(joined(f))
            signs = chance.choice([(".", "X", ""), ("0", "1", " "), ("·", "●", " ")])
            picture = chance.choice([drawn(f, *signs), drawn(inverse(f), *signs), drawn(f, *signs)[::-1]])
            lines += chance.choice(
                [
                    [answer, "restarting", answer, f"final: {joined(f)}"],
                    [*picture, answer],
                    [answer, *picture],
                    [answer, *triangle(f, chance)],
                ]
            )
            lines += ["took a while"]
        assert read("\n".join([*lines, "search ended"]))[0] == planted, "\n".join(lines)


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("x.txt", "{f}\n{f}"),
        ("x.txt", "Hop table\nuser 1: {f}\nuser 2: {f}"),
        ("x.csv", "name,a,b,c,d,e\nx,{f}\ny,{f}"),
        ("x.json", '{{"arrays": [[{f}], [{f}]]}}'),
        ("x.c", "int n = 2;\nint table[][5] = {{{{{f}}}, {{{f}}}}};"),
        ("x.py", "send = [{f}]\nreceive = [{f}]\ncheck([{f}])"),
    ],
)
def test_lists_tables_and_variables_keep_their_repeats(name, text):
    Path(name).write_text(text.format(f=joined(FIVE, ",")))
    assert read(Path(name))[0] == [FIVE, FIVE]


def test_a_picture_of_another_array_is_taken():
    assert read("\n".join([f"answer: {joined(FIVE)}", *drawn(OTHER), "done"]))[0] == [FIVE, OTHER]


WRAPPED = {
    "x.py": ("import numpy as np\nT = [\n{}\n]", "    np.array([{}], dtype=np.int8),"),
    "keys.py": ("import torch\nT = {{\n{}\n}}", "    {n}: torch.tensor(({})),"),
    "x.rs": ("fn main() {{\n    let T = vec![\n{}\n    ];\n}}", "        vec![{}],"),
    "x.R": ("n <- 3\nT <- list(\n{}\n)", "  c({}),"),
    "x.kt": ("package p\nval T = listOf(\n{}\n)", "    intArrayOf({}),"),
    "x.java": ("class A {{\n  int[][] T = {{\n{}\n  }};\n}}", "    new int[] {{{}}},"),
    "List.java": ("class A {{\n  var T = List.of(\n{}\n  );\n}}", "    List.of({}),"),
    "x.cpp": ("#include <vector>\nauto T = {{\n{}\n}};", "    std::vector<int>{{{}}},"),
    "x.go": ("package p\nvar T = map[int][]int{{\n{}\n}}", "\t{n}: []int{{{}}},"),
    "x.js": ("let n = 1;\nconst T = [\n{}\n];", "  new Uint8Array([{}]),"),
    "shifted.py": ("import numpy as np\nT = (\n{}\n)", "    np.asarray([{}], np.int8) - 1,"),
    "x.c": ("int n;\nint *T[] = {{\n{}\n}};", "    (int[]){{{}}},"),
    "map.rs": ("use a;\nlet T = HashMap::from([\n{}\n]);", "    ({n}, vec![{}]),"),
    "nested.R": ("n <- 3\nT <- list(\n{}\n)", "  as.integer(c({})),"),
    "x.scala": ("package p\nval T = Map(\n{}\n)", "  {n} -> Seq({}),"),
}


@pytest.mark.parametrize("name", WRAPPED)
def test_wrapped_rows_keep_their_table_and_its_name(name):
    (frame, row), chance = WRAPPED[name], random.Random(name)

    def saved(arrays):
        Path(name).write_text(frame.format("\n".join(row.format(joined(f, ", "), n=len(f)) for f in arrays)))
        return Path(name)

    for _ in range(5):
        planted = different_arrays(chance, chance.randint(2, 4))
        found = read_located(saved(planted), None, lambda message: None)
        assert [(each.name, each.permutation) for each in found] == [("T", f) for f in planted]
        k = chance.randrange(len(planted))
        planted[k] = (planted[k][1], *planted[k][1:])
        with pytest.raises(InputError, match=f"line {k + 3}: this is not a permutation"):
            read(saved(planted))


@pytest.mark.parametrize(
    ("name", "call"),
    [
        ("x.c", "if (route (2, 0, 1)) {}"),
        ("x.f90", "call route (2, 0, 1)"),
        ("x.m", "y = permute (x, [2, 1, 3]);"),
        ("x.py", "route (2, 0, 1)"),
        ("x.R", "route (2, 0, 1)"),
        ("x.txt", "  route (2, 0, 1);"),
    ],
)
def test_a_space_before_a_call_s_bracket(name, call):
    Path(name).write_text(f"f = {list(SIX)};\n{call}\n")
    assert read(Path(name))[0] == [SIX]


@pytest.mark.parametrize(
    ("first", "then"),
    [
        (">>>", ">>>"),
        (">>>", "..."),
        ("In [3]:", "   ...:"),
        (">", "+"),
        ("sage:", "....:"),
        ("gap>", ">"),
        ("irb(main):001:0>", "irb(main):002:1*"),
        (">", ">"),
    ],
)
def test_prompts_inside_a_literal(first, then):
    session = f"A session:\n\n{first} ok([\n{then}  4, 2, 5,\n{then}  1, 7,\n{then}  6, 3\n{then} ])\nTrue\n"
    assert read(session)[0] == read(json.dumps({"log": session}))[0] == [SEVEN]


def test_a_damaged_row_is_not_taken_for_a_triangle_with_a_blank():
    with pytest.raises(InputError, match="line 2"):
        read("1 3 4 2 5\n2 1 ? 3\n2 4 1 5 3")


@pytest.mark.parametrize(
    "data",
    [
        {"text/plain": "[1] 1 3 4 2 5", "text/markdown": "1. 1\n2. 3\n3. 4\n4. 2\n5. 5\n"},
        {"text/plain": "<IPython.core.display.Math object>", "text/latex": "$(1, 3, 4, 2, 5)$"},
    ],
)
def test_one_rendering_of_an_output_is_enough(data):
    cell = {"cell_type": "code", "source": "f", "outputs": [{"data": data}]}
    assert read(json.dumps({"cells": [cell], "nbformat": 4}))[0] == [FIVE]
