"""A plugin's authors and home page, in the ways that packaging tools write them."""

from pathlib import Path

import pytest

from costas.plugins.registry import Installed
from costas.site_builder.dataset.credits import credit_for


@pytest.mark.parametrize(
    ("lines", "authors", "home_page"),
    [
        ("", "", ""),
        ("Author: Zoë A\nAuthor-email: a@example.org\nHome-page: http://example.org", "Zoë A", "http://example.org"),
        ('Author: A\nAuthor-email: "B, Jr." <b@example.org>, Çé <c@example.org>', "A, B, Jr., Çé", ""),
        ("Author: Ann B\nAuthor-email: Ann B <b@example.org>, Ann <a@example.org>", "Ann B, Ann", ""),
        (
            "Project-URL: Source, https://example.org/s\nProject-URL: Home Page, https://example.org",
            "",
            "https://example.org",
        ),
        ("Project-URL: Issues, https://example.org/i\nHome-page: javascript:alert(1)", "", ""),
    ],
)
def test_the_credit(lines, authors, home_page, monkeypatch):
    Path("acme-1.dist-info").mkdir()
    Path("acme-1.dist-info/METADATA").write_text(f"Name: acme\nVersion: 1\n{lines}\n", encoding="utf-8")
    monkeypatch.syspath_prepend(Path.cwd())
    assert credit_for(Installed(None, "acme")) == {"authors": authors, "home_page": home_page}
