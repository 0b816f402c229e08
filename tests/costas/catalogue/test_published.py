"""Queries to a stranger's dataset, whose files and whose host may be at fault."""

import csv
import io
import json
import re
import shutil
import socket
import threading
from contextlib import contextmanager
from html.parser import HTMLParser
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer

import pytest
from small_dataset import HOSTILE, LISTED_TO
from support import costas

from costas import InputError, known_classes, list_arrays, table
from costas.catalogue import dataset_files

pytestmark = pytest.mark.slow


@pytest.fixture
def copy(small, tmp_path):
    """A copy of the dataset, and a function that changes one of its files."""
    folder = shutil.copytree(small / "data", tmp_path / "copy")

    def change(path, edit):
        document = json.loads((folder / path).read_bytes())
        edit(document)
        (folder / path).write_text(json.dumps(document))

    return folder, change


def test_the_fields_of_a_plugin_that_is_not_installed(small):
    listed = range(5, LISTED_TO + 1)
    found = [each.permutation for each in list_arrays(listed, where="stranger.last>4", dataset=small)]
    assert found == [f for n in listed for f in known_classes(n) if f[-1] > 4] != []
    assert {type(each) for each in table(listed, show="stranger.half", dataset=small)["stranger.half"]} == {float}
    with pytest.raises(InputError, match="only for canonical members"):
        list(list_arrays(5, images=True, sort="stranger.last", dataset=small))


def test_values_that_cannot_be_had_decide_nothing(copy):
    folder, change = copy
    change("orders/6.json", lambda order: order["classes"][0]["analyses"].pop("stranger"))
    with pytest.raises(InputError, match=r"does not store stranger.last for every class of order 6.*not installed"):
        list(list_arrays(6, where="stranger.last>0", dataset=folder))
    with pytest.warns(UserWarning, match="empty at order 6"):
        assert table(6, show="stranger.last", dataset=folder)["stranger.last"].count(None) == 1


def test_stored_values_are_taken_and_the_rest_measured(copy):
    folder, change = copy
    change("orders/6.json", lambda order: order["classes"][0]["analyses"]["hops"].update(max=99))
    change("orders/6.json", lambda order: order["classes"][1]["analyses"].pop("hops"))
    plain = table(6, show="hops.max")["hops.max"]
    assert table(6, show="hops.max", dataset=folder)["hops.max"] == [99, *plain[1:]]


def test_a_strangers_text_stays_text(small):
    words = ["list", 5, "--limit", 1, "--show", "stranger.remark", "--dataset", small, "--format"]
    assert list(csv.reader(io.StringIO(costas(*words, "csv").stdout)))[1][-1] == f"'{HOSTILE}"
    cell = costas(*words, "latex").stdout.splitlines()[4].split(" & ", 3)[-1].removesuffix(r" \\")
    assert not set(re.sub(r'\\text\w+\{"?\}|\\[#$%&_{}]', "", cell)) & set("\\#$%&_{}^~<>|\x1b")
    assert costas(*words, "text").stdout.replace("\n", "", 2).isprintable()

    class Reader(HTMLParser):
        tags, text = (), ""

        def handle_starttag(self, tag, attrs):
            self.tags += (tag,)

        def handle_data(self, data):
            self.text += data

    reader = Reader()
    reader.feed(next(list_arrays(5, show="stranger.remark", dataset=small))._repr_html_())
    assert set(reader.tags) == {"figure", "svg", "path", "figcaption", "span"}
    assert reader.text.endswith(HOSTILE)


def swap(values):
    values[1], values[2] = values[2], values[1]


@pytest.mark.parametrize(
    ("edit", "said"),
    [
        (lambda order: order.update(schema_version=2), "schema version 2"),
        (lambda order: order.pop("schema_version"), "no schema_version"),
        (lambda order: order.pop("classes"), "lacks the field 'classes'"),
        (lambda order: order.update(classes=3), "wrong kind of value"),
        (lambda order: order["classes"][0].update(analyses=[1]), "wrong kind of value"),
        (lambda order: order["classes"][0].update(permutation=list(range(1, 11))), "entry 1 .* not a Costas array"),
        (lambda order: order["classes"][0]["permutation"].reverse(), "not its class's canonical member"),
        (lambda order: order["classes"][0]["analyses"]["hops"].update(max=float("nan")), "NaN is not a number"),
        (lambda order: order.update(class_count=278), "counts 278 classes, but holds 277"),
        (lambda order: swap(order["orbits"][0]["table"]), "a vector occurs twice"),
        (lambda order: order["orbits"][0]["blocks"][0].update(k=[2]), "no inverse"),
        (lambda order: order["orbits"][0].update(blocks=[dict.fromkeys("kxly", [1] * 99)]), "orbits are too large"),
    ],
)
def test_a_damaged_order_is_refused_with_the_reason(copy, edit, said):
    folder, change = copy
    change("orders/10.json", edit)
    with pytest.raises(InputError, match=f"orders/10.json .*{said}"):
        list(list_arrays(10, dataset=folder))


def test_files_that_are_missing_cut_or_too_large(copy, small, monkeypatch, tmp_path):
    def refusal(order, place):
        with pytest.raises(InputError) as caught:
            list(list_arrays(order, dataset=place))
        return str(caught.value)

    folder, _ = copy
    (folder / "orders/5.json").unlink()
    (folder / "orders/6.json").write_text('{"schema_version": 1, "cla')
    shutil.copy(folder / "orders/4.json", folder / "orders/7.json")
    whole = (folder / "costas-atlas.zip").read_bytes()
    (tmp_path / "cut.zip").write_bytes(whole[: len(whole) // 2])
    start = whole.index(b"costas-atlas/orders/8.json") + 100
    (tmp_path / "damaged.zip").write_bytes(whole[:start] + bytes(20) + whole[start + 20 :])
    assert "orders/5.json is missing" in refusal(5, folder)
    assert "orders/6.json is damaged, or is not JSON" in refusal(6, folder)
    assert "holds order 4" in refusal(7, folder)
    assert "has orders 1 to 12, and not orders 13 to 14" in refusal(range(10, 15), folder)
    assert "holds no dataset" in refusal(5, folder / "orders")
    assert "no file or folder" in refusal(5, "nowhere")
    assert "not a whole zip archive" in refusal(5, "cut.zip")
    assert "archive may be damaged" in refusal(8, "damaged.zip")
    monkeypatch.setattr(dataset_files, "MOST_BYTES", (folder / "orders/10.json").stat().st_size - 1)
    for place in (folder, folder / "costas-atlas.zip"):
        assert "orders/10.json is too large" in refusal(10, place)


@contextmanager
def host(folder, answer=SimpleHTTPRequestHandler.do_GET):
    """Serve a folder on loopback, and yield its address and the paths that were asked for."""
    asked = []

    class Handler(SimpleHTTPRequestHandler):
        def do_GET(self):
            asked.append(self.path)
            (answer if "orders/" in self.path else SimpleHTTPRequestHandler.do_GET)(self)

        def log_message(self, *_):
            pass

    with ThreadingHTTPServer(("127.0.0.1", 0), lambda *given: Handler(*given, directory=folder)) as server:
        threading.Thread(target=server.serve_forever, args=[0.01], daemon=True).start()
        yield f"http://127.0.0.1:{server.server_port}/", asked
        server.shutdown()


def test_only_the_orders_that_are_asked_for_are_fetched(small):
    with host(small) as (address, asked):
        assert len(list(list_arrays(range(5, 13), limit=7, dataset=address))) == 7
        assert asked == ["/data/index.json", "/data/orders/5.json", "/data/orders/6.json"]
        for place in ("data", "index.html", "data/costas-atlas.zip"):
            assert dict(list_arrays(5, count=True, dataset=address + place)) == {5: 6}


def cut_short(handler):
    handler.wfile.write(b"HTTP/1.0 200 OK\r\nContent-Length: 100\r\n\r\n{")


@pytest.mark.parametrize(
    ("answer", "said"),
    [
        (lambda handler: handler.send_error(404), "answers 404 for .*orders/5.json, so it is missing"),
        (lambda handler: handler.send_error(503), "answers 503"),
        (cut_short, "closed the connection 99 bytes before the end"),
        (lambda handler: handler.wfile.write(b"HTTP/1.0 200 OK\r\n\r\n<html>"), "is not JSON"),
    ],
)
def test_a_host_that_answers_badly(small, answer, said):
    with host(small, answer) as (address, _), pytest.raises(InputError, match=said):
        list(list_arrays(5, dataset=address))


def test_a_host_that_does_not_answer_or_takes_too_long(small, monkeypatch):
    monkeypatch.setattr(dataset_files, "MOST_SECONDS", -1)
    with host(small) as (address, _), pytest.raises(InputError, match="took more than"):
        list_arrays(5, dataset=address)
    monkeypatch.setattr(dataset_files, "SILENT_SECONDS", 0.2)
    with socket.socket() as silent:
        silent.bind(("127.0.0.1", 0))
        address = f"http://127.0.0.1:{silent.getsockname()[1]}"
        with pytest.raises(InputError, match=r"refused|did not answer"):
            list_arrays(5, dataset=address)
        silent.listen()
        with pytest.raises(InputError, match="did not answer"):
            list_arrays(5, dataset=address)
