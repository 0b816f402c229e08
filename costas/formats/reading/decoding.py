"""From bytes to text, whatever program saved them."""

import codecs
import re
import unicodedata

from .context import Context

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_INVISIBLE = re.compile(r"\x1b\[[0-9;]*[A-Za-z]|[\ufeff\u200b-\u200f\u2060\u00ad\x1a]")
_PLAIN = str.maketrans("\u2212\u2013\u201c\u201d\u2018\u2019\u3001\u2028\u2029\x85\f\v", "--\"\"'',\n\n\n  ")


def decode(data: bytes, context: Context) -> str:
    """Return the text in some bytes, or raise InputError if they are not text."""
    if data.startswith(b"%PDF-"):
        context.fail(None, "this is a PDF; copy the arrays out as text")
    encoding = next((name for mark, name in _MARKS if data.startswith(mark)), None) or _unmarked(data)
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError as error:
        if not encoding.startswith("utf-8"):
            context.fail(None, f"this is not valid {encoding.upper()} text (byte {error.start})")
        text = _from_code_page(data.removeprefix(codecs.BOM_UTF8))
    if "\0" in text:
        context.fail(text.count("\n", 0, text.index("\0")) + 1, "this is binary data, not text")
    return text


def normalise(text: str) -> str:
    """Return the text with plain line ends, spaces, digits and quotes."""
    text = _INVISIBLE.sub("", re.sub(r"\r\r?\n|\r", "\n", text))
    return text if text.isascii() else unicodedata.normalize("NFKC", text).translate(_PLAIN)


def _unmarked(data: bytes) -> str:
    """Name the encoding of text without a byte-order mark. UTF-16 shows itself by a zero in every other byte."""
    start = data[:400]
    for encoding, zeros in (("utf-16-le", start[1::2]), ("utf-16-be", start[::2])):
        if 2 * zeros.count(0) > len(zeros) > 0:
            return encoding
    return "utf-8"


def _from_code_page(data: bytes) -> str:
    """Decode text that is not UTF-8. Digits are the same in every code page, so only a grid's dots tell them apart."""
    readings = (data.decode(encoding, errors="replace") for encoding in ("gbk", "cp932", "cp949"))
    return next((text for text in readings if re.search("[●■]", text)), None) or data.decode("cp1252", errors="replace")


def without_fences(text: str) -> str:
    """Blank the lines that fence a block pasted from Markdown."""
    return re.sub(r"(?m)^```\w*\s*?$", "", text) if "```" in text else text
