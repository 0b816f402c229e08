"""The downloads page's snippets turn orbits into the classes that Python lists."""

import subprocess

import naive
import octave
import pytest
from support import rows, run_snippet

from costas import known_classes

# The order on the page has shared classes. These add orbits of a single member, and blocks with many shifts.
OTHER_ORDERS = [104, 105, 126]


@pytest.fixture
def snippet(page):
    """Return the code of a snippet for each of several orders."""
    page.goto("downloads/", wait_until="networkidle")

    def codes(name):
        code = page.locator(f"#orbits-in-{name}").text_content()
        assert "orders/101.json" in code
        return {n: code.replace("orders/101.json", f"orders/{n}.json") for n in [101, *OTHER_ORDERS]}

    return codes


def check(n, printed):
    count, _, arrays = printed.partition("\n")
    assert count == f"{len(known_classes(n))} classes"
    assert sorted(map(naive.canonical, rows(arrays))) == sorted(known_classes(n))


def test_in_python(snippet, tmp_path):
    for n, code in snippet("python").items():
        check(n, run_snippet("python", f"{code}\nfor f in arrays(order): print(*f)", tmp_path))


@pytest.mark.skipif(not octave.on_path(), reason="Octave is not installed")
def test_in_octave(snippet, tmp_path):
    for n, code in snippet("matlab").items():
        (tmp_path / "expand.m").write_text(f"{code}\nfprintf([repmat('%d ', 1, {n}) '\\n'], arrays');")
        result = subprocess.run([octave.on_path(), "--norc", "expand.m"], capture_output=True, text=True, check=False)
        assert result.returncode == 0, result.stderr
        check(n, result.stdout)
