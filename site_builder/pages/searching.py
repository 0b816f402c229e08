"""What the search can find on a page.

A page's text is kept in whole paragraphs, one to a line, so that a result can quote one without cutting a formula.
"""

import re
from collections.abc import Iterable, Iterator
from html import unescape

from bs4 import BeautifulSoup, Tag
from bs4.element import NavigableString

from ..dataset.job import Document

SearchEntries = dict[str, list[Document]]
"""The entries of the search index, by the location of their page, such as `orders/16/`."""

UNINDEXED = "<!-- unindexed -->"
"""After this mark in a template, only the headings that have an anchor are indexed, each with its first paragraph.

That is done only for the pages directly under the root: the others come in hundreds, with the same headings.
"""

_NOT_TEXT = {"nav", "form", "noscript", "script", "style", "svg", "template", "kicker", "formula"}
"""The names and classes of the elements that are left out."""

_WITHIN_A_LINE = {"a", "abbr", "b", "code", "em", "i", "kbd", "mark", "s", "span", "strong"}
_AROUND = {"sup": ("^(", ")"), "sub": ("_(", ")"), "td": ("", "; "), "th": ("", "; ")}
_HEADINGS = ("h1", "h2", "h3", "h4", "h5", "h6", "dt")


def search_entries(location: str, html: str) -> list[Document]:
    """Return an entry for a finished page, and one for each of its sections."""
    title = unescape(re.findall(r'property="og:title" content="([^"]*)"', html)[0])
    lead, _, rest = html[html.index("<main") : html.rindex("</main>")].partition(UNINDEXED)
    (_, _, text), *sections = _sections(lead)
    if location.count("/") == 1:
        sections += [(anchor, heading, lines[:1]) for anchor, heading, lines in _sections(rest)[1:]]
    return [{"location": location, "title": title, "text": "\n".join(text)}] + [
        {"location": f"{location}#{anchor}", "title": heading, "text": "\n".join(lines), "page": title}
        for anchor, heading, lines in sections
    ]


def _sections(html: str) -> list[tuple[str, str, list[str]]]:
    """Return the anchor, heading and lines of each section. The first has only lines, the last being the h1."""
    page = BeautifulSoup(html, "html.parser")
    top = page.h1.extract() if page.h1 else None
    parts: list[tuple[str, str, list[str]]] = [("", "", [])]
    for piece in _pieces(page):
        if isinstance(piece, Tag):
            parts.append((_anchor(piece), " ".join(_lines(_pieces(piece))), []))
        else:
            parts[-1][2].append(piece)
    parts[0][2].extend(["\n", *_lines(_pieces(top))] if top else [])
    return [(anchor, heading, _lines(pieces)) for anchor, heading, pieces in parts]


def _pieces(parent: Tag) -> Iterator[str | Tag]:
    """Yield the text within an element, and each heading that begins a section."""
    for node in parent.children:
        if type(node) is NavigableString:
            yield str(node) if node.find_parent("pre") else re.sub(r"\s+", " ", node)
        elif not isinstance(node, Tag) or _NOT_TEXT.intersection([node.name, *node.get_attribute_list("class")]):
            continue
        elif node.name == "math":
            yield "[formula]"
        elif node.name in _HEADINGS and _anchor(node):
            yield node
        else:
            before, after = ("", "") if node.name in _WITHIN_A_LINE else _AROUND.get(node.name, ("\n", "\n"))
            yield from (before, *_pieces(node), after)


def _anchor(heading: Tag) -> str:
    """Return a heading's id, or that of the section which it opens."""
    section = None if heading.find_previous_sibling() else heading.parent
    return str(heading.get("id") or (section.get("id", "") if section and section.name == "section" else ""))


def _lines(pieces: Iterable[str | Tag]) -> list[str]:
    lines = (" ".join(line.split()).strip("; ") for line in "".join(map(str, pieces)).split("\n"))
    return [line for line in lines if line]
