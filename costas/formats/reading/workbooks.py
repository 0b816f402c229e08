"""The sheets of a workbook. Its XML is looked over first, to make up for two habits of the library that reads it.

Calamine gives an error cell as an empty one, and makes room for every cell up to the most distant.
"""

import io
import re
import zipfile
from functools import partial
from typing import Any

from .context import Context, Table
from .numbers import ERROR_CELL, NO_RESULT
from .text import searched, text_tables

_MOST_CELLS = 20_000_000
_XLSX_CELL = re.compile(r"<(?P<tag>(?:\w+:)?c)\b(?P<attributes>[^>]*+)(?<!/)>(?P<content>.*?)</(?P=tag)>", re.DOTALL)
_ODS_CELL = re.compile(r"<(table:(?:covered-)?table-cell)\b([^>]*+)(?:(?<=/)>|>(.*?)</\1>)", re.DOTALL)
# In the old binary format, an error cell or a formula with an error or no result. Each begins with its row.
_XLS_ERROR = re.compile(
    rb"\x05\x02\x08\0(?=.{7}\x01)(..)|\x06\0.[\0-\x08](?=.{6}[\x02\x03]\0.\0\0\0\xff\xff)(..)", re.DOTALL
)


def repacked(members: dict[str, bytes], context: Context) -> bytes:
    """Return an .xlsx or .ods file with each faulty cell written out as text. Refuse one with a sheet too large."""
    packed = io.BytesIO()
    # XlsxWriter stores 0 for every formula, and asks the spreadsheet to work out the true values.
    zero_is_no_result = b'fullCalcOnLoad="1"' in members.get("xl/workbook.xml", b"")
    with zipfile.ZipFile(packed, "w") as archive:
        for name, content in members.items():
            xml = content.decode("latin-1")
            if name == "content.xml":
                xml = _ODS_CELL.sub(_ods_cell, xml)
                span = sum(map(_ods_span, re.split(r"<table:table[\s>]", xml)))  # Its sheets are all loaded at once.
            elif span := _xlsx_span(xml) if "sheetData" in xml else 0:
                xml = _XLSX_CELL.sub(partial(_xlsx_cell, zero_is_no_result), xml)
            if span > _MOST_CELLS:
                context.fail(
                    None, f"this spans more than {_MOST_CELLS:,} cells, which is the limit; clear distant cells"
                )
            archive.writestr(name, xml.encode("latin-1"))
    return packed.getvalue()


def _xlsx_cell(zero_is_no_result: bool, cell: re.Match[str]) -> str:
    tag, attributes, content = cell.groups()
    is_error = re.search(r"\bt=.e\b", attributes)
    has_result = re.search(r"[<:]v\b[^>]*>[^<]|t=.str", cell[0]) and not (zero_is_no_result and "v>0<" in content)
    if not is_error and (has_result or not re.search(r"[<:]f\b", content)):
        return cell[0]
    place, text = "".join(re.findall(r"\sr=.\w+.", attributes)), _error_in(content) if is_error else NO_RESULT
    return f'<{tag}{place} t="str"><v>{text}</v></{tag}>'


def _ods_cell(cell: re.Match[str]) -> str:
    tag, attributes, content = cell.groups("")
    is_error = 'value-type="error"' in attributes or re.search(f">{ERROR_CELL}<", content)
    lacks_result = "table:formula=" in attributes and not re.search(r":(?:\w+-)?value=|<text:p", cell[0])
    if not (is_error or lacks_result):
        return cell[0]
    repeats, text = _repeats(attributes), _error_in(content) if is_error else NO_RESULT
    return f'<{tag} table:number-columns-repeated="{repeats}" office:string-value="{text}"/>'


def _error_in(content: str) -> str:
    return error[0] if (error := re.search(ERROR_CELL, content)) else "#ERROR!"


def _repeats(attributes: str) -> int:
    return int(count[1]) if (count := re.search(r"-repeated=.([0-9]+)", attributes)) else 1


def _xlsx_span(xml: str) -> int:
    """Count the cells from A1 to the last row and the last column that hold anything."""
    cells = re.findall(r"<(?:\w+:)?c\b[^>]*?\sr=.([A-Z]+)([0-9]+)[^>]*+(?<!/)>", xml)
    last = max({column for column, _ in cells}, key=lambda letters: (len(letters), letters), default="")
    width = sum((ord(letter) - ord("A") + 1) * 26**place for place, letter in enumerate(reversed(last)))
    return width * max((int(row) for _, row in cells), default=0)


def _ods_span(xml: str) -> int:
    """Count the same in a format that gives no addresses, but says how often each row and cell is repeated."""
    height = width = y = 0
    for row in re.split(r"<table:table-row\b(?!-|s)", xml)[1:]:
        y, x = y + _repeats(row.partition(">")[0]), 0
        for _, attributes, _ in _ODS_CELL.findall(row):
            x += _repeats(attributes)
            if re.search("value|formula", attributes):
                height, width = y, max(width, x)
    return height * width


def workbook_tables(data: bytes, context: Context) -> list[Table]:
    """Return the tables of each sheet. A workbook of one sheet is a list, and one of several is a document."""
    from python_calamine import CalamineWorkbook

    if not data.startswith(b"PK") and (error := _XLS_ERROR.search(data)):
        row = int.from_bytes(error[1] or error[2], "little") + 1
        context.fail(None, f"row {row} of a sheet holds an error or a formula with no value; save it as .xlsx")
    with context.blaming("workbook", "; save the sheet as CSV"):
        book = CalamineWorkbook.from_filelike(io.BytesIO(data))
        texts = {name: _as_text(book.get_sheet_by_name(name)) for name in book.sheet_names}
    tables = []
    for name, text in texts.items():
        for table in text_tables(text, context.part(f"sheet {name}", "row"), "tsv"):
            table.names = (name, *table.names)
            tables.append(table)
    return searched(tables) if sum(map(bool, texts.values())) > 1 else tables


def _as_text(sheet: Any) -> str:
    """Return a sheet as tab-separated lines, from its first row and its first column that holds anything."""
    rows = (row if row.count("") < len(row) else () for row in sheet.to_python())
    lines = ("\t".join(" ".join(str(cell).removesuffix(".0").split()) for cell in row) for row in rows)
    return "\n" * sheet.start[0] + "\n".join(lines) if sheet.start else ""
