"""Files of every released format version still open. Add a fixture for a new version; never change one."""

import json
import shutil

from jsonschema import validate
from support import ROOT, rows

from costas import known_classes, read_arrays, search
from costas.arrays.shapes import as_batch
from costas.catalogue.known import Catalogue
from costas.generators.lists.stored import EXHAUSTIVE
from costas.site_builder.config.reading import load_config
from costas.site_builder.dataset.models.orders import Order

VERSION_1 = ROOT / "tests" / "fixtures" / "formats" / "1"


def test_a_half_finished_checkpoint(tmp_path):
    reports = []
    shutil.copytree(VERSION_1 / "checkpoint", tmp_path / "run")
    assert search(9, checkpoint=tmp_path / "run", progress=reports.append) == rows(EXHAUSTIVE.read(9)[1])
    assert reports[0].done == 2


def test_an_import():
    order = Catalogue(VERSION_1).order(5)
    (position,) = order.classes.find(as_batch([(1, 3, 4, 2, 5)]))
    assert [name for name, held in order.lists.items() if held[position]] == ["exhaustive", "A test"]


def test_a_config():
    assert load_config(VERSION_1 / "catalogue.yml").families.limits == {"golomb": 127}


def test_an_order_of_the_dataset():
    validate(json.loads((VERSION_1 / "order.json").read_text()), Order.model_json_schema())
    assert read_arrays(VERSION_1 / "order.json") == known_classes(4)
