"""The paste box agrees with Python on its grammar, and refuses whatever it would have to guess at."""

import random
from contextlib import suppress

import forms
import numpy as np
import pytest
from support import ROOT

from costas import InputError, read_arrays

ASSETS = ROOT / "templates" / "theme" / "assets"
READ = """async ([base, texts]) => {
    const { readArray } = await import(`${base}js/reader/index.js`);
    return texts.map((text) => { try { return readArray(text); } catch (error) { return error.message; } });
}"""


@pytest.fixture
def pasted(visitor, serve):
    """Return what the paste box makes of each of some texts: a tuple, or the message of its refusal."""
    base = serve(ASSETS)
    page = visitor(base)
    page.route(
        "**/blank", lambda route: route.fulfill(content_type="text/html", body='<link rel="icon" href="data:,">')
    )
    page.goto("blank")

    def read(texts):
        results = page.evaluate(READ, [base, list(texts)])
        return {text: each if isinstance(each, str) else tuple(each) for text, each in zip(texts, results, strict=True)}

    return read


def in_python(text):
    with suppress(InputError):
        return read_arrays(text.encode(), note=lambda message: None)


def sentence(chance):
    """Return a random text of the grammar, and the array that it stands for."""
    pick, n, base = chance.choice, chance.randint(3, 12), chance.randint(0, 1)
    f = chance.sample(range(1, n + 1), n)
    values, dots = [str(y - 1 + base) for y in f], [(x + base, y - 1 + base) for x, y in enumerate(f)]
    chance.shuffle(dots)

    def matrix(blank, dot, between):
        return [between.join(dot if height == y else blank for height in f) for y in range(1, n + 1)]

    def enclosed(*texts):
        return pick([", ", ",\n "]).join(map(pick(["({})", "[{}]", "{{{}}}"]).format, texts))

    def named(text):
        name = pick(["", "f = ", "static const int hops[7] = ", "x <- "])
        return name + text + pick(["", ";", "  # rows from 1", "; /* 7 tones */", " % mine"])

    def latex(rows):
        name, columns = pick([("pmatrix", ""), ("smallmatrix", ""), ("array", "{|c|c}"), ("tabular", "{ccc}")])
        body = pick(["", "\\hline", "\n"]) + pick(["\\\\", " \\\\\n", "\\\\\\hline"]).join(rows) + pick(["", "\\\\\n"])
        frame = pick(["{}", "${}$", "\\[ A = {} \\]", "\\left({}\\right)"])
        return frame.format(f"\\begin{{{name}}}{columns}{body}\\end{{{name}}}")

    def printed(rows):
        return pick(["ans =\n\n", ">> p\n\np =\n\n", "ans = "]) + rows

    def in_parts(heading):
        starts = range(0, n, width)
        return "\n".join(heading(k + 1, min(n, k + width)) + "   ".join(values[k : k + width]) for k in starts)

    width = chance.randint(2, n)
    cells = [pick([value, value, f"{value}.00", f"{int(value):.6e}"]) + pick(["", "", "", "\n"]) for value in values]
    across, down, between = pick(["t", "Time", "x", "column"]), pick(["f", "frequency", "y", "Row"]), pick(",;\t ")
    texts = [
        pick([" ", ",", ", ", ";", "\t", "\n", "-"]).join(values),
        named(enclosed(pick([" ", ", ", "; ", ",\n"]).join(values))),
        named(pick(["np.array([{}])", "array([{}])", "c({})"]).format(", ".join(values))),
        "\n".join(matrix("0", "1", pick(["", " ", ",", "\t"]))),
        named("[" + pick(["; ", ";\n", "\n"]).join(matrix("0", "1", " ")) + "]"),
        named(enclosed(enclosed(*matrix("0", "1", ", ")))),
        "\n".join(matrix(pick(".·○□"), pick("Xx*#●•■"), pick(["", " "]))),
        latex(pick([matrix("0", "1", "&"), matrix(pick(["", "\\cdot"]), "\\bullet", " & "), [" & ".join(values)]])),
        pick(["{}", "{{{}}}", "[{}]"]).format(enclosed(*(f"{x}, {y}" for x, y in dots))),
        "\n".join(f"{x}{pick(' ,')}{y}" for x, y in dots),
        "\n".join(f"{x}{between}{y}" for x, y in [(across, down), *dots]),
        "\n".join(f"{y}{between}{x}" for x, y in [(across, down), *dots]),
        pick(["\n", "\r\n"]).join(matrix("", pick("1Xx●"), pick("\t,;"))),
        pick(["", "tone\n", "Frequency (Hz)\n", "User 2\n", "f(x)\n\n", "Höhe:\n"]) + "\n".join(cells),
        in_parts(lambda first, last: ""),
        in_parts(lambda first, last: f"[{first}] "),
        "ans =\n" + in_parts(lambda first, last: f"\n  Columns {first} through {last}\n\n   "),
        printed(pick(["   ".join(values), "\n".join(matrix("0", "1", "   "))])),
        pick([str, repr])(
            pick([np.array(f), np.eye(n)[np.array(f) - 1].T]).astype(pick([float, np.uint8, np.float32]))
        ),
        str(np.eye(n, dtype=bool)[np.array(f) - 1].T),
        str(list(np.array(f))),
    ]
    return pick(texts) + pick(["", "\n", "\r\n"]), tuple(f)


def test_both_readers_read_the_grammar_alike(pasted):
    chance = random.Random(1)
    expected = dict(sentence(chance) for _ in range(1500)) | {"1": (1,), "[2 1]": (2, 1), "13425": (1, 3, 4, 2, 5)}
    assert pasted(expected) == expected
    assert {text: in_python(text) for text in expected} == {text: [f] for text, f in expected.items()}


def test_whatever_the_box_accepts_python_reads_the_same(pasted):
    chance = random.Random(2)
    texts = [*forms.FORMS, *forms.DAMAGED]
    texts += [path.read_text(errors="replace") for path in (ROOT / "tests" / "fixtures" / "inputs").rglob("*.*")]
    texts += [forms.mutated(sentence(chance)[0], chance) for _ in range(4000)]
    accepted = {text: [f] for text, f in pasted(texts).items() if isinstance(f, tuple)}
    assert len(accepted) > 200
    assert {text: in_python(text) for text in accepted} == accepted
    assert accepted.keys().isdisjoint(forms.DAMAGED)


def test_a_refusal_gives_its_cause(pasted):
    causes = {
        "3 1 6 2 5 5": "repeated: 5; missing: 4",
        "3 1 2 4 5O": "'5O' is not a whole number",
        "tone\n1\n3\n#REF!\n2\n5": "Line 4: '#REF!' is not a whole number",
        "\n#N/A\n1\n#DIV/0!\n2": "Line 2: '#N/A'",
        "1\t\t\n\t#REF!\t\n\t\t1": "Line 2: '#REF!'",
        "ans =\n\n1 3 4\n2.50 5": "Line 4: '2.50'",
        "1\t\t\n\t\t1\n\t1": "Line 3: this row has not as many cells",
        "1\t\t\n1\t\t\n\t\t1": "each row and each column needs one dot",
        "1 3 4 2 5 7\n6 9 9": "repeated: 9; missing: 8",
        "5080": "one number",
        "3 1 2 -4": "out of range: -4",
        "0 1 0\n1 0 0\n0 1 0": "not a permutation",
        "X..\n.X.": "ends after 2 rows",
        "(1,1), (2,3), (2,2)": "columns are not a permutation",
        "1 3 2\n2 1 3": "holds 2 arrays",
        "north,south\n1,3\n3,1\n2,2": "use costas check",
        " ".join(map(str, range(1101))): "up to order 1100",
    }
    assert {text: got for text, got in pasted(causes).items() if causes[text] not in got} == {}
