"""Drive a stock Firefox by WebDriver BiDi. Run as a script, it installs Debian's package where it may.

Playwright drives only its own builds of Firefox, which no package manager has.
"""

import json
import os
import re
import shutil
import socket
import subprocess
from contextlib import contextmanager, suppress
from itertools import count

from support import wait_until
from websockets.sync.client import connect


def on_path():
    return shutil.which(os.environ.get("COSTAS_FIREFOX", "firefox-esr")) or shutil.which("firefox")


def install():
    script = "apt-get update -qq && apt-get install -y -qq --no-install-recommends firefox-esr"
    subprocess.run(script, shell=True, check=False, env=os.environ | {"DEBIAN_FRONTEND": "noninteractive"})


class Tab:
    """Firefox's one tab. `errors` collects what its pages throw, or log as errors."""

    def __init__(self, connection):
        self._connection, self._ids, self.errors = connection, count(), []
        self.send("session.new", capabilities={})
        self.send("session.subscribe", events=["log.entryAdded"])
        self._context = self.send("browsingContext.create", type="tab")["context"]

    def send(self, method, **params):
        number = next(self._ids)
        self._connection.send(json.dumps({"id": number, "method": method, "params": params}))
        while (message := json.loads(self._connection.recv(timeout=120))).get("id") != number:
            if message["params"]["level"] == "error":
                self.errors.append(message["params"]["text"])
        if message["type"] == "error":
            raise RuntimeError(f"{method}: {message['message']}")
        return message["result"]

    def goto(self, url):
        self.send("browsingContext.navigate", context=self._context, url=url, wait="complete")

    def evaluate(self, expression):
        outcome = self.send(
            "script.evaluate", expression=expression, target={"context": self._context}, awaitPromise=True
        )
        assert outcome["type"] == "success", outcome["exceptionDetails"]["text"]
        return outcome["result"].get("value")

    def wait_for(self, selector, text=""):
        """Wait for an element that is displayed, and holds a text."""
        found = f"[...document.querySelectorAll({selector!r})]"
        test = f"{found}.some((node) => node.checkVisibility() && node.textContent.includes({text!r}))"

        def is_there():
            with suppress(RuntimeError):  # The tab may be between two pages.
                return self.evaluate(test)

        wait_until(is_there)

    def type(self, selector, keys):
        self.evaluate(f"document.querySelector({selector!r}).focus()")
        presses = [{"type": kind, "value": key} for key in keys for kind in ("keyDown", "keyUp")]
        self.send(
            "input.performActions", context=self._context, actions=[{"type": "key", "id": "keys", "actions": presses}]
        )


def _only_loopback(port):
    """Return preferences that look up no name, and send all else to a port. Firefox never does that with loopback."""
    preferences = {"network.dns.disabled": True, "network.proxy.type": 1}
    preferences |= {"network.proxy.failover_direct": False, "network.proxy.allow_bypass": False}
    for scheme in ("http", "ssl"):
        preferences |= {f"network.proxy.{scheme}": "127.0.0.1", f"network.proxy.{scheme}_port": port}
    return "".join(f"user_pref({json.dumps(name)}, {json.dumps(value)});\n" for name, value in preferences.items())


@contextmanager
def opened(profile):
    """Start Firefox with an empty folder for its profile, and give its tab."""
    log = profile / "log.txt"
    with socket.socket() as nowhere, log.open("w") as output:
        nowhere.bind(("127.0.0.1", 0))  # It never listens, so it refuses what Firefox tries to send abroad.
        (profile / "user.js").write_text(_only_loopback(nowhere.getsockname()[1]))
        command = [on_path(), "--headless", "--no-remote", "--profile", profile, "--remote-debugging-port", "0"]
        with subprocess.Popen(
            command, stdout=output, stderr=output, env=os.environ | {"HOME": str(profile)}
        ) as process:
            try:
                wait_until(lambda: re.search(r"ws://\S+\s", log.read_text()))
                with connect(re.search(r"ws://\S+", log.read_text())[0] + "/session", proxy=None) as connection:
                    yield Tab(connection)
            finally:
                process.terminate()


if __name__ == "__main__" and not on_path() and shutil.which("apt-get") and os.geteuid() == 0:
    install()
