"""`costas serve --watch`, as the author of a plugin uses it."""

import signal
import subprocess
from pathlib import Path
from urllib.request import urlopen

from playwright.sync_api import expect
from support import COSTAS, costas, wait_until

from costas.site_builder.record import watched_paths
from costas.site_builder.watch import snapshot

PLUGIN = "plugin = Analysis(name='mine', title='Mine', summary={!r}, measure=lambda batch: {{'x': batch[:, 0]}})"


def test_an_open_page_follows_the_plugin_the_config_and_the_imports(install_plugin, browser, tmp_path):
    install_plugin("analyses", PLUGIN.format("The first wording."))
    log = tmp_path / "log"
    command = [COSTAS, "serve", "--watch", "--port", "0", "--max-order", "4"]
    with log.open("w") as errors, subprocess.Popen(command, stdout=subprocess.PIPE, stderr=errors, text=True) as server:
        try:
            address = server.stdout.readline().strip()
            page = browser.new_page()
            page.goto(f"{address}analyses/mine/")  # Before the first build has ended.
            expect(page.locator("body")).to_contain_text("The first wording.", timeout=180_000)

            install_plugin("analyses", "raise ValueError('a slip')")
            wait_until(lambda: "the build failed" in log.read_text())
            assert "a slip" in log.read_text()
            with urlopen(f"{address}analyses/mine/") as response:
                assert b"The first wording." in response.read()

            install_plugin("analyses", PLUGIN.format("The second wording."))
            expect(page.locator("body")).to_contain_text("The second wording.", timeout=120_000)
            Path("catalogue.yml").write_text("site: {title: Watched}")
            expect(page.locator(".brand")).to_have_text("Watched", timeout=120_000)
            page.goto(f"{address}orders/4/")
            assert costas("import", "1,2,4,3", "--source", "A friend").returncode == 0
            expect(page.locator("body")).to_contain_text("A friend", timeout=120_000)
            page.close()
            assert "data-edition" not in Path("site/index.html").read_text()
        finally:
            server.send_signal(signal.SIGINT)
    assert server.returncode == 0


def test_the_templates_and_the_manual_are_watched():
    names = {path.name for path in snapshot(watched_paths(None))}
    assert {"home.html", "words.html", "main.html", "base.css", "dom.js", "plugins.md"} <= names


def test_the_options_of_a_build_need_watch():
    result = costas("serve", "--max-order", 4)
    assert (result.returncode, "needs --watch" in result.stderr) == (2, True)
