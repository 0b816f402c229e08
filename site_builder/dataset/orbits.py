"""An order's orbits as its file holds them."""

import numpy as np

from costas.arrays.symmetry import SYMMETRIES
from costas.arrays.windows import BLANK
from costas.catalogue.generation import selected
from costas.catalogue.order import Order
from costas.errors import InputError
from costas.plugins.proving import ProvedOrbit

from .job import Document
from .models.orders import Orbit


def described_orbits(order: Order) -> list[Document]:
    """Return the field `orbits`, which depends on no other source."""
    orbits, classes = order.orbits, order.classes
    shared: list[list[list[int]]] = [[] for _ in orbits]
    for position in classes.shared().tolist():
        first, *others = classes.holders(position)
        for index, number in others:
            if index < len(orbits):
                shared[index].append([number, *first])
    for orbit in orbits:
        _try_rules(orbit)
    described = [
        {
            "generator": orbit.name,
            "table": [None if value == BLANK else value for value in orbit.torus.table.tolist()],
            "modulus": len(orbit.torus.places),
            "blocks": orbit.blocks,
            "size": len(orbit),
            "parameters": orbit.rules,
            "symmetric": np.flatnonzero(classes.sizes[classes.positions_in(index)] < len(SYMMETRIES)).tolist(),
            "shared": sorted(shared[index]),
        }
        for index, orbit in enumerate(orbits)
    ]
    for each in described:
        Orbit.model_validate(each)
    return described


def _try_rules(orbit: ProvedOrbit) -> None:
    """Raise PluginError unless the last member's parameters build it. Without `select`, that would take a listing."""
    if orbit.installed.plugin.select is None:
        return
    parameters, member = orbit.parameters(len(orbit) - 1), orbit.member(len(orbit) - 1)
    try:
        built = next(selected(orbit.installed, orbit.order, parameters), None)
    except InputError:
        built = None
    if built is None or not np.array_equal(built.batch, member):
        raise orbit.installed.fault(
            f"has an orbit at order {orbit.order} whose last member is not what its parameters {parameters} build"
        )
