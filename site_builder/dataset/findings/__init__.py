"""findings.json: what the dataset says about the questions that the ledger's papers leave open.

Each part is drawn from the other files of the dataset. It is empty or None if the build holds no data on it.
"""

from collections.abc import Callable, Mapping
from typing import Any

from ..job import Document
from .correlation import family_question, safe_growth
from .counts import g_symmetric_terms, least_deficiency_at_order_8
from .deficiency import deficiency_growth
from .exceptional import construction_yield, exceptional_arrays
from .existence import empty_orders
from .golomb_symmetry import golomb_symmetry

OPEN_REGIONS = {
    "power": ["oblique"],
    "power-welch": ["vertical", "oblique"],
    "welch-both": ["origin", "horizontal", "vertical", "oblique"],
}
"""The families for which Liu and Wang give no bound, or only a trivial one, and the shifts in question."""

RECORD_FIELDS = ("order", "max", "users", "largest", "scope", "proof_command")


def findings_document(read: Callable[[str], Any], orders: Mapping[int, Document]) -> Document:
    """Return the content of findings.json, apart from what `image_findings` gives.

    Args:
        read: Returns a JSON file of the dataset, given its path.
        orders: The content of each order's file.
    """
    summaries = read("index.json")["orders"]
    figures = {claim["id"]: claim["figures"] for claim in read("claims.json")["claims"]}
    plugins = read("plugins.json")
    swept = {family["name"]: family["title"] for family in plugins["families"]}
    analyses = [analysis["name"] for analysis in plugins["analyses"]]
    questions = [
        family_question(read(f"families/{name}.json"), OPEN_REGIONS[name]) for name in OPEN_REGIONS if name in swept
    ]
    designs = read("designs.json")
    return {
        "exceptional": exceptional_arrays(orders),
        "shifted_welch": construction_yield(summaries, "welch-shifted"),
        "shifted_golomb": construction_yield(summaries, "golomb-shifted"),
        "beside_welch": figures.get("jw-figure-9-b", {}).get("constructions_that_give_it", []),
        "golomb_symmetry": golomb_symmetry(summaries, orders),
        "order_8": least_deficiency_at_order_8(figures),
        "families": [question for question in questions if question["rows"]],
        "safe_growth": safe_growth(questions, swept),
        "deficiency_growth": deficiency_growth(read("analyses/deficiency.json")) if "deficiency" in analyses else [],
        "records": [{name: each[name] for name in RECORD_FIELDS} for each in designs.get("records", [])],
        "empty_orders": empty_orders(summaries, orders),
        "g_symmetric": g_symmetric_terms(figures),
    }
