"""Writing arrays out. Every form but SVG reads back as the same arrays."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import groupby, islice

from ..arrays.sequences import as_sequence
from ..arrays.shapes import MAX_ORDER, PermutationLike, as_permutation
from ..errors import InputError, suggestion

MOST_DRAWINGS = 1000
_CELL = 12
_PICTURES = ("grid", "latex", "svg")

Arrays = Iterable[Sequence[int]]


def format_arrays(arrays: Iterable[PermutationLike], format: str = "text", *, base: int = 1, hops: bool = False) -> str:
    """Write arrays as text that people or other programs can read.

    Args:
        arrays: 1-based permutations, of any orders.
        format: One of `text`, `json`, `csv`, `grid`, `matlab`, `c`, `latex` and `svg`. A CSV of several orders has
            rows of several lengths, which `numpy.loadtxt` refuses.
        base: The number of the first row, 0 or 1. Pictures (`grid`, `latex` and `svg`) are the same for both.
        hops: Take sequences of any whole numbers, and write them as they are. A picture's rows then run from the
            lowest tone to the highest.

    Returns:
        The text. `read_arrays` reads permutations back from every format but `svg`.

    Raises:
        InputError: An array is not a permutation, the format or the base is unknown, or an SVG would hold more
            than 1,000 arrays.

    Examples:
        >>> format_arrays([(1, 3, 2)], "csv", base=0)
        '0,2,1\\n'
    """
    return "".join(pieces(map(as_sequence if hops else as_permutation, arrays), format, base, hops=hops))


def pieces(arrays: Arrays, format: str, base: int, *, hops: bool = False) -> Iterator[str]:
    """Yield the output bit by bit, holding one array at a time."""
    if format not in _WRITERS:
        raise InputError(f"unknown format '{format}'. {suggestion(format, _WRITERS)}")
    if base not in (0, 1):
        raise InputError(f"the base must be 0 or 1, not {base}")
    if hops and base == 0:
        raise InputError("sequences of hops are written as they are, so --base 0 does not go with --hops")
    if format in _PICTURES:
        arrays = map(_from_row_one, arrays) if hops else arrays
    elif base == 0:
        arrays = ([row - 1 for row in array] for array in arrays)
    return (_WRITERS | _HOP_WRITERS if hops else _WRITERS)[format](arrays)


def json_list(items: Iterable[str]) -> Iterator[str]:
    """Yield a JSON list of already encoded items, one to a line."""
    opening = "[\n"
    for item in items:
        yield opening + item
        opening = ",\n"
    yield "[]\n" if opening == "[\n" else "\n]\n"


def _joined(array: Sequence[int], separator: str) -> str:
    return separator.join(map(str, array))


def _from_row_one(sequence: Sequence[int]) -> list[int]:
    """Return the row of each hop in a picture, where the lowest tone has row 1."""
    lowest = min(sequence)
    if (rows := max(sequence) - lowest + 1) > MAX_ORDER:
        raise InputError(f"a picture has at most {MAX_ORDER:,} rows, and these tones need {rows:,}")
    return [tone - lowest + 1 for tone in sequence]


def _csv(arrays: Arrays) -> Iterator[str]:
    for index, array in enumerate(arrays):
        # A first row of 0,1,2,... would read back as the header that pandas writes. It is never a Costas array.
        like_a_header = not index and len(array) > 2 and list(array) == list(range(len(array)))
        yield _joined(array, ",") + (",\n" if like_a_header else "\n")


def _grid(arrays: Arrays) -> Iterator[str]:
    for index, array in enumerate(arrays):
        yield "\n" if index else ""
        columns = defaultdict(list)
        for column, row in enumerate(array):
            columns[row].append(column)
        for row in range(1, max(array) + 1):
            line = bytearray(b". " * len(array))
            for column in columns[row]:
                line[2 * column] = ord("X")
            yield line[:-1].decode() + "\n"


def _variables(arrays: Arrays, stem: str) -> Iterator[tuple[str, int, Arrays]]:
    """Yield a name, the order and the arrays for each run of one order."""
    uses = Counter[int]()
    for order, run in groupby(arrays, key=len):
        uses[order] += 1
        yield f"{stem}{order}" + (f"_{uses[order]}" if uses[order] > 1 else ""), order, run


def _matlab(arrays: Arrays, stem: str = "costas") -> Iterator[str]:
    for name, _, run in _variables(arrays, stem):
        for index, array in enumerate(run):
            yield (";\n    " if index else f"{name} = [") + _joined(array, " ")
        yield "];\n"


def _c(arrays: Arrays, stem: str = "costas", element: str = "unsigned short") -> Iterator[str]:
    for name, order, run in _variables(arrays, stem):
        yield f"static const {element} {name}[][{order}] = {{\n"
        yield from (f"    {{{_joined(array, ', ')}}},\n" for array in run)
        yield "};\n"


def _latex(arrays: Arrays) -> Iterator[str]:
    """Yield a TikZ picture of each array, the same as the site offers."""
    for array in arrays:
        yield "\\begin{tikzpicture}[x=3mm, y=-3mm]\n"
        yield f"  \\draw[step=3mm, gray!40] (0,0) grid ({len(array)},{max(array)});\n"
        yield f"  \\foreach \\y [count=\\x] in {{{_joined(array, ',')}}} \\fill (\\x-0.5,\\y-0.5) circle (1mm);\n"
        yield "\\end{tikzpicture}\n"


def _svg(arrays: Arrays) -> Iterator[str]:
    drawn = list(islice(arrays, MOST_DRAWINGS + 1))
    if len(drawn) > MOST_DRAWINGS:
        raise InputError(f"one SVG file holds at most {MOST_DRAWINGS} arrays; choose fewer, or another format")
    wide, high = max(map(len, drawn), default=0) + 2, max(map(max, drawn), default=0) + 2
    across = max(1, min(len(drawn), 8))
    width, height = across * wide, -(-len(drawn) // across) * high
    yield (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {width} {height}" '
        f'width="{width * _CELL}" height="{height * _CELL}">\n'
    )
    for index, array in enumerate(drawn):
        n, rows = len(array), max(array)
        lines = "".join(f"M{k} 0v{rows}" * (k <= n) + f"M0 {k}h{n}" * (k <= rows) for k in range(max(n, rows) + 1))
        yield f'<g transform="translate({index % across * wide + 1} {index // across * high + 1})">'
        yield f'<title>{_joined(array, " ")}</title><path d="{lines}" stroke="#bbb" stroke-width=".05"/>'
        yield "".join(f'<circle cx="{x}.5" cy="{y - 1}.5" r=".36"/>' for x, y in enumerate(array)) + "</g>\n"
    yield "</svg>\n"


_WRITERS: dict[str, Callable[[Arrays], Iterator[str]]] = {
    "text": lambda arrays: (_joined(array, " ") + "\n" for array in arrays),
    "json": lambda arrays: json_list(f"[{_joined(array, ', ')}]" for array in arrays),
    "csv": _csv,
    "grid": _grid,
    "matlab": _matlab,
    "c": _c,
    "latex": _latex,
    "svg": _svg,
}

_HOP_WRITERS: dict[str, Callable[[Arrays], Iterator[str]]] = {
    "matlab": lambda sequences: _matlab(sequences, "hops"),
    "c": lambda sequences: _c(sequences, "hops", "long long"),
}
