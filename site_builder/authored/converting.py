"""From an author's Markdown or CSS to what the site serves. Each link is replaced by what `relink` returns for it."""

import re
from collections import Counter
from collections.abc import Callable

from bs4 import BeautifulSoup, Tag
from markdown_it import MarkdownIt

Relink = Callable[[str], str]

HEADING = re.compile(r"^h[1-6]$")

_FRONT_MATTER = re.compile(r"\A---\r?\n[\w-]+:.*?^---\r?$", re.DOTALL | re.MULTILINE)
_IMAGE_OF_A_SET = re.compile(r"(^\s*|,\s+)(\S*[^\s,])")
_CSS_LINK = re.compile(r"""/\*.*?\*/|(url\(\s*|@import\s*(?=["']))("[^"]*"|'[^']*'|[^\s)]+)""", re.DOTALL)


def page_html(markdown: str, relink: Relink) -> str:
    """Return a page as HTML. It is read as on GitHub: CommonMark, with tables and an anchor at each heading."""
    parser = MarkdownIt("commonmark").enable(["table", "strikethrough"])
    page = BeautifulSoup(parser.render(_FRONT_MATTER.sub("", markdown)), "html.parser")
    _anchor_headings(page)
    for tag in page.find_all(True):
        for name in {"href", "src", "poster"}.intersection(tag.attrs):
            tag[name] = relink(str(tag[name]))
        if "srcset" in tag.attrs:
            tag["srcset"] = _IMAGE_OF_A_SET.sub(lambda found: found[1] + relink(found[2]), str(tag["srcset"]))
    return str(page)


def first_text(html: str, name: str | re.Pattern[str]) -> str:
    """Return the text of the first element with a name that has any, or else an empty text."""
    texts = (" ".join(tag.get_text().split()) for tag in BeautifulSoup(html, "html.parser").find_all(name))
    return next(filter(None, texts), "")


def _anchor_headings(page: Tag) -> None:
    seen = Counter[str]()
    for heading in page.find_all(HEADING, id=False):
        name = re.sub(r"[^\w -]", "", heading.get_text().strip().lower()).replace(" ", "-")
        heading["id"] = f"{name}-{seen[name]}" if seen[name] else name
        seen[name] += 1


def stylesheet_css(css: str, relink: Relink) -> str:
    """Return a stylesheet with the addresses of its fonts and images replaced."""

    def replaced(found: re.Match[str]) -> str:
        if not found[1]:  # A comment.
            return found[0]
        link = found[2].strip("\"'")
        return found[1] + found[2].replace(link, relink(link))

    return _CSS_LINK.sub(replaced, css)
