"""The ledger, each claim's page, and the redrawn figures."""

from itertools import groupby
from operator import itemgetter

from .. import charts
from ..reader import Dataset
from ..staging import Stage


def write(dataset: Dataset, stage: Stage) -> None:
    """Write the ledger, a page for each claim, and the page of figures."""
    # The papers come in the sequence of the bibliography, and then any that a plugin cites in its own words.
    sequence = list(dict.fromkeys([*dataset.references, *(claim["paper"] for claim in dataset.claims)]))
    claims = sorted(dataset.claims, key=lambda claim: sequence.index(claim["paper"]))
    papers = {paper: list(group) for paper, group in groupby(claims, itemgetter("paper"))}
    stage.page("claims", "claims", "The ledger of claims", claims=claims, papers=papers)
    for paper, group in papers.items():
        short = dataset.references.get(paper, {"short": paper})["short"]
        for before, claim, after in zip([None, *group], group, [*group[1:], None], strict=False):
            address, title = f"claims/{claim['id']}", f"{short}, {claim['number']}"
            stage.page(address, "claim", title, about=claim["statement"], claim=claim, before=before, after=after)
    _write_figures(dataset, stage)


def _write_figures(dataset: Dataset, stage: Stage) -> None:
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
