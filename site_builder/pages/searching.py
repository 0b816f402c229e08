"""What the search can find on a page.

A page's text is kept in whole paragraphs, one to a line, so that a result can quote one without cutting a formula.
"""

import re
from collections.abc import Iterable, Iterator
from html import unescape
from itertools import groupby
from typing import NamedTuple, cast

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


class _Section(NamedTuple):
    anchor: str
    heading: str
    lines: list[str]


def search_entries(location: str, html: str) -> list[Document]:
    """Return an entry for a finished page, and one for each of its sections."""
    title = unescape(re.findall(r'property="og:title" content="([^"]*)"', html)[0])
    lead, _, rest = html[html.index("<main") : html.rindex("</main>")].partition(UNINDEXED)
    page = BeautifulSoup(lead, "html.parser")
    # A result must not quote a contradicted claim without its verdict.
    badge = " ".join(each.get_text() for each in page.select("h1 .badge"))
    heading = _lines(_pieces(page.h1.extract())) if page.h1 else []
    opening, *sections = _sections(page)
    if location.count("/") == 1:
        sections += [each._replace(lines=each.lines[:1]) for each in _sections(BeautifulSoup(rest, "html.parser"))[1:]]
    whole = {"location": location, "title": title, "text": "\n".join(opening.lines + heading), "badge": badge}
    return [whole] + [
        {"location": f"{location}#{each.anchor}", "title": each.heading, "text": "\n".join(each.lines), "page": title}
        for each in sections
    ]


def _sections(page: Tag) -> list[_Section]:
    """Divide a page at its headings. What stands before the first is a section with no anchor."""
    sections = [_Section("", "", [])]
    for is_heading, pieces in groupby(_pieces(page), lambda piece: isinstance(piece, Tag)):
        if is_heading:
            headings = cast(Iterator[Tag], pieces)
            sections += [_Section(_anchor(each), " ".join(_lines(_pieces(each))), []) for each in headings]
        else:
            sections[-1].lines.extend(_lines(pieces))
    return sections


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
