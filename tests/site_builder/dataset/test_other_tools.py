"""The dataset and its citation in other people's tools: Frictionless, spreadsheets and BibTeX."""

import csv
import html
import io
import json
import re
import socket
import tomllib
import zipfile
from pathlib import Path

import frictionless
import pytest
import yaml
from support import ROOT, costas

from costas.site_builder.dataset.exports import joined_table, table_part
from costas.site_builder.dataset.schemas import normal_form
from costas.site_builder.pages import citation

PLUGIN = """
    def measure(batch):
        return {"text": ["=1+1"] * len(batch), "half": [n / 2 if n % 2 else n for n in batch[:, -1].tolist()]}
    plugin = Analysis(**ABOUT, measure=measure)
"""
CONFIG = r"""
site: {title: 'Radar & Sonar: 100% {of it', url: 'https://example.org/my_atlas/'}
families: {primes_to: 7}
designs: {orders: []}
"""


@pytest.mark.slow
def test_a_built_site_suits_frictionless_and_bibtex(install_plugin, monkeypatch):
    install_plugin("analyses", PLUGIN)
    Path("catalogue.yml").write_text(CONFIG)
    result = costas("build", "--max-order", 5)
    assert result.returncode == 0, result.stderr
    monkeypatch.setattr(socket, "getaddrinfo", lambda *address, **_: pytest.fail(f"it asked for {address}"))

    manifest = json.loads(Path("site/data/datapackage.json").read_text())
    report = frictionless.validate("site/data/datapackage.json")
    assert (report.flatten(["type", "note"]), len(report.tasks)) == ([], len(manifest["resources"]))

    package = frictionless.Package("site/data/costas-atlas.zip")
    assert package.validate().flatten(["type", "note"]) == []
    first = package.get_resource("classes.csv").read_rows()[0].to_dict()
    assert (first["label"], first["order"], first["sidon.is_sidon"]) == ("1.6b86b273ff34", 1, True)
    assert (first["mine.text"], first["mine.half"]) == ("'=1+1", 0.5)
    with zipfile.ZipFile("site/data/costas-atlas.zip") as archive:
        assert json.loads(archive.read("costas-atlas/datapackage.json"))["resources"] == manifest["resources"][:-1]
        for entry in json.loads(archive.read("datapackage.json"))["resources"]:
            assert entry.get("json_schema", entry["path"]) in archive.namelist()

    page = Path("site/downloads/index.html").read_text()
    entry = html.unescape(re.search(r'<code id="citation">(.*?)</code>', page, re.DOTALL)[1])
    fields = dict(re.findall(r"^  (\w+) = \{(.*)\},?$", entry, re.MULTILINE))
    assert fields["title"] == r"{Radar \& Sonar: 100\% {\textbraceleft}of it}"
    assert (fields["author"], fields["year"]) == (fields["title"], "2026")  # It names no authors.
    assert fields["howpublished"] == r"\url{https://example.org/my_atlas/}"
    assert entry.count("{") == entry.count("}")


def table_of(*orders):
    """Return the rows and the declared types of a table. Each order is a list of its classes' analysis fields."""
    entry = {"label": "12.14243e373615", "permutation": [1], "constructions": []}
    parts = [table_part([entry | {"analyses": {"a": fields}} for fields in order]) for order in orders]
    content, schema = joined_table(json.loads(json.dumps(parts)))
    rows = list(csv.DictReader(io.StringIO(content.decode(), newline="")))
    assert list(rows[0]) == [field["name"] for field in schema["fields"]]
    return rows, {field["name"]: field["type"] for field in schema["fields"]}


@pytest.mark.parametrize("text", ["=1+1", "+1", "-1", "@SUM(A1)", "\t=1", "\r=1", "  =1", '=HYPERLINK("x","y")', "'a"])
def test_text_is_never_a_formula(text):
    rows, _ = table_of([{"x": text}])
    assert rows[0]["a.x"] == f"'{text}"


def test_other_values_are_written_as_they_are():
    fields = {"negative": -3, "small": -1e-9, "sum": "1+1", "lines": 'a,"b"\rc\n;d', "none": None, "list": [1]}
    rows, types = table_of([fields])
    assert list(rows[0].values()) == ["12.14243e373615", "1", "1", "", "-3", "-1e-09", "1+1", fields["lines"], ""]
    assert list(types.values()) == ["string", "integer", "string", "string", "integer", "number", *["string"] * 3]


def test_a_field_that_changes_with_the_order_gets_a_type_that_fits_every_row():
    rows, types = table_of(
        [{"number": 1, "mixed": True, "gone": 'a,"\n', "late": None}],
        [{"number": 0.5, "mixed": 2, "late": False, "new": 7}, {"number": 2, "mixed": [1], "late": True, "new": 8}],
    )
    assert [list(row.values())[4:] for row in rows] == [
        ["1", "True", 'a,"\n', "", ""],
        ["0.5", "2", "", "False", "7"],
        ["2", "[1]", "", "True", "8"],
    ]
    assert list(types.values())[4:] == ["number", "string", "string", "boolean", "integer"]


def test_the_spellings_of_different_pydantics_give_the_same_schema():
    older = {
        "type": "object",
        "properties": {
            "title": {"const": 1, "enum": [1], "type": "integer", "title": "Title"},
            "spread": {"allOf": [{"$ref": "#/$defs/Spread"}], "description": "A range."},
            "rows": {"type": "array", "items": {"type": "object"}},
        },
    }
    newer = {
        "properties": {
            "title": {"const": 1, "type": "integer"},
            "spread": {"$ref": "#/$defs/Spread", "description": "A range."},
            "rows": {"items": {"additionalProperties": True, "type": "object"}, "type": "array"},
        },
        "type": "object",
    }
    assert json.dumps(normal_form(older)) == json.dumps(normal_form(newer))
    assert normal_form(newer)["properties"]["title"] == {"const": 1, "type": "integer"}
    assert normal_form({"additionalProperties": False}) == {"additionalProperties": False}


def test_the_citation_file_agrees_with_the_release():
    cited = yaml.safe_load((ROOT / "CITATION.cff").read_text())
    project = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]
    assert (cited["version"], cited["license"]) == (project["version"], project["license"])
    assert cited["authors"] == project["authors"] == [{"name": citation.MAINTAINERS}]
