"""The file in which the plugins describe themselves, each with a worked example."""

import shlex
from typing import Any

import numpy as np

from costas.catalogue.recipes import Recipe
from costas.plugins.family import Family
from costas.plugins.formulas import mathml
from costas.plugins.registry import Installed
from costas.plugins.running import generated, measured
from costas.plugins.types import Analysis, Generator

from .job import Document, Job

EXAMPLE_ORDER = 10
"""Large enough to look like something, and small enough to follow by hand."""

_ABOUT = ("name", "title", "summary", "description", "formula")


def plugins_document(job: Job, orders: dict[int, Document]) -> Document:
    near = sorted(orders, key=lambda n: (n < EXAMPLE_ORDER, abs(n - EXAMPLE_ORDER)))
    sample = next((orders[n]["classes"][0]["permutation"] for n in near if orders[n]["classes"]), [1])
    return {
        "generators": [_generator(each, [orders[n] for n in near]) for each in job.plugins(Generator)],
        "analyses": [_analysis(each, sample) for each in job.plugins(Analysis)],
        "families": [_about(each) for each in job.plugins(Family)],
    }


def _about(installed: Installed[Any]) -> Document:
    plugin = installed.plugin
    return {name: getattr(plugin, name) for name in _ABOUT} | {
        "mathml": mathml(installed, plugin.formula),
        "references": list(plugin.references),
        "distribution": installed.distribution,
        "version": installed.version,
    }


def _generator(installed: Installed[Generator], orders: list[Document]) -> Document:
    plugin, example = installed.plugin, None
    for document in orders:
        order, names = (
            document["order"],
            [*document["constructions"], *(s["name"] for s in document["sources"])],
        )
        worth_asking = plugin.name in names if plugin.costas else document["listing"] == "full"
        if worth_asking and (chunk := next(generated(installed, order), None)):
            command = Recipe(plugin.name, chunk.parameters[0], "identity").command(order)
            example = {
                "permutation": chunk.batch[0].tolist(),
                "parameters": chunk.parameters[0],
                "command": command,
            }
            break
    about = {"kind": plugin.kind, "conditions": plugin.conditions, "costas": bool(plugin.costas)}
    return _about(installed) | about | {"example": example}


def _analysis(installed: Installed[Analysis], sample: list[int]) -> Document:
    values = measured(installed, np.array([sample], dtype=np.int64))[0]
    command = shlex.join(["costas", "analyse", "--only", installed.name, ",".join(map(str, sample))])
    return _about(installed) | {
        "fields": {name: installed.plugin.fields.get(name, "") for name in values},
        "example": {"permutation": sample, "values": values, "command": command},
    }
