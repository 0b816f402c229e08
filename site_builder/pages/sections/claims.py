"""The ledger, each claim's page, and the redrawn figures."""

from .. import charts
from ..reader import Dataset
from ..staging import Stage


def write(dataset: Dataset, stage: Stage) -> None:
    stage.page("claims", "claims", "The ledger of claims")
    for claim in dataset.claims:
        paper = dataset.references.get(claim["paper"], {"short": claim["paper"]})["short"]
        stage.page(
            f"claims/{claim['id']}",
            "claim",
            f"{paper}, {claim['number']}",
            about=claim["statement"],
            claim=claim,
        )
    figures = dataset.read("figures.json")
    partial = [n for n, summary in dataset.summaries.items() if summary["completeness"] != "complete"]
    for figure in figures["figures"]:
        hollow = [] if figure["construction"] else [n for n in partial if str(n) in figure["spreads"]]
        figure["partial"] = hollow + [n for n in figure["histograms"] if n in partial]
        figure["ranges"] = charts.deficiency_ranges(figure["spreads"], hollow) if figure["spreads"] else None
        figure["charts"] = {
            n: charts.deficiency_histogram(dataset.order(n), dataset.highlighted) for n in figure["histograms"]
        }
    stage.page("figures", "figures", "Deficiency, redrawn", **figures)
