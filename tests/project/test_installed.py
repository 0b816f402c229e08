"""The wheel, in an environment of its own, and plugins installed beside it."""

import json
import re
import shutil
import subprocess
import sys
import zipfile

import pytest
from support import ROOT, run_snippet, snippets_of

LEFT_OUT = shutil.ignore_patterns(".*", "__pycache__", "*.egg-info", "site", "build", "dist", "imports", "node_modules")


@pytest.fixture(scope="session")
def clean_environment(tmp_path_factory):
    """Return a folder with a copy of the source, its wheel, and an environment that holds the wheel."""
    folder = tmp_path_factory.mktemp("installed")
    shutil.copytree(ROOT, folder / "source", ignore=LEFT_OUT)
    subprocess.run(
        [sys.executable, "-m", "build", "--wheel", "--no-isolation", "-o", folder, folder / "source"], check=True
    )
    subprocess.run([sys.executable, "-m", "venv", folder / "env"], check=True)
    run_snippet("sh", "pip install --no-compile -c source/constraints.txt *.whl pytest", folder, folder / "env" / "bin")
    return folder


def test_the_wheel_holds_one_package_and_builds_a_site_in_an_empty_folder(clean_environment, tmp_path):
    with zipfile.ZipFile(next(clean_environment.glob("*.whl"))) as wheel:
        assert {name.partition("/")[0] for name in wheel.namelist() if ".dist-info" not in name} == {"costas"}
    run_snippet("sh", "costas build --out site --max-order 10", tmp_path, clean_environment / "env" / "bin")
    assert json.loads((tmp_path / "site/data/orders/10.json").read_text())["class_count"] == 277
    for page in ("manual/index.html", "orders/10/index.html", "assets/js/pages/array.js", "assets/plotly.min.js"):
        assert (tmp_path / "site" / page).is_file()


def test_the_example_catalogue_gives_the_example_package_its_pages_filters_and_data(clean_environment, tmp_path):
    shutil.copytree(ROOT / "examples" / "recorner-atlas", tmp_path, dirs_exist_ok=True, ignore=LEFT_OUT)
    example = clean_environment / "source" / "examples" / "costas-recorner"
    script = f"pip install {example}; pytest {example}; costas build; pip uninstall -y costas-recorner"
    run_snippet("sh", script, tmp_path, clean_environment / "env" / "bin")
    for page in ("generators/recorner", "analyses/spacing", "families/lempel"):
        text = (tmp_path / "site" / page / "index.html").read_text()
        assert "costas-recorner 1.0.0, by First Author, Second Author." in text
        assert ('href="https://example.org/recorner/"' in text, "second@" in text) == (True, False)
    assert "· Recorner Atlas</title>" in (tmp_path / "site/about/index.html").read_text()
    assert (tmp_path / "site/shifts/files/notes/shift.svg").is_file()
    explorer = (tmp_path / "site/orders/8/index.html").read_text()
    assert '<option value="recorner">' in explorer
    analyses = json.loads((tmp_path / "site/data/plugins.json").read_text())["analyses"]
    assert [list(each["fields"]) for each in analyses if each["name"] == "spacing"] == [["closest"]]
    order = json.loads((tmp_path / "site/data/orders/8.json").read_text())
    assert (order["sporadic_count"], order["classes"][0]["analyses"]["spacing"]) == (45, {"closest": 2})
    assert json.loads((tmp_path / "site/data/families/lempel.json").read_text())["rows"][0]["prime"] == 5


def test_the_plugin_tutorial(clean_environment, tmp_path):
    """Do as a reader does: run each command, and put the first Python in the file that the text names."""
    module = re.search(r"replace everything in `(.+?)`", (ROOT / "docs" / "plugins.md").read_text())[1]
    snippets = snippets_of("plugins.md")
    to_paste = next(code for language, code in snippets if language == "python")
    for language, code in snippets:
        if code == to_paste:
            assert (tmp_path / module).is_file()
            (tmp_path / module).write_text(code)
            continue
        # The server would run for ever: leave it in the background until its first build is done.
        waiting = r"\g<0> --port 0 2>log & until grep -qs 'watching for changes' log; do kill -0 $!; sleep 0.2; done"
        code = re.sub(r"costas serve --watch.*", waiting, code)
        run_snippet(language, code, tmp_path, clean_environment / "env" / "bin")
    assert "My construction" in (tmp_path / "site/generators/doubling/index.html").read_text()
    assert "My measure" in (tmp_path / "site/analyses/doubling/index.html").read_text()
