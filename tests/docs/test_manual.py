"""The examples in the docstrings and in the manual run."""

import doctest
import inspect
import pkgutil
import re
from importlib import import_module

import pytest
from support import ROOT, run_snippet, snippets_of

import costas
from costas.tools.write_api_page import MARK, api_page

PACKAGES = ("costas", "costas.generators", "costas.analyses")
MODULES = sorted({m.name for name in PACKAGES for m in pkgutil.walk_packages(import_module(name).__path__, f"{name}.")})
PAGES = [page.name for page in sorted((ROOT / "docs").glob("*.md")) if snippets_of(page.name)]


@pytest.mark.slow
def test_the_docstring_examples():
    results = [doctest.testmod(import_module(name)) for name in MODULES]
    assert sum(result.attempted for result in results) > 20
    assert sum(result.failed for result in results) == 0


@pytest.mark.slow
@pytest.mark.parametrize("page", [page for page in PAGES if page != "plugins.md"])  # That one installs packages.
def test_the_snippets_of_a_page(page, tmp_path):
    assert "".join(run_snippet(language, code, tmp_path) for language, code in snippets_of(page))


def test_every_public_name_loads_and_is_in_the_manual():
    manual = (ROOT / "docs" / "api.md").read_text()
    assert [name for name in costas.__all__ if getattr(costas, name) is None or f"`{name}" not in manual] == []


def test_the_api_page_is_what_the_code_gives():
    page = (ROOT / "docs" / "api.md").read_text()
    assert page == api_page(page.partition(MARK)[0]), "run `make docs`"


def test_every_public_function_says_what_it_takes_and_returns():
    lacking = []
    for name in costas.__all__:
        if inspect.isfunction(function := getattr(costas, name)):
            signature, text = inspect.signature(function), inspect.getdoc(function)
            lacking += [f"{name}: {each}" for each in signature.parameters if not re.search(rf"\b{each}:", text)]
            if signature.return_annotation is not None and not re.search(r"^(Returns|Yields):", text, re.MULTILINE):
                lacking.append(f"{name}: its result")
    assert lacking == []
