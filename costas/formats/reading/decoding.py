"""From bytes to text, whatever program saved them, or the true name of a file that is not text."""

import json
import logging
import re
import unicodedata
from collections.abc import Iterable

from .context import Context, NoArrayError

_COPY, _SAVE = "copy the arrays out as text", "save the arrays as text or .npy"
_UNREAD = {
    rb"%PDF-[0-9]": f"a PDF; {_COPY}",
    rb"RIFF....WAVE|RF64|FORM....AIF|fLaC|OggS|ID3|....ftypM4A|\xff\xfb": "a sound file; give its tones as numbers",
    rb"\x89PNG|\xff\xd8\xff|GIF8|II\*\0|MM\0\*|BM....\0{4}|RIFF....WEBP": "an image; write its dots as text",
    rb"Octave-1-[LB]": "in Octave's binary format; save it again with -text or -v7",
    rb"MATLAB 7\.3 MAT-file": "a MAT-file of version 7.3, which is HDF5; save it again with -v7",
    rb"\x89HDF|CDF[\x01\x02]": f"an HDF5 or NetCDF file; {_SAVE}",
    rb"\x80[\x02-\x05].*\.\Z": f"a Python pickle, which is never opened; {_SAVE}",
    rb"RD[XAB][23]\n|X\n\0\0\0": "saved R data; save it again with write.csv",
    rb"PAR1|ARROW1|SQLite format 3": "a Parquet, Arrow or SQLite file; save its table as CSV",
    rb"7z\xbc\xaf|Rar!|\x28\xb5\x2f\xfd|\x04\x22\x4d\x18": "packed with 7-Zip, RAR, Zstandard or LZ4; unpack it",
    rb"\xd0\xcf\x11\xe0": f"an old Office document, or one with a password; {_COPY}",
    rb"\0\x05\x16\x07": "a side file that macOS adds; give the file of the same name without the ._",
}
_UNREAD_ZIPS = {
    r"word/document\.xml": f"a Word document; {_COPY}",
    r"ppt/presentation\.xml|mimetype": f"a presentation, an OpenDocument text or an e-book; {_COPY}",
    r"xl/workbook\.bin|Index/Document\.iwa": "an .xlsb or Apple iWork file; save it as .xlsx or CSV",
    r".*/data\.pkl": f"a PyTorch pickle, which is never opened; {_SAVE}",
}
_INVISIBLE = re.compile(r"\x1b\[[0-9;]*[A-Za-z]|[\ufeff\u200b-\u200f\u2060\u00ad\x1a]")
_PLAIN = str.maketrans("\u2212\u2013\u201c\u201d\u2018\u2019\u3001\u2028\u2029\x85\f\v", "--\"\"'',\n\n\n  ")

logging.getLogger("bs4.dammit").addHandler(logging.NullHandler())  # It would print a false warning for an empty file.


def decode(data: bytes, context: Context) -> str:
    """Return the text in some bytes, or raise InputError if they are not text."""
    if b"\0" in data or re.match(rb"%PDF-[0-9.]+\s*[\r\n]", data):
        if known := next((what for signature, what in _UNREAD.items() if re.match(signature, data, re.DOTALL)), None):
            raise NoArrayError(f"{context.name}: this is {known}")
        if sound := re.match(rb"[\t\r -~]++\n[\s -~]*+\0(?![\s -~]\0)", data):
            context.fail(sound[0].count(b"\n") + 1, "this text is damaged by binary data")
    text = _text_of(data)
    if b"\0" in data and re.search("[\0-\x06]", text):
        raise NoArrayError(f"{context.name}: this is damaged text, or binary data of an unknown kind; {_SAVE}")
    return text


def _text_of(data: bytes) -> str:
    from bs4 import UnicodeDammit

    # UTF-16 with no byte-order mark shows only in the zero bytes of its plain characters, which need not come first.
    unicode = json.detect_encoding(data[max(data.find(0), 0) // 2 * 2 :])
    # The dots of a grid from an East Asian Windows would be taken for pairs of Western letters.
    eastern = [page for page in ("gbk", "cp932", "cp949") if any(dot.encode(page) in data for dot in "●■")]
    # The last one takes any bytes, so that no statistical detector is asked. Those misread short grids.
    return UnicodeDammit(data, user_encodings=[unicode, *eastern, "windows-1252", "mac-roman"]).unicode_markup or ""


def refuse_by_members(names: Iterable[str], context: Context) -> None:
    """Raise NoArrayError if the names in a zip archive show it to be a kind of file that is not read."""
    for pattern, what in _UNREAD_ZIPS.items():
        if any(re.fullmatch(pattern, name) for name in names):
            raise NoArrayError(f"{context.name}: this is {what}")


def normalise(text: str) -> str:
    """Return the text with plain line ends, spaces, digits and quotes."""
    text = _INVISIBLE.sub("", re.sub(r"\r\r?\n|\r", "\n", text))
    return text if text.isascii() else unicodedata.normalize("NFKC", text).translate(_PLAIN)


def without_fences(text: str) -> str:
    """Blank the lines that fence a block pasted from Markdown."""
    return re.sub(r"(?m)^```\w*\s*?$", "", text) if "```" in text else text
