"""The Findings page: the open questions of the ledger's papers, and what the dataset says about them."""

from ..reader import Dataset
from ..staging import Stage
from . import findings_charts

ABOUT = "The open questions of four papers on Costas arrays, and what this catalogue's data say about them."


def write(dataset: Dataset, stage: Stage) -> None:
    """Write the page from findings.json."""
    findings = dataset.read("findings.json")
    stage.page(
        "findings",
        "findings",
        "Findings",
        about=ABOUT,
        findings=findings,
        families={question["family"]: question for question in findings["families"]},
        claim_ids={claim["id"] for claim in dataset.claims},
        charts=findings_charts,
    )
