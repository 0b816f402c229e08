"""One array written in many ways, some damaged ones, and a way to damage any text."""

ARRAY = (3, 1, 6, 2, 5, 4)
MATRIX = ["010000", "000100", "100000", "000001", "000010", "001000"]
DOTS = list(enumerate(ARRAY, 1))


def drawn(blank, dot, between="", before="", after=""):
    return "\n".join(before + between.join(dot if c == "1" else blank for c in row) + after for row in MATRIX)


def numbered(grid, between, heights=range(1, 7)):
    return "\n".join(f"{y}{between}{grid.splitlines()[y - min(heights)]}" for y in heights)


FORMS = [
    *(
        separator.join(map(str, ARRAY))
        for separator in (" ", ",", ", ", ";", "\t", "-", " | ", " & ", "\n", "\r\n", " -> ", "/", "")
    ),
    "2 0 5 1 4 3",
    "\ufeff3\u00a01\u00a06\u00a02\u00a05\u00a04\r\n",
    "３，１，６，２，５，４",
    "(3, 1, 6, 2, 5, 4)",
    "{3,1,6,2,5,4,}",
    "<3 1 6 2 5 4>",
    '"3 1 6 2 5 4"',
    "['3', '1', '6', '2', '5', '4']",
    "hops6 = [3, 1, 6, 2, 5, 4]  # 6 tones, 2 users",
    "x = np.array([2, 0, 5, 1, 4, 3], dtype=np.uint8)",
    "array([3, 1, 6,\n       2, 5, 4], shape=(6,), dtype=int32)",
    "[np.int64(3), np.int64(1), np.int64(6), np.int64(2), np.int64(5), np.int64(4)]",
    "[3. 1. 6. 2. 5. 4.]",
    "3.0e+00\n1.0e+00\n6.0e+00\n2.0e+00\n5.0e+00\n4.0e+00\n",
    "% 1 2 3\nf = [3 1 6 ...\n     2 5 4];",
    "f = [3; 1; 6; 2; 5; 4];",
    "ans =\n\n  Columns 1 through 4\n\n     3     1     6     2\n\n  Columns 5 through 6\n\n     5     4\n",
    "const uint8_t kSync[6] = { 2u, 0u, 5u, /* 1 2 3 */ 1u, 4u, 3u }; // 6 tones",
    "#define SYNC {0x02, 0x00, 0x05, 0x01, 0x04, 0x03}",
    "int[] a = new int[]{3, 1, 6, 2, 5, 4};",
    "integer, dimension(6) :: f = (/ 3, 1, 6, &\n  2, 5, 4 /)  ! one of 116",
    "      data icos6/2,0,5,1,4,3/",
    "f <- c(3L, 1L, 6L, 2L, 5L, 4L)",
    "[1] 3 1 6 2 5 4",
    "costas = array1d(1..6, [3, 1, 6, 2, 5, 4]);\n----------\n==========",
    "v <instantiation> <values>3 1 6 2 5 4</values> </instantiation>",
    "\n".join(f"x[{x - 1}] = {y}" for x, y in DOTS),
    " ".join(f"q({x},{y})" for x, y in DOTS),
    str(dict(DOTS)),
    str(DOTS),
    str([[x - 1, y - 1] for x, y in reversed(DOTS)]),
    "\n".join(f"({x}, {y})" for x, y in DOTS),
    "\n".join(f"{x} {y}" for x, y in DOTS),
    "row,column\n" + "\n".join(f"{y},{x}" for x, y in DOTS),
    ",tone\n" + "\n".join(f"{x - 1},{y}" for x, y in DOTS),
    ",0,1,2,3,4,5\n0,3,1,6,2,5,4\n",
    "Hop table 2024;;;;;;\n;;;;;;\nname;t1;t2;t3;t4;t5;t6\nuser 7;3;1;6;2;5;4\n;;;;;;\n",
    'id,order,permutation\n17,6,"[3, 1, 6, 2, 5, 4]"\n',
    "| name | a | b | c | d | e | f |\n|---|---|---|---|---|---|---|\n| x | 3 | 1 | 6 | 2 | 5 | 4 |",
    '{"order": 6, "permutation": [3, 1, 6, 2, 5, 4], "repeated_vectors": [[1, 2]]}',
    '{"name": "mine", "tones6": [2, 0, 5, 1, 4, 3]}',
    "6 1\n2 0 5 1 4 3",
    "6\n3 1 6 2 5 4",
    "1: 3 1 6 2 5 4",
    "3 1 6 2 5 4 (Welch, p=7)",
    "3 1 6 2 5 4 W1",
    "2026-01-05 12:00:01 [INFO] on 2 cores\n2026-01-05 12:00:02 [INFO] Solution #3: 3 1 6 2 5 4\ndone in 0.3 s",
    "1: ....\n2: ....\nfound [3, 1, 6, 2, 5, 4]",
    "[12:00:01] found order 6 in 15ms: [3, 1, 6, 2, 5, 4] (try 12)",
    drawn("0", "1"),
    drawn("0", "1", " "),
    drawn("0", "1", ","),
    "[" + drawn("0", "1", " ", "[", "]") + "]",
    "A = [" + drawn("0", "1", " ", after=";") + "]",
    drawn(".", "#"),
    drawn("-", "*", " "),
    drawn("·", "●", " "),
    drawn("   ", " X ", "|", "|", "|\n" + "+---" * 6 + "+"),
    drawn("", "x", ","),
    "1 2 3 4 5 6\n" + drawn(".", "X", " "),
    "  1 2 3 4 5 6\n" + numbered(drawn(".", "X", " "), " "),
    numbered(drawn(".", "#"), ": ", range(6)),
    numbered(drawn("·", "●", " "), " | ", range(6, 0, -1)) + "\n    1 2 3 4 5 6",
    ",1,2,3,4,5,6\n" + numbered(drawn("", "x", ","), ","),
    "array([" + drawn("False", " True", ", ", "[", "],") + "])",
    drawn("FALSE", "TRUE", ";"),
    drawn('"FALSE"', '"TRUE"', ","),
    "order: 6\npermutation:\n" + "".join(f"- {y}\n" for y in ARRAY) + "is_costas: true\n",
    "- - " + "\n  - ".join(map(str, ARRAY)),
    "".join(f"* {y - 1}\n" for y in ARRAY),
    "".join(f"- - {x}\n  - {y}\n" for x, y in DOTS),
]

DAMAGED = {
    "3 1 6 2 5 5": "repeated: 5; missing: 4",
    "3 1 6 2 5": "not a permutation",
    "3 1 2 x 5 4": "'x' is not a whole number",
    "3 1 2 4 5O": "'5O' is not a whole number",
    "3 1 2.5 4": "'2.5' is not a whole number",
    "3 1 2 -4": "not a permutation",
    "[3, 1, 2, ?]": "'?' is not a whole number",
    "[1, 3, 2, ..., 6, 5, 4]": "'...' is not a whole number",
    "3,1,,2": "an entry is empty",
    "[3, 1, 2": "never closed",
    "solution: 3 1 6 2 5 9": "out of range: 9",
    "name,t1,t2,t3\nx,1,two,3": "'two' is not a whole number",
    "0 1 0\n1 0 0\n0 1 0": "not a permutation",
    "X..\n.X.": "ends after 2 rows",
    "  1 2 3\n1 X..\n3 .X.": "missing: 2",
    "1 X..\n2 .X.": "ends after 2 rows",
    "- 1\n- 3\n- 2\n- x": "'x' is not a whole number",
    "True False False\nFalse True False\nFalse True False": "not a permutation",
    "(1,1), (2,3), (2,2)": "not a permutation",
    "4 2\n1 2 4 3": "promises 2 arrays",
    '{"permutation": [1, 3, 2': "not valid JSON",
    "no numbers here": "o array found",
}


def mutated(text, chance):
    """Return a text or some bytes with one or two small pieces cut out, repeated or replaced."""
    for _ in range(chance.randint(1, 2)):
        at, other = chance.randrange(len(text) + 1), chance.randrange(len(text) + 1)
        sign = chance.choice('0123456789 \n\t,;[](){}.-#%"xX=:|&\\')
        piece = chance.choice([text[:0], text[other : other + 3], sign if isinstance(text, str) else sign.encode()])
        text = text[:at] + piece + text[at + chance.choice([0, 1, len(piece)]) :]
    return text
