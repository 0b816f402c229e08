"""The BibTeX entries of the whole site and of its arrays."""

import re
from collections.abc import Sequence

from ..config.settings import is_own_catalogue

MAINTAINERS = "The Costas Atlas maintainers"
YEAR = 2026
"""The year of the release. The year of the build would make the site's bytes depend on the clock."""

_BY_NAME = {
    "\\": "textbackslash",
    "{": "textbraceleft",  # BibTeX counts braces even after a backslash, so they cannot be written as \{ and \}.
    "}": "textbraceright",
    "~": "textasciitilde",
    "^": "textasciicircum",
    "<": "textless",
    ">": "textgreater",
    "|": "textbar",
}


def latex(text: str) -> str:
    """Return plain text as LaTeX that prints it and that is safe in a BibTeX field."""
    return re.sub(
        r"[\\{}~^<>|&%$#_]", lambda sign: rf"{{\{_BY_NAME[sign[0]]}}}" if sign[0] in _BY_NAME else rf"\{sign[0]}", text
    )


def citation_key(title: str, authors: Sequence[str]) -> str:
    """Return the key of the site's entry. An author's catalogue can then stand beside Costas Atlas in one file."""
    key = "-".join(re.findall(r"[a-z0-9]+", title.lower())) or "catalogue"
    return f"{key}-own" if key == "costas-atlas" and is_own_catalogue(title, authors) else key


def citation_fields(title: str, version: str, authors: Sequence[str]) -> dict[str, str]:
    """Return the entry's fields other than its address. Inner braces keep BibTeX from changing names and capitals."""
    is_own = is_own_catalogue(title, authors)
    return {
        "author": " and ".join(map(_name, authors)) or f"{{{latex(title) if is_own else MAINTAINERS}}}",
        "title": f"{{{latex(title)}}}",
        "year": str(YEAR),
        "note": f"{'Built on Costas Atlas, release' if is_own else 'Release'} {latex(version)}",
    }


def array_citation_fields(title: str, version: str, authors: Sequence[str]) -> dict[str, str]:
    """Return the fields that all the arrays' entries share. array/citation.js adds the title and the address."""
    site = citation_fields(title, version, authors)
    return {"author": site["author"], "year": site["year"], "note": f"{latex(title)}, {_uncapitalised(site['note'])}"}


def _name(author: str) -> str:
    """BibTeX would divide a name at `and`, turn it round at a comma, and read `others` as et al."""
    return f"{{{latex(author)}}}" if re.search(r",|\b(and|others)\b", author, re.IGNORECASE) else latex(author)


def _uncapitalised(text: str) -> str:
    return text[:1].lower() + text[1:]
