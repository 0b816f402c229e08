"""Reading an author's files, and finding where their links lead."""

import os
import posixpath
import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from pathlib import Path
from urllib.parse import quote, unquote

from costas.errors import InputError
from costas.formats.reading.context import Context
from costas.formats.reading.decoding import decode

from .converting import HEADING, Relink, first_text, page_html, stylesheet_css

MARKDOWN = (".md", ".markdown")

_ELSEWHERE = re.compile(r"//|(?!file:)[a-z][a-z0-9+.-]+:", re.IGNORECASE)
"""A link to another host. One letter before a colon is a drive of the author's machine."""


@dataclass
class Converted:
    """A page or a stylesheet, as the site serves it."""

    source: Path
    text: str = ""
    files: dict[str, Path] = field(default_factory=dict)
    """The files that it links to, by their paths from its own folder in the site."""
    addresses: dict[str, str] = field(default_factory=dict)
    """For each of its other links, as it was written, the address within the site that it stands for."""
    sought: list[Path] = field(default_factory=list)
    """Where a file was looked for, whether or not one was found."""

    @property
    def title(self) -> str:
        """A page's first heading."""
        return first_text(self.text, HEADING)

    def broken(self, link: str, why: str) -> str:
        """Return the message for a broken link, with its line."""
        written = re.compile(rf"""(^|[\s(<"'])({re.escape(link)}|{re.escape(unquote(link))})($|[\s)>"'])""")
        lines = (n for n, line in enumerate(_text_of(self.source).splitlines(), 1) if written.search(line))
        place = next((f", line {n}" for n in lines), "")
        return f"{self.source}{place}: the link '{unquote(link)}' is broken: {why}"


def address_of(page: str) -> str:
    """Return the address of a page, such as `proof` for `notes/proof.md`."""
    return Path(page).stem


def read_page(folder: Path, name: str, pages: Iterable[str]) -> Converted:
    """Convert one of the pages of the catalogue in a folder, given the names of them all."""
    listed = {_plain(folder / each): address_of(each) for each in pages}
    return _converted(folder, name, page_html, listed)


def read_stylesheet(folder: Path, name: str) -> Converted:
    """Convert the stylesheet of the catalogue in a folder."""
    return _converted(folder, name, stylesheet_css, {})


def content_of(file: Path) -> bytes:
    """Return the bytes of an author's file, or raise InputError."""
    try:
        return file.read_bytes()
    except OSError as error:
        raise InputError(f"cannot read {file}: {error.strerror}") from None


def _converted(folder: Path, name: str, convert: Callable[[str, Relink], str], pages: dict[Path, str]) -> Converted:
    """A link leads to one of the pages, or else to another of the author's files, or else into the site."""
    made = Converted(folder / name)

    def relink(link: str) -> str:
        path, ending = _split(link)
        if _ELSEWHERE.match(link) or not (path or pages):
            return link
        start = folder if path.startswith("/") else made.source.parent
        file = _plain(start / path.lstrip("/") if path else made.source)
        made.sought.append(file)
        is_file = os.path.isfile(file)  # noqa: PTH113 (pathlib raises for a name that is too long.)
        if is_file and file.suffix.lower() not in MARKDOWN:
            place = "/".join("up" if part == ".." else part for part in Path(os.path.relpath(file, folder)).parts)
            made.files[f"files/{place}"] = file
            return quote(f"files/{place}") + ending
        address = f"{pages[file]}/" if file in pages else _from_the_root(path)
        made.addresses[link] = quote(address) + ending
        return f"../{made.addresses[link]}" if path else link

    made.text = convert(_text_of(made.source), relink)
    return made


def _split(link: str) -> tuple[str, str]:
    """Return the path in a link, and its query and fragment."""
    path = re.split(r"[?#]", link)[0]
    return unquote(path).replace("\0", "\ufffd"), link[len(path) :]


def _from_the_root(path: str) -> str:
    """Every page stands one step below the root, so `../orders/`, `/orders/` and `orders/` can mean only one thing."""
    address = posixpath.normpath(f"/{path}").lstrip("/")
    return f"{address}/" if address and path.endswith("/") else address


def _plain(path: Path) -> Path:
    return Path(os.path.normpath(path.absolute()))


def _text_of(file: Path) -> str:
    return decode(content_of(file), Context(str(file)))
