"""Telling what a file is by its signature, and opening it: archives, workbooks and saved variables."""

import io
import json
import re
import subprocess
import sys
import tarfile
import zipfile
import zlib
from importlib import import_module
from pathlib import Path, PurePath
from typing import IO, Any

import numpy as np

from ...errors import InputError
from .context import MAX_BYTES, Context, Table, is_permutation
from .damage import resembles_arrays
from .datasets import order_files
from .decoding import decode, refuse_by_members
from .text import searched, text_tables
from .values import value_tables, variable_tables
from .workbooks import repacked, workbook_tables

_SIGNATURES = {
    "gzip": rb"\x1f\x8b\x08",
    "bz2": rb"BZh[1-9](?:1AY&SY|\x17rE8P\x90)",
    "lzma": rb"\xfd7zXZ\0",
    "zip": rb"PK(?:\x03\x04|\x05\x06)",
    "tar": rb".{257}ustar(?:  )?\0",
    "xls": rb"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1.*?(?:W\0o\0r\0k\0b|B)\0o\0o\0k\0\0",
    "npy": rb"\x93NUMPY",
    "mtx": rb"%%MatrixMarket matrix ",
    # Version 4 has no mark, but begins with a variable: its type, its shape, whether it is complex, and its name.
    "mat": rb".{124}(?:\0\x01IM|\x01\0MI)|(?:[\0-4]\0\0\0|\0\0[\x03\x04].).{8}[\0\x01]{4}(?:.\0\0\0|\0\0\0.)[A-Za-z]",
}
_MOST_LAYERS = 4
_HIDDEN = re.compile(r"(?:^|[/\\])\.[^./\\]")


class Unpacker:
    """Finds the tables in one input, and holds all that is unpacked from it to one limit."""

    def __init__(self) -> None:
        self.room = MAX_BYTES

    def tables(self, data: bytes, filename: str, context: Context, layers: int = 0) -> list[Table]:
        """Return the tables in a file. Its first bytes say what it is; its name only says which language it is in."""
        path = PurePath(filename.lower())
        if layers > _MOST_LAYERS:
            context.fail(None, f"archives are nested more than {_MOST_LAYERS} deep, which is the limit")
        match kind := next((kind for kind, sign in _SIGNATURES.items() if re.match(sign, data, re.DOTALL)), "text"):
            case "gzip" | "bz2" | "lzma":
                with context.blaming("compressed file"):
                    data = self._read(import_module(kind).open(io.BytesIO(data)), context)
                return self.tables(data, path.stem, context, layers + 1)
            case "zip":
                return self._zip(data, context, layers)
            case "tar":
                return self._archive(self._tar_files(data, context), context, layers)
            case "xls":
                return workbook_tables(data, context)
            case "npy":
                return list(value_tables(_npy(data, context), context.part("", "row")))
            case "mtx":
                return list(value_tables(_through_scipy(data, kind, context), context.part("", "row")))
            case "mat":
                self._count_variables(data, context)
                return variable_tables(_through_scipy(data, kind, context).items(), context)
        return text_tables(decode(data, context), context, path.suffix[1:])

    def _read(self, file: IO[bytes], context: Context) -> bytes:
        data = file.read(self.room + 1)
        self.room -= len(data)
        if self.room < 0:
            context.fail(None, f"this unpacks to more than {MAX_BYTES >> 20} MiB, which is the limit on one input")
        return data

    def _count_variables(self, data: bytes, context: Context) -> None:
        """Count a MAT-file's compressed variables, which have type 15. SciPy would unpack them without limit."""
        position, order = 128, {b"MI": ">", b"IM": "<"}.get(data[126:128])
        with context.blaming("MAT-file"):
            while order and position + 8 <= len(data):
                kind, size = np.frombuffer(data, f"{order}u4", 2, position).tolist()
                position += 8 + size
                if kind == 15:
                    packed = data[position - size : position]
                    self._read(io.BytesIO(zlib.decompressobj().decompress(packed, self.room + 1)), context)

    def _tar_files(self, data: bytes, context: Context) -> list[tuple[str, bytes]]:
        self.room += len(data)  # Its files are not compressed, so they were counted with it.
        with context.blaming("tar archive", "; it is damaged or cut short"):
            tar = tarfile.open(None, "r:", io.BytesIO(data), errors="replace")  # noqa: SIM115
            files = [(each.name, tar.extractfile(each)) for each in tar if each.isfile()]
            if set(data[tar.offset :]) != {0}:  # Zeros mark the end, but the library also ends at a bad header.
                raise ValueError(f"a header at byte {tar.offset} is bad or missing")
            return [(name, self._read(file, context)) for name, file in files if file]

    def _zip(self, data: bytes, context: Context, layers: int) -> list[Table]:
        """Return the tables in a zip archive. The names of its files tell whether it is more than an archive."""
        with context.blaming("zip archive or workbook", "; unpack it, or save the sheet as CSV"):
            archive = zipfile.ZipFile(io.BytesIO(data))
            files = [(each.filename, self._read(archive.open(each), context)) for each in archive.infolist()]
        members = dict(files)
        if "xl/workbook.xml" in members or b"opendocument.spreadsheet" in members.get("mimetype", b""):
            return workbook_tables(repacked(members, context), context)
        if "indptr.npy" in members or {"format.npy", "shape.npy", "data.npy"} <= members.keys():
            return list(value_tables(_through_scipy(data, "npz", context), context.part("", "row")))
        refuse_by_members(members, context)
        return self._archive(files, context, layers)

    def _archive(self, files: list[tuple[str, bytes]], context: Context, layers: int) -> list[Table]:
        """Return the tables of an archive's files, even if two have one name, but not of those that are hidden."""
        named = dict(files)
        if context.wanted is None and (orders := order_files(named, context)):
            context.note("read it as a dataset, and took the classes of its orders alone")
            return [
                table for name in orders for table in self.tables(named[name], name, context.part(name), layers + 1)
            ]
        tables = []
        for name, content in files:
            if _HIDDEN.search(name):
                context.note("passed over hidden files")
            elif content:
                tables += self._member(content, PurePath(name), context.part(name), layers)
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
        return tables if path.suffix != ".npy" and any(map(_is_meant_as_arrays, tables)) else searched(tables)


def _is_meant_as_arrays(table: Table) -> bool:
    return resembles_arrays(table) or (len(table.rows) > 1 and is_permutation(table.rows[-1].values))


def _npy(data: bytes, context: Context) -> Any:
    with context.blaming(".npy file"):
        array = np.load(io.BytesIO(data), allow_pickle=False)
        if array.dtype.kind not in "biuf" or not array.size:
            raise ValueError(f"it holds {array.dtype} values, not real numbers" if array.size else "it is empty")
    return array


def _through_scipy(data: bytes, kind: str, context: Context) -> Any:
    with context.blaming("MAT-file" if kind == "mat" else "sparse matrix"):
        script = Path(__file__).with_name("scipy_files.py")
        result = subprocess.run([sys.executable, "-P", script, kind], input=data, capture_output=True, check=False)
        if result.returncode:
            raise ValueError("".join(result.stderr.decode(errors="replace").splitlines()[-1:]) or "it is damaged")
        return json.loads(result.stdout)
