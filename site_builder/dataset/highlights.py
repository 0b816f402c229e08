"""The files of notable arrays and of redrawn figures: choices from the orders."""

from collections.abc import Mapping, Sequence

from costas.arrays.labels import label
from costas.catalogue.published import published

from .job import Document
from .statistics import deficiency_of


def notable_document(orders: Mapping[int, Document], listed: range) -> Document:
    """Return the content of notable.json: the outliers of the listed orders, then arrays cited from elsewhere."""
    arrays = []
    for n in listed:
        order = orders[n]
        found = order["outliers"] or {"labels": []}
        for entry in (entry for entry in order["classes"] if entry["label"] in found["labels"]):
            note = f"Deficiency {deficiency_of(entry)}, below the fence of {found['fence']:g} for its order"
            arrays.append(_notable("outlier", f"An outlier of order {n}", note, entry["permutation"], order))
    for group in ("sporadic", "on_the_air"):
        for cited in published("published", "arrays.yml")[group]:
            if (n := len(cited["permutation"])) in orders:
                arrays.append(_notable(group, cited["name"], cited["source"], cited["permutation"], orders[n]))
    return {"arrays": arrays}


def constructions_of(permutation: list[int], order: Document) -> list[str]:
    """Return the names of the constructions that give an array's class, according to its order's file."""
    wanted = label(permutation)
    recipes: list[Document] = next(
        (entry["constructions"] for entry in order["classes"] if entry["label"] == wanted), []
    )
    return list(dict.fromkeys(recipe["generator"] for recipe in recipes))


def _notable(group: str, name: str, note: str, permutation: list[int], order: Document) -> Document:
    return {
        "group": group,
        "name": name,
        "note": note,
        "label": label(permutation),
        "permutation": permutation,
        "constructions": constructions_of(permutation, order),
    }


def figures_document(rows: Sequence[Document]) -> Document:
    """Return the content of figures.json: the data behind Jedwab and Wodlinger's plots, as far as it is held.

    Args:
        rows: Those of the deficiency's value, as analyses/deficiency.json has them.
    """
    whole = {row["order"]: row for row in rows if row["source"] != "examples"}
    figures = []
    for figure in published("published", "jedwab-wodlinger.yml")["figures"]:
        wanted, spreads = figure.get("construction"), {}
        for n, row in whole.items() if figure["kind"] == "range" else ():
            if n >= figure["first"] and (found := row["constructions"].get(wanted) if wanted else row):
                spreads[str(n)] = {key: found[key] for key in ("min", "mean", "max")}
        histograms = [n for n in figure.get("orders", []) if n in whole]
        if spreads or histograms:
            about = {"number": figure["number"], "construction": wanted, "printed_to": figure.get("last")}
            figures.append(about | {"spreads": spreads, "histograms": histograms})
    return {"paper": "jedwab-wodlinger-2014", "figures": figures}
