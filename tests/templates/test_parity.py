"""What the browser computes equals what Python does."""

import json
import random

import naive

from costas import (
    SYMMETRIES,
    add_corner,
    analyse,
    canonical,
    correlation_surface,
    generate,
    known_classes,
    label,
    remove_corner,
    repeated_vectors,
    transform,
)

COMPUTE = """async ([base, arrays]) => {
    const load = (name) => import(`${base}assets/js/math/${name}.js`);
    const [p, v, a] = await Promise.all(["permutation", "vectors", "analyses"].map(load));
    return JSON.stringify(await Promise.all(JSON.parse(arrays).map(async (f) => ({
        label: await p.label(f),
        canonical: p.canonical(f),
        images: p.SYMMETRIES.map((name) => p.image(f, name)),
        repeated: p.clashes(f).map(({ vector }) => vector),
        relatives: p.cornerRelatives(f),
        surface: [...v.surface(f, p.image(f, "rotate-90")).cells],
        torus: [...v.toroidalMap(f).cells],
        analyses: await a.analyse(f),
    }))));
}"""


def test_the_mathematics(page, address):
    chance = random.Random(1)
    arrays = [chance.sample(range(1, n + 1), n) for n in [*range(1, 30), 60]]
    arrays += [transform(chance.choice(known_classes(n)), chance.choice(SYMMETRIES)) for n in range(1, 32)]
    arrays += [next(generate(name, n)).permutation for name, n in (("welch", 126), ("lempel", 79))]
    page.goto("glossary/")
    for f, got in zip(arrays, json.loads(page.evaluate(COMPUTE, [address, json.dumps(arrays)])), strict=True):
        for each in got.pop("relatives"):
            assert tuple(each["permutation"]) == {"added": add_corner, "removed": remove_corner}[each["change"]](
                f, each["corner"]
            )
        vectors, steps = naive.toroidal_vectors(f), range(1, len(f))
        expected = {
            "label": label(f),
            "canonical": canonical(f),
            "images": [transform(f, name) for name in SYMMETRIES],
            "repeated": repeated_vectors(f),
            "surface": correlation_surface(f, transform(f, "rotate-90")).ravel().tolist(),
            "torus": [vectors[w, h] for h in steps for w in steps],
            "analyses": analyse(f),
        }
        assert got == json.loads(json.dumps(expected))
