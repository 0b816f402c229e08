"""`costas serve --watch`, as the author of a plugin uses it."""

import signal
import site
import subprocess
import sys
from pathlib import Path
from urllib.request import urlopen

from playwright.sync_api import expect
from support import COSTAS, costas, wait_until

from costas.site_builder.commands.watch import Watcher, plugin_packages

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


def test_an_editable_install_is_found_by_a_process_that_is_already_running(install_plugin, monkeypatch, tmp_path):
    packages, source = install_plugin("analyses", ""), tmp_path / "source"
    monkeypatch.setattr(sys, "path", [*sys.path, str(packages)])
    monkeypatch.setattr(site, "getsitepackages", lambda: [str(packages)])
    source.mkdir()
    (packages / "acme.py").rename(source / "acme.py")
    (packages / "acme.pth").write_text(str(source))
    assert plugin_packages() == [source / "acme.py"]


def test_the_templates_and_the_manual_are_watched():
    names = {Path(name).name for name in Watcher(None, Path("site"), [])._look([])}
    assert {"home.html", "words.html", "main.html", "base.css", "dom.js", "plugins.md"} <= names


def test_the_options_of_a_build_need_watch():
    result = costas("serve", "--max-order", 4)
    assert (result.returncode, "needs --watch" in result.stderr) == (2, True)
