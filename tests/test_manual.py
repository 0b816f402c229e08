"""The examples in the docstrings and in the manual run."""

import doctest
import pkgutil
from importlib import import_module

import pytest
from support import ROOT, run_snippet, snippets_of

import costas

PACKAGES = ("costas", "costas.generators", "costas.analyses")
MODULES = sorted({m.name for name in PACKAGES for m in pkgutil.walk_packages(import_module(name).__path__, f"{name}.")})
PAGES = [page.name for page in sorted((ROOT / "docs").glob("*.md")) if snippets_of(page.name)]


def test_the_docstring_examples():
    results = [doctest.testmod(import_module(name)) for name in MODULES]
    assert sum(result.attempted for result in results) > 20
    assert sum(result.failed for result in results) == 0


@pytest.mark.parametrize("page", [page for page in PAGES if page != "plugins.md"])  # That one installs packages.
def test_the_snippets_of_a_page(page, tmp_path):
    assert "".join(run_snippet(language, code, tmp_path) for language, code in snippets_of(page))


def test_every_public_name_loads_and_is_in_the_manual():
    manual = (ROOT / "docs" / "api.md").read_text()
    assert [name for name in costas.__all__ if getattr(costas, name) is None or f"`{name}" not in manual] == []
