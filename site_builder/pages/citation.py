"""The BibTeX entry of the whole site. An array's page makes its own in the same way, in array/citation.js."""

import re

AUTHOR = "The Costas Atlas maintainers"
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


def citation_fields(title: str, version: str) -> dict[str, str]:
    """Return the entry's fields other than its address. Inner braces keep BibTeX from changing names and capitals."""
    return {
        "author": f"{{{AUTHOR}}}",
        "title": f"{{{latex(title)}}}",
        "year": str(YEAR),
        "note": f"Release {latex(version)}",
    }
