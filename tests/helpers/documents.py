"""A few arrays, and ways to write them into documents and files for the reader."""

import io
import zipfile
from pathlib import Path

import openpyxl

from costas import read_arrays

FIVE, OTHER, SIX, SEVEN = (1, 3, 4, 2, 5), (2, 4, 1, 5, 3), (3, 1, 6, 2, 5, 4), (4, 2, 5, 1, 7, 6, 3)


def read(source, **options):
    """Return the arrays in a text, some bytes or a file, and the notes on them as one text."""
    notes = []
    arrays = read_arrays(source.encode() if isinstance(source, str) else source, note=notes.append, **options)
    return arrays, "\n".join(notes)


def joined(values, between=" "):
    return between.join(map(str, values))


def drawn(f, blank=".", dot="X", between=""):
    return [between.join(dot if height == y else blank for height in f) for y in range(1, len(f) + 1)]


def zipped(members):
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return packed.getvalue()


def workbook(**sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, cells in sheets.items():
        sheet = book.create_sheet(name)
        for row in cells:
            sheet.append(row)
    book.save("book.xlsx")
    return Path("book.xlsx")
