"""The Findings page: the open questions of the ledger's papers, and what the dataset says about them."""

from ..charts import deficiency_histogram
from ..reader import Dataset
from ..staging import Stage
from . import findings_charts

ABOUT = "The open questions of four papers on Costas arrays, and what this catalogue's data say about them."
MARKED = ("welch", "golomb-rickard", "welch-shifted")


def write(dataset: Dataset, stage: Stage) -> None:
    """Write the page from findings.json."""
    findings = dataset.read("findings.json")
    marked = {name: dataset.titles[name] for name in MARKED if name in dataset.titles}
    stage.page(
        "findings",
        "findings",
        "Findings",
        about=ABOUT,
        findings=findings,
        families={question["family"]: question for question in findings["families"]},
        claim_ids={claim["id"] for claim in dataset.claims},
        order_22_chart=deficiency_histogram(dataset.order(22), marked) if 22 in dataset.summaries else None,
        charts=findings_charts,
    )
