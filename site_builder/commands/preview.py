"""Serving a built site on loopback."""

from functools import partial
from http import HTTPStatus
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from typing import TYPE_CHECKING, Any
from urllib.parse import urlsplit

from costas.errors import InputError
from costas.runtime.resources import resource_folder

if TYPE_CHECKING:
    from .watch import Watcher

EDITION_ADDRESS = "/.edition"


class _Handler(SimpleHTTPRequestHandler):
    extensions_map = {**SimpleHTTPRequestHandler.extensions_map, ".js": "text/javascript"}  # noqa: RUF012

    def end_headers(self) -> None:
        self.send_header("Cache-Control", "no-store")  # A reload shows the latest build, even within one second.
        super().end_headers()

    def send_error(self, code: int, message: str | None = None, explain: str | None = None) -> None:
        page = Path(self.directory, "404.html")
        if code == HTTPStatus.NOT_FOUND and page.is_file():
            self.error_message_format = page.read_text(encoding="utf-8").replace("%", "%%")
        super().send_error(code, message, explain)

    def log_message(self, format: str, *args: Any) -> None:
        """Keep the terminal quiet."""


class _ReloadingHandler(_Handler):
    """Adds a script to each page as it is sent, which reloads the page when the site's edition changes."""

    def __init__(self, *args: Any, watcher: "Watcher", directory: str) -> None:
        self._watcher = watcher
        super().__init__(*args, directory=directory)

    def do_GET(self) -> None:
        address, path = urlsplit(self.path).path, Path(self.translate_path(self.path))
        page = path / "index.html" if address.endswith("/") else path
        if address == EDITION_ADDRESS:
            self._send(HTTPStatus.OK, "text/plain", self._watcher.edition().encode())
        elif page.suffix == ".html":
            self._send_page(page)
        else:
            super().do_GET()

    def _send_page(self, page: Path) -> None:
        """A page that is missing gets the script too: the next build may bring it."""
        # The edition is read first, so that a build which ends meanwhile still causes a reload.
        edition = self._watcher.sending(page, by_link="Referer" in self.headers)
        status = HTTPStatus.OK if page.is_file() else HTTPStatus.NOT_FOUND
        try:
            html = (page if status is HTTPStatus.OK else Path(self.directory, "404.html")).read_bytes()
        except OSError:
            html = b"<!doctype html><title>No site yet</title><p>There is no site yet. The terminal says why.</p>"
        code = (resource_folder("templates") / "preview" / "reload.js").read_text(encoding="utf-8")
        script = f'<script data-address="{EDITION_ADDRESS}" data-edition="{edition}">{code}</script>'
        self._send(status, "text/html; charset=utf-8", html + script.encode())

    def _send(self, status: HTTPStatus, media_type: str, content: bytes) -> None:
        self.send_response(status)
        self.send_header("Content-Type", media_type)
        self.send_header("Content-Length", str(len(content)))
        self.end_headers()
        self.wfile.write(content)


class _Server(ThreadingHTTPServer):
    request_queue_size = 64  # A browser asks for more files at once than the default of 5, and waits when refused.


def server(site: Path, port: int, watcher: "Watcher | None" = None) -> ThreadingHTTPServer:
    """Return a server for a folder. With a watcher, open pages reload whenever the site changes."""
    directory = str(site.absolute())
    handler = partial(_ReloadingHandler, watcher=watcher) if watcher else partial(_Handler)
    try:
        return _Server(("127.0.0.1", port), partial(handler, directory=directory))
    except OSError as error:
        raise InputError(f"cannot listen on port {port}: {error.strerror}; choose another with --port") from None
