"""`costas serve --watch`, as the author of a plugin uses it."""

import signal
import site
import subprocess
import sys
from pathlib import Path
from types import SimpleNamespace
from urllib.request import urlopen

import pytest
from playwright.sync_api import expect
from support import COSTAS, costas, wait_until

from costas.site_builder.commands import watch
from costas.site_builder.commands.watch import Watcher, plugin_packages
from costas.site_builder.engine.marker import MARKER
from costas.site_builder.engine.sources import stamps_of

PLUGIN = "plugin = Analysis(name='mine', title='Mine', summary={}, measure=lambda batch: {{'x': batch[:, 0]}})"


def test_an_open_page_follows_a_new_plugin_what_it_reads_the_config_and_the_imports(install_plugin, browser, tmp_path):
    log = tmp_path / "log"
    command = [COSTAS, "serve", "--watch", "--port", "0", "--max-order", "4"]
    with log.open("w") as errors, subprocess.Popen(command, stdout=subprocess.PIPE, stderr=errors, text=True) as server:
        try:
            address = server.stdout.readline().strip()
            page = browser.new_page()
            page.goto(f"{address}analyses/mine/")  # Before the first build has ended.
            wait_until(lambda: "watching for changes" in log.read_text())
            install_plugin("analyses", PLUGIN.format("'The first wording.'"))
            expect(page.locator("body")).to_contain_text("The first wording.", timeout=120_000)

            install_plugin("analyses", PLUGIN.format("open('wording.txt').read()"))
            wait_until(lambda: "the build failed" in log.read_text())
            assert "wording.txt" in log.read_text()
            with urlopen(f"{address}analyses/mine/") as response:
                assert b"The first wording." in response.read()

            for wording in ("The second wording.", "The third wording."):  # No watcher could know of this file.
                Path("wording.txt").write_text(wording)
                page.reload()
                expect(page.locator("body")).to_contain_text(wording, timeout=120_000)
            page.goto(f"{address}orders/4/")
            Path("catalogue.yml").write_text("site: {title: Watched}")
            assert costas("import", "1,2,4,3", "--source", "A friend").returncode == 0
            expect(page.locator(".brand")).to_have_text("Watched", timeout=120_000)
            expect(page.locator("body")).to_contain_text("A friend", timeout=120_000)
            page.close()
            assert "data-edition" not in Path("site/index.html").read_text()
        finally:
            server.send_signal(signal.SIGINT)
    assert server.returncode == 0


class StoppedError(Exception):
    pass


@pytest.fixture
def builds_after(monkeypatch):
    """Run a watcher whose builds only change the edition, and do one thing in each of its rests. Count the builds."""

    def run(*actions, packages=("acme.py",)):
        def build(*_, **__):
            builds.append(None)
            Path(MARKER).write_text("x" * len(builds))
            return subprocess.CompletedProcess([], 0)

        def sleep(seconds):
            clock.append(clock[-1] + 3600)
            if not waiting:
                raise StoppedError
            waiting.pop(0)(watcher)

        builds, clock, waiting, watcher = [], [0], [*actions, *[id] * 4], Watcher(None, Path(), [])
        with monkeypatch.context() as patch:
            patch.setattr(watch, "plugin_packages", lambda: list(map(Path, packages)))
            patch.setattr(watch.subprocess, "run", build)
            patch.setattr(watch, "time", SimpleNamespace(sleep=sleep, thread_time=int, monotonic=lambda: clock[-1]))
            with pytest.raises(StoppedError):
                watcher.run()
        return len(builds) - 1

    return run


def test_the_plugins_are_asked_again_after_an_edit_or_a_reload_and_not_by_the_clock(builds_after):
    def follow_link(watcher):
        watcher.sending(Path("page"), by_link=True)

    def open_page(watcher):
        watcher.sending(Path("page"), by_link=False)

    assert builds_after() == builds_after(follow_link) == 0
    assert builds_after(lambda _: Path("acme.py").write_text("edited")) == 1
    assert builds_after(follow_link, follow_link) == builds_after(open_page) == 1
    assert builds_after(open_page, open_page) == 1  # The second time, the page has reloaded itself.
    assert builds_after(open_page, open_page, open_page) == 2
    assert builds_after(open_page, packages=()) == 0


def test_the_authors_files_are_watched_as_soon_as_the_config_or_a_page_names_them(builds_after):
    edits = {
        "catalogue.yml": "site: {pages: [about.md], logo: logo.svg, stylesheet: ours.css}",
        "about.md": "# About\n\n![A picture](picture.png)",
        "picture.png": "a picture",
        "logo.svg": "<svg/>",
        "ours.css": "body {}",
        "unnamed.md": "# Not a page",
    }
    actions = []
    for name, text in edits.items():
        actions += [lambda _, name=name, text=text: Path(name).write_text(text), id]
    assert builds_after(*actions, packages=()) == len(edits) - 1


def test_an_editable_install_is_found_by_a_process_that_is_already_running(install_plugin, monkeypatch, tmp_path):
    packages, source = install_plugin("analyses", ""), tmp_path / "source"
    monkeypatch.setattr(sys, "path", [*sys.path, str(packages)])
    monkeypatch.setattr(site, "getsitepackages", lambda: [str(packages)])
    source.mkdir()
    (packages / "acme.py").rename(source / "acme.py")
    (packages / "acme.pth").write_text(str(source))
    assert plugin_packages() == [source / "acme.py"]


def test_the_templates_and_the_manual_are_watched():
    names = {Path(name).name for name in stamps_of(Watcher(None, Path("site"), [])._own_paths())}
    assert {"home.html", "words.html", "main.html", "base.css", "dom.js", "plugins.md"} <= names


def test_the_options_of_a_build_need_watch():
    result = costas("serve", "--max-order", 4)
    assert (result.returncode, "needs --watch" in result.stderr) == (2, True)
