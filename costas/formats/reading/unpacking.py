"""Opening compressed files, archives, workbooks and saved variables. Nothing is ever unpickled."""

import io
import json
import re
import subprocess
import sys
import warnings
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from importlib import import_module
from pathlib import Path, PurePath
from typing import Any

import numpy as np

from ...errors import InputError
from .choosing import resembles_arrays
from .context import MAX_BYTES, Context, Table, is_permutation
from .decoding import decode
from .text import searched, text_tables
from .values import value_tables

_COMPRESSED = {b"\x1f\x8b": "gzip", b"BZh": "bz2", b"\xfd7zXZ": "lzma"}
_MOST_LAYERS = 4
_MOST_CELLS = 20_000_000
_NPY = b"\x93NUMPY"


class Unpacker:
    """Finds the tables in one input, and holds all that is unpacked from it to one limit."""

    def __init__(self) -> None:
        self.room = MAX_BYTES

    def tables(self, data: bytes, filename: str, context: Context, layers: int = 0) -> list[Table]:
        """Return the tables in a file. Its first bytes say what it is; its name only says which language it is in."""
        path = PurePath(filename.lower())
        if layers > _MOST_LAYERS:
            context.fail(None, f"archives are nested more than {_MOST_LAYERS} deep, which is the limit")
        for magic, module in _COMPRESSED.items():
            if data.startswith(magic):
                with _blaming("compressed file", context), import_module(module).open(io.BytesIO(data)) as file:
                    data = self._counted(file.read(self.room + 1), context)
                return self.tables(data, path.stem, context, layers + 1)
        if data.startswith((b"PK\x03\x04", b"PK\x05\x06")):
            return self._archive(data, context, layers)
        if data.startswith(b"\xd0\xcf\x11\xe0"):
            return _workbook(data, context)
        if data.startswith(_NPY):
            return list(value_tables(_npy(data, context), context.part("", "row")))
        if b"MAT-file" in data[:32] or (path.suffix == ".mat" and b"\0" in data[:4]):
            return _variables(self._mat(data, context), context)
        return text_tables(decode(data, context), context, path.suffix[1:])

    def _counted(self, data: bytes, context: Context) -> bytes:
        self.room -= len(data)
        if self.room < 0:
            context.fail(None, f"this unpacks to more than {MAX_BYTES >> 20} MiB, which is the limit on one input")
        return data

    def _archive(self, data: bytes, context: Context, layers: int) -> list[Table]:
        members = {}
        advice = "; unpack it, or save the sheet as CSV"
        with _blaming("zip archive or workbook", context, advice), zipfile.ZipFile(io.BytesIO(data)) as archive:
            for member in archive.infolist():
                with archive.open(member) as file:
                    members[member.filename] = self._counted(file.read(self.room + 1), context)
        if "word/document.xml" in members:
            context.fail(None, "this is a Word document; copy the arrays out as text")
        if members.keys() & {"xl/workbook.xml", "xl/workbook.bin", "META-INF/manifest.xml"}:
            _limit_cells(b"".join(members.values()), context)
            return _workbook(data, context)
        tables = []
        for name, content in members.items():
            path = PurePath(name)
            if content and not path.name.startswith("."):  # macOS adds hidden files to an archive.
                tables += self._member(content, path, context.part(name), layers)
        return tables

    def _member(self, content: bytes, path: PurePath, context: Context, layers: int) -> list[Table]:
        """Return the tables of a file in an archive. It counts as a list only if it resembles arrays."""
        try:
            tables = self.tables(content, path.name, context, layers + 1)
        except InputError as error:
            if self.room < 0 or path.suffix == ".json":
                raise
            context.note(f"passed over, since {str(error).removeprefix(context.name).partition(': ')[2]}")
            return []
        for table in tables:
            table.names = (path.name, path.stem, *table.names)
        is_list = path.suffix != ".npy" and any(
            resembles_arrays(each) or (len(each.rows) > 1 and is_permutation(each.rows[-1].values))
            for each in tables
            if each.rows
        )
        return tables if is_list else searched(tables)

    def _mat(self, data: bytes, context: Context) -> dict[str, Any]:
        if data.startswith(b"MATLAB 7.3"):
            context.fail(None, "this is a MAT-file of version 7.3, which is HDF5; save it again with -v7")
        with _blaming("MAT-file", context):
            # Each variable has a type and a size. Type 15 is compressed, and SciPy would unpack it without limit.
            position, order = 128, ">" if data[126:128] == b"MI" else "<"
            while b"MAT-file" in data[:32] and position + 8 <= len(data):
                kind, size = np.frombuffer(data, f"{order}u4", 2, position).tolist()
                if kind == 15:
                    packed = data[position + 8 : position + 8 + size]
                    self._counted(zlib.decompressobj().decompress(packed, self.room + 1), context)
                position += 8 + size
            script = Path(__file__).with_name("matfile.py")
            result = subprocess.run([sys.executable, "-P", script], input=data, capture_output=True, check=False)
            if result.returncode:
                raise ValueError("".join(result.stderr.decode(errors="replace").splitlines()[-1:]) or "it is damaged")
            variables: dict[str, Any] = json.loads(result.stdout)
        return variables


@contextmanager
def _blaming(kind: str, context: Context, advice: str = "") -> Iterator[None]:
    """Turn whatever a library raises on a damaged file into an InputError. A panic in Rust is no `Exception`."""
    try:
        with warnings.catch_warnings(action="ignore"):
            yield
    except (InputError, KeyboardInterrupt, SystemExit):
        raise
    except BaseException as error:
        context.fail(None, f"this {kind} cannot be read ({error}){advice}")


def _npy(data: bytes, context: Context) -> Any:
    stream = io.BytesIO(data)
    with _blaming(".npy file", context):
        version = np.lib.format.read_magic(stream)
        read_header = np.lib.format.read_array_header_1_0 if version == (1, 0) else np.lib.format.read_array_header_2_0
        shape, fortran, dtype = read_header(stream)
        if dtype.kind not in "biuf" or 0 in shape:
            raise ValueError("it is empty" if 0 in shape else f"it holds {dtype} values, not real numbers")
        return np.frombuffer(data, dtype, offset=stream.tell()).reshape(shape, order="F" if fortran else "C")


def _variables(variables: dict[str, Any], context: Context) -> list[Table]:
    parts = ((name, value, context.part(name, "row")) for name, value in variables.items())
    return [table for name, value, part in parts for table in value_tables(value, part, (name,), strict=False)]


def _limit_cells(xml: bytes, context: Context) -> None:
    """Refuse a sheet with a stray cell far away, since the library makes room for every cell up to it."""
    cells = re.findall(rb'<(?:\w+:)?c r="([A-Z]{1,3})([0-9]{1,7})"[^>]*+(?<!/)>', xml)
    last_column = max({column for column, _ in cells}, key=lambda letters: (len(letters), letters), default=b"")
    width = sum((letter - ord("A") + 1) * 26**place for place, letter in enumerate(reversed(last_column)))
    if width * max((int(row) for _, row in cells), default=0) > _MOST_CELLS:
        context.fail(None, f"a sheet spans more than {_MOST_CELLS:,} cells, which is the limit; save it as CSV")


def _workbook(data: bytes, context: Context) -> list[Table]:
    """Return the tables of each sheet. A workbook of one sheet is a list, and one of several is a document."""
    from python_calamine import CalamineWorkbook

    with _blaming("workbook", context, "; save the sheet as CSV"):
        book = CalamineWorkbook.from_filelike(io.BytesIO(data))
        sheets = {name: book.get_sheet_by_name(name).to_python(skip_empty_area=False) for name in book.sheet_names}
    tables = []
    for name, rows in sheets.items():
        cells = [[" ".join(str(cell).removesuffix(".0").split()) for cell in row] for row in rows]
        margin = next((k for k, column in enumerate(zip(*cells, strict=False)) if any(column)), 0)
        text = "\n".join("\t".join(row[margin:]) for row in cells)
        for table in text_tables(text, context.part(f"sheet {name}", "row"), "tsv"):
            table.names = (name, *table.names)
            tables.append(table)
    return searched(tables) if sum(map(bool, sheets.values())) > 1 else tables
